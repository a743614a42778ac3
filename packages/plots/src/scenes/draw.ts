// The things in a scene, exported as `draw`. Each takes points of the plane or of space.
import { add, distance, dot, mean, norm, scale, subtract, unit, type Vector } from "../algebra/vectors.js";
import type { Colour } from "../style/colours.js";
import { indexed } from "../style/text.js";
import type { AreaStyle } from "./cones.js";
import { type Dash, type Drawing, type Label, type Piece, type Point, sizeOf } from "./pieces.js";
import { axesOf, centroid, ellipse, lineInView } from "./polygons.js";

export { cone, halfSpace, polar } from "./cones.js";

export interface DotStyle {
  label?: string;
  colour?: Colour;
  /** In pixels. */
  size?: number;
  /** A ring in place of a dot. */
  open?: boolean;
}

export interface StrokeStyle {
  label?: string;
  colour?: Colour;
  dash?: Dash;
  /** In pixels. */
  width?: number;
}

const originFor = (like: Vector): Point => Array.from(like, () => 0);
const between = (from: Point, to: Point, shares: number[]): Point[] =>
  shares.map((share) => add(from, subtract(to, from), share));

/** A bounded drawing, which does not depend on the view. */
const fixed = (anchors: Point[], pieces: Piece[]): Drawing => ({
  dimension: anchors[0]?.length ?? 0,
  anchors,
  pieces: () => pieces,
});

function labelled(
  text: string | undefined,
  anchors: Point[],
  colour: Colour,
  more: Partial<Label> = {},
): Piece[] {
  return text ? [{ kind: "label", text, anchors, colour, ...more }] : [];
}

/** Several drawings as one. */
export function group(drawings: readonly Drawing[]): Drawing {
  const dimensions = new Set(drawings.map(({ dimension }) => dimension).filter(Boolean));
  if (dimensions.size > 1) throw new RangeError(`A scene mixes ${[...dimensions].join(" and ")} dimensions.`);
  return {
    dimension: [...dimensions][0] ?? 0,
    anchors: drawings.flatMap(({ anchors }) => anchors),
    pieces: (view) => drawings.flatMap((drawing) => drawing.pieces(view)),
  };
}

/** Many small dots. */
export function points(
  places: readonly Vector[],
  { label, colour = "data", size = 5, open }: DotStyle = {},
): Drawing {
  const at = places.map((place) => Array.from(place));
  return fixed(at, [
    { kind: "dots", points: at, colour, size, open },
    ...labelled(label, at.slice(0, 8), colour),
  ]);
}

/** A dot, in the data's colour by default. */
export function point(at: Vector, style: DotStyle = {}): Drawing {
  return points([at], { size: 10, ...style });
}

/** An arrow to `tip`, from 0 unless `from` says otherwise. */
export function arrow(tip: Vector, style: StrokeStyle & { from?: Vector } = {}): Drawing {
  const { label, colour = "data", width = 2.5, dash } = style;
  const ends = [Array.from(style.from ?? originFor(tip)), Array.from(tip)];
  // An arrow from 0 stands for its tip; one from elsewhere, for a move.
  const anchors = between(ends[0], ends[1], style.from ? [0.5, 0.65, 0.35] : [1, 0.75]);
  return fixed(ends, [
    {
      kind: "stroke",
      points: ends,
      colour,
      width,
      dash,
      arrow: distance(ends[0], ends[1]) > 1e-9 * norm(tip),
    },
    ...labelled(label, anchors, colour, style.from ? {} : { awayFrom: ends[0] }),
  ]);
}

/** Arrows from 0, labelled with a symbol and 1, 2, …: by default the rows a₁, a₂, … in the polar cone's colour. */
export function arrows(
  tips: readonly Vector[],
  { label = "a", colour = "polar", ...style }: StrokeStyle = {},
): Drawing {
  return group(tips.map((tip, i) => arrow(tip, { ...style, colour, label: label && indexed(label, i + 1) })));
}

