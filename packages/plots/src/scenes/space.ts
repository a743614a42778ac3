import { add, norm, scale, subtract, unit } from "../algebra/vectors.js";
import type { Figure, Trace } from "../figure.js";
import { figureOf } from "../style/base.js";
import { CLEAR, colourOf } from "../style/colours.js";
import { seenFrom } from "./camera.js";
import { placeLabels } from "./labels.js";
import { type Area, ofKind, type Piece, type Point, type Stroke, type View } from "./pieces.js";
import { axesOf, ellipse, planeAcross } from "./polygons.js";
import { annotationOf, coordinates, joinAlike } from "./traces.js";

/** The ball's radius on a phone, in pixels. */
const NARROW_RADIUS = 120;
/** How far the axes reach, and the box that plotly clips to, in radii. */
const AXIS_REACH = 1.1;
const BOX_REACH = 1.2;

/** A ball about 0 that holds the points. */
export function spaceAround(points: Point[]): View {
  return ballOf(1.2 * points.reduce((most, point) => Math.max(most, norm(point)), 0) || 1);
}

export function ballOf(radius: number): View {
  return { least: [-radius, -radius, -radius], most: [radius, radius, radius] };
}

/** Three labelled lines through 0. Plotly's own walls would leave the geometry half the room. */
export function axesInSpace(view: View, names: readonly string[]): Piece[] {
  return axesOf(3).flatMap((along, index): Piece[] => {
    const tip = scale(AXIS_REACH * view.most[0], along);
    return [
      { kind: "stroke", points: [[0, 0, 0], tip], colour: "guide", width: 1 },
      { kind: "stroke", points: [[0, 0, 0], scale(-0.6, tip)], colour: "guide", width: 0.5 },
      { kind: "label", text: names[index], anchors: [tip], colour: "guide", awayFrom: [0, 0, 0] },
    ];
  });
}

/** Triangles that fan out from the first corner. */
function mesh({ corners, colour, opacity }: Omit<Area, "kind">): Trace {
  const triangles = corners.slice(2).map((_, i) => i);
  return {
    type: "mesh3d",
    ...coordinates(corners, 3),
    i: triangles.map(() => 0),
    j: triangles.map((i) => i + 1),
    k: triangles.map((i) => i + 2),
    color: colourOf(colour),
    opacity,
    lighting: { ambient: 1, diffuse: 0, specular: 0, fresnel: 0 },
    hoverinfo: "skip",
  };
}

function arrowhead({ points: [from, tip], colour, width }: Stroke, radius: number): Trace {
  const along = unit(subtract(tip, from));
  const length = (0.045 + 0.012 * width) * radius;
  const [first, second] = planeAcross(along).map((across) => scale(0.36 * length, across));
  return mesh({
    corners: [tip, ...ellipse(add(tip, along, -length), first, second, 12)],
    colour,
    opacity: 1,
  });
}

function tracesOf(pieces: Piece[], radius: number): Trace[] {
  const common = { type: "scatter3d", showlegend: false, hoverinfo: "skip" } as const;
  const strokes = ofKind(pieces, "stroke");
  return [
    ...joinAlike(strokes).map(({ look, points }) => ({
      ...common,
      ...coordinates(points, 3),
      mode: "lines",
      // WebGL draws lines and dots at other sizes than SVG does.
      line: { color: colourOf(look.colour), width: 2 * look.width, dash: look.dash },
    })),
    ...strokes.filter(({ arrow }) => arrow).map((stroke) => arrowhead(stroke, radius)),
    ...ofKind(pieces, "dots").map(({ points, colour, size, open }) => ({
      ...common,
      ...coordinates(points, 3),
      mode: "markers",
      hoverinfo: "x+y+z",
      marker: { color: colourOf(colour), size: 0.55 * size, symbol: open ? "circle-open" : "circle" },
    })),
    ...ofKind(pieces, "area")
      .filter(({ corners }) => corners.length > 2)
      .map((area) => mesh({ ...area, opacity: Math.min(1, 1.25 * area.opacity) })),
  ];
}

/** A scene in space, with equal scales and no perspective, so that parallel lines look parallel. */
export function spaceFigure(pieces: Piece[], view: View, eye: Point, height: number): Figure {
  const radius = view.most[0];
  const flatten = seenFrom(eye);
  const reach = 1.3 * NARROW_RADIUS;
  const labels = placeLabels(pieces, (point) => scale(NARROW_RADIUS / radius, flatten(point)), {
    least: [-reach, -reach],
    most: [reach, reach],
  });
  const hidden = { visible: false, showspikes: false, range: [-BOX_REACH * radius, BOX_REACH * radius] };
  const [x, y, z] = scale(3, unit(eye));
  const figure = figureOf(tracesOf(pieces, radius), height, {
    margin: { l: 0, r: 0, t: 0, b: 0 },
    scene: {
      xaxis: hidden,
      yaxis: hidden,
      zaxis: hidden,
      bgcolor: CLEAR,
      aspectmode: "manual",
      aspectratio: { x: 1.9, y: 1.9, z: 1.9 },
      camera: { eye: { x, y, z }, projection: { type: "orthographic" } },
      annotations: labels.map(annotationOf),
    },
  });
  figure.layout.meta.narrowHeight = Math.min(height, 320);
  return figure;
}
