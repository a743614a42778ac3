import type { Vector } from "../algebra/vectors.js";
import type { Figure } from "../figure.js";
import { slider, type SliderOptions } from "../layout/slider.js";
import { clearestEye } from "./camera.js";
import { group } from "./draw.js";
import type { Drawing, View } from "./pieces.js";
import { planeAround, planeFigure } from "./plane.js";
import { axesInSpace, ballOf, spaceAround, spaceFigure } from "./space.js";

export interface SceneOptions {
  /** The names of the axes; by default v₁, v₂, v₃. */
  axes?: readonly string[];
  /** Show this far from 0 in every direction. By default the view fits the drawings. */
  reach?: number;
  /** In the plane, exactly what to show. */
  view?: { x: readonly [number, number]; y: readonly [number, number] };
  /** In space, the direction to look from. By default, the one that hides least. */
  eye?: Vector;
  /** In pixels. */
  height?: number;
}

function viewOf({ dimension, anchors }: Drawing, { reach, view }: SceneOptions): View {
  if (dimension !== 2 && dimension !== 3) {
    throw new RangeError(`A scene needs points of 2 or 3 coordinates, and these have ${dimension}.`);
  }
  const faulty = anchors.find((point) => !point.every(Number.isFinite));
  if (faulty) throw new RangeError(`The point (${faulty.join(", ")}) cannot be drawn.`);
  if (dimension === 3) return reach ? ballOf(reach) : spaceAround(anchors);
  if (view) return { least: [view.x[0], view.y[0]], most: [view.x[1], view.y[1]] };
  if (reach) return { least: [-reach, -reach], most: [reach, reach] };
  return planeAround(anchors.length > 0 ? anchors : [[0, 0]]);
}

/** Draws parts of `whole`, all in the view and from the direction that suit the whole. */
function painterFor(whole: Drawing, options: SceneOptions): (part: Drawing) => Figure {
  const { axes = ["v₁", "v₂", "v₃"] } = options;
  const view = viewOf(whole, options);
  if (whole.dimension === 2)
    return (part) => planeFigure(part.pieces(view), view, axes, options.height ?? 420);
  const frame = axesInSpace(view, axes);
  const eye = Array.from(options.eye ?? clearestEye([...whole.pieces(view), ...frame]));
  return (part) => spaceFigure([...part.pieces(view), ...frame], view, eye, options.height ?? 460);
}

/** Geometry in the plane or in space, whichever the drawings are in, on equal scales. */
export function scene(drawings: readonly Drawing[], options: SceneOptions = {}): Figure {
  const whole = group(drawings);
  return painterFor(whole, options)(whole);
}

/** A slider through scenes: the same background behind each frame's drawings, in one view that holds them all. */
export function sceneSteps(
  background: readonly Drawing[],
  frames: readonly (readonly Drawing[])[],
  options: SceneOptions & SliderOptions = {},
): Figure {
  const paint = painterFor(group([...background, ...frames.flat()]), options);
  return slider(
    frames.map((frame) => paint(group([...background, ...frame]))),
    options,
  );
}