/** A construction line between two points, dashed by default. */
export function segment(from: Vector, to: Vector, style: StrokeStyle = {}): Drawing {
  const { label, colour = "guide", width = 1.5, dash = "dash" } = style;
  const ends = [Array.from(from), Array.from(to)];
  return fixed(ends, [
    { kind: "stroke", points: ends, colour, width, dash },
    ...labelled(label, between(ends[0], ends[1], [0.5, 0.35, 0.65]), colour),
  ]);
}

function unbounded(along: Vector, from: Vector, start: number, style: StrokeStyle): Drawing {
  const { label, colour = "guide", width = 1.5, dash } = style;
  return {
    dimension: along.length,
    anchors: [],
    pieces(view) {
      const ends = lineInView(from, along, start, view);
      if (ends.length === 0) return [];
      const anchors = between(ends[0], ends[1], [0.88, 0.75, 0.62]);
      return [{ kind: "stroke", points: ends, colour, width, dash }, ...labelled(label, anchors, colour)];
    },
  };
}

/** The whole line along a direction, through 0 unless `through` says otherwise. */
export function line(along: Vector, style: StrokeStyle & { through?: Vector } = {}): Drawing {
  return unbounded(along, style.through ?? originFor(along), -Infinity, style);
}

/** The half-line along a direction, from 0 unless `from` says otherwise. */
export function ray(along: Vector, style: StrokeStyle & { from?: Vector } = {}): Drawing {
  return unbounded(along, style.from ?? originFor(along), 0, style);
}

export interface PathStyle extends StrokeStyle {
  /** false for a smooth curve. */
  dots?: boolean;
  /** Write 0, 1, 2, … beside this many of the first points. */
  numbered?: number;
}

/** The path of an algorithm's iterates: its steps, or their points. The longer moves get arrowheads. */
export function path(run: Iterable<Vector | { readonly point: Vector }>, style: PathStyle = {}): Drawing {
  const { label, colour = "iterate", width = 2, dash, dots = true, numbered = 0 } = style;
  const stops = Array.from(run, (step) => Array.from("point" in step ? step.point : step));
  const moves = stops.slice(1).map((to, i) => [stops[i], to]);
  const middles = [...moves]
    .sort((a, b) => distance(b[0], b[1]) - distance(a[0], a[1]))
    .slice(0, 4)
    .map(mean);
  const numbers = stops.slice(0, numbered).flatMap((stop, i) => labelled(String(i), [stop], colour));
  const { dimension, anchors } = fixed(stops, []);
  return {
    dimension,
    anchors,
    pieces(view) {
      const long = dots
        ? moves.filter(([from, to]) => distance(from, to) > 0.1 * sizeOf(view)).slice(0, 12)
        : [];
      return [
        { kind: "stroke", points: stops, colour, width, dash },
        ...long.map(([from, to]): Piece => ({
          kind: "stroke",
          points: between(from, to, [0.4, 0.6]),
          colour,
          width,
          arrow: true,
        })),
        { kind: "dots", points: dots ? stops : [], colour, size: 6 },
        ...numbers,
        ...labelled(label, middles.length > 0 ? middles : stops, colour),
      ];
    },
  };
}

/** The small square that marks the angle at `corner`, between the directions to two other points. */
export function rightAngle(corner: Vector, first: Vector, second: Vector): Drawing {
  const arms = [subtract(first, corner), subtract(second, corner)];
  return {
    dimension: corner.length,
    anchors: [],
    pieces(view) {
      const side = Math.min(0.04 * sizeOf(view), ...arms.map((arm) => 0.5 * norm(arm)));
      if (side < 0.005 * sizeOf(view)) return [];
      const [a, b] = arms.map((arm) => scale(side, unit(arm)));
      const points = [add(corner, a), add(add(corner, a), b), add(corner, b)];
      return [{ kind: "stroke", points, colour: "data", width: 1.25 }];
    },
  };
}

/** A filled polygon. In space it must be flat and convex. */
export function region(
  polygon: readonly Vector[],
  { label, colour = "cone", opacity = 0.16 }: AreaStyle = {},
): Drawing {
  const corners = polygon.map((corner) => Array.from(corner));
  const middle = corners[0].length === 2 ? centroid(corners) : mean(corners);
  const nearMiddle = corners
    .filter((_, i) => i % Math.ceil(corners.length / 8) === 0)
    .flatMap((corner) => between(middle, corner, [0.55]));
  return fixed(corners, [
    { kind: "area", corners, colour, opacity },
    { kind: "stroke", points: [...corners, corners[0]], colour, width: 1.5 },
    ...labelled(label, [middle, ...nearMiddle], colour, { centred: true }),
  ]);
}

/** A filled disc in the plane. */
export function disc(centre: Vector, radius: number, style: AreaStyle = {}): Drawing {
  return region(ellipse(centre, [radius, 0], [0, radius]).slice(1), style);
}

/**
 * In the plane, the curves (v − centre)ᵀ M (v − centre) = r² for each radius r: circles, or ellipses under
 * `weights` or a positive definite `matrix`. They may run out of view.
 */
export function contours(
  centre: Vector,
  radii: readonly number[],
  style: StrokeStyle & { weights?: Vector; matrix?: readonly Vector[] } = {},
): Drawing {
  const { label, colour = "guide", width = 1.25, dash = "dot", weights = [1, 1] } = style;
  const matrix = style.matrix ?? axesOf(2).map((axis, i) => scale(weights[i], axis));
  // Two conjugate diameters of the ellipse for r = 1.
  const [first, second] = [
    [1, 0],
    [-matrix[0][1] / matrix[0][0], 1],
  ].map((along) =>
    scale(
      1 /
        Math.sqrt(
          dot(
            along,
            matrix.map((row) => dot(row, along)),
          ),
        ),
      along,
    ),
  );
  const curves = radii.map((radius) => ellipse(centre, scale(radius, first), scale(radius, second), 180));
  const anchors = curves.at(-1)?.filter((_, i) => i % 15 === 7) ?? [];
  return fixed(
    [Array.from(centre)],
    [
      ...curves.map((points): Piece => ({ kind: "stroke", points, colour, width, dash })),
      ...labelled(label, anchors, colour),
    ],
  );
}

/** Words at a place. */
export function text(at: Vector, words: string, { colour = "data" }: { colour?: Colour } = {}): Drawing {
  return fixed([Array.from(at)], labelled(words, [Array.from(at)], colour, { centred: true }));
}

/** y and its projection v̂, joined by a dashed line. */
export function projection(y: Vector, nearest: Vector): Drawing {
  if (distance(y, nearest) <= 1e-9 * norm(y)) return point(y, { label: "y = v̂", colour: "fit" });
  return group([
    segment(y, nearest),
    point(y, { label: "y" }),
    point(nearest, { label: "v̂", colour: "fit" }),
  ]);
}

/** y = v̂ + v̂° as two arrows and the rectangle that they span. */
export function moreau(y: Vector, nearest: Vector): Drawing {
  const rest = subtract(y, nearest);
  const [isInCone, isInPolar] = [rest, nearest].map((part) => norm(part) <= 1e-9 * norm(y));
  if (isInCone) return group([arrow(y, { colour: "fit" }), point(y, { label: "y = v̂" })]);
  if (isInPolar) return group([arrow(y, { colour: "polar" }), point(y, { label: "y = v̂°" })]);
  // Under weights the angle is right in their inner product, but not on the page.
  const looksRight = Math.abs(dot(unit(nearest), unit(rest))) < 1e-6;
  return group([
    segment(y, nearest),
    segment(y, rest),
    ...(looksRight ? [rightAngle(originFor(y), nearest, rest)] : []),
    arrow(nearest, { label: "v̂", colour: "fit", width: 3.5 }),
    arrow(rest, { label: "v̂°", colour: "polar", width: 3.5 }),
    point(y, { label: "y" }),
  ]);
}
