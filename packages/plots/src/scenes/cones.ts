import { add, distance, dot, mean, norm, scale, subtract, unit, type Vector } from "../algebra/vectors.js";
import type { Colour } from "../style/colours.js";
import { type Drawing, type Piece, type Point, sizeOf, type View } from "./pieces.js";
import {
  centroid,
  clip,
  cornersOf,
  distinctDirections,
  ellipse,
  generatorsOf,
  planeAcross,
} from "./polygons.js";

/** One of the solver's cones, the rows of Av ≤ 0, or edges. */
export type ConeLike =
  | { readonly form: "inequalities" | "generators"; readonly dimension: number; toArray(): number[][] }
  | { readonly rows: readonly Vector[] }
  | { readonly edges: readonly Vector[] };

export interface AreaStyle {
  /** "" for none. */
  label?: string;
  colour?: Colour;
  /** Of the fill. */
  opacity?: number;
}

export interface ConeStyle extends AreaStyle {
  /** Where to put the apex, if not at 0. */
  at?: Vector;
  /** The width of its boundary in pixels. */
  width?: number;
}

function read(given: ConeLike): { vectors: readonly Vector[]; areRows: boolean; dimension: number } {
  const vectors = "form" in given ? given.toArray() : "edges" in given ? given.edges : given.rows;
  const dimension = "form" in given ? given.dimension : vectors[0]?.length;
  if (dimension !== 2 && dimension !== 3) {
    throw new RangeError(
      `Only a cone in 2 or 3 dimensions can be drawn, and this one has ${dimension ?? 0}.`,
    );
  }
  return {
    vectors,
    areRows: "form" in given ? given.form === "inequalities" : !("edges" in given),
    dimension,
  };
}

const sidesOf = (corners: Point[]): Point[][] =>
  corners.map((corner, i) => [corner, corners[(i + 1) % corners.length]]);

/** The polygons to fill, the straight edges to stroke, and where a name would sit. */
interface Outline {
  faces: Point[][];
  edges: Point[][];
  middles: Point[];
}

function outlineInPlane(rows: Point[], apex: Point, view: View): Outline {
  const corners = clip(cornersOf(view), rows, apex);
  if (corners.length === 0) return { faces: [], edges: [], middles: [] };
  const isOn = (row: Point, end: Point): boolean =>
    Math.abs(dot(row, subtract(end, apex))) < 1e-7 * sizeOf(view);
  const middle = corners.length > 2 ? centroid(corners) : mean(corners);
  return {
    faces: [corners],
    edges: sidesOf(corners).filter((side) => rows.some((row) => side.every((end) => isOn(row, end)))),
    // A cone that is a whole line has its middle on the apex, where its polar crosses it.
    middles: [
      ...(corners.length > 2 ? [middle] : []),
      ...corners.map((corner) => add(middle, subtract(corner, middle), 0.45)),
    ],
  };
}

/** In space a cone is cut off by a ball, which makes each face a sector of a disc. */
function outlineInSpace(rows: Point[], apex: Point, view: View): Outline {
  const radius = view.most[0];
  const sectors = rows
    .map((row) => {
      const [first, second] = planeAcross(row);
      return clip(ellipse(apex, scale(radius, first), scale(radius, second), 48).slice(1), rows, apex);
    })
    .filter((face) => face.length > 1);
  const edgesOf = (face: Point[]): Point[][] =>
    sidesOf(face).filter(([from, to]) => distance(from, to) > 0.3 * radius);
  const edges = sectors.flatMap(edgesOf);
  // A pyramid reads better with straight rims, unless a face is so wide that little of it would be left.
  const tips = sectors.map((face) =>
    edgesOf(face)
      .flat()
      .filter((end) => distance(end, apex) > 0.3 * radius),
  );
  const isPyramid = tips.every((ends) => ends.length === 2 && distance(ends[0], ends[1]) < 1.8 * radius);
  const faces = isPyramid ? tips.map((ends) => [apex, ...ends]) : sectors;
  const inward = rows.length > 0 ? unit(scale(-1, mean(rows))) : [0, 0, 1];
  const generators = generatorsOf(rows, 3);
  const isInside = norm(inward) > 0 && rows.every((row) => dot(row, inward) < 0);
  const middle = isInside || generators.length === 0 ? inward : unit(mean(generators));
  return {
    faces,
    edges,
    middles: [0.5, 0.65, 0.8, 0.35, 1].map((reach) => add(apex, middle, reach * radius)),
  };
}

function coneOfRows(given: readonly Vector[], dimension: number, style: ConeStyle): Drawing {
  const { label, colour = "cone", opacity = 0.16, width = 2 } = style;
  const rows = distinctDirections(given);
  const apex = Array.from(style.at ?? new Array<number>(dimension).fill(0));
  return {
    dimension,
    anchors: [apex],
    pieces(view) {
      const { faces, edges, middles } = (dimension === 2 ? outlineInPlane : outlineInSpace)(rows, apex, view);
      const rims = dimension === 3 ? faces.map((face) => [...face, face[0]]) : [];
      const pieces: Piece[] = [
        ...faces.map((corners): Piece => ({ kind: "area", corners, colour, opacity })),
        ...rims.map((points): Piece => ({ kind: "stroke", points, colour, width: width / 2 })),
        ...edges.map((points): Piece => ({ kind: "stroke", points, colour, width })),
      ];
      if (label && middles.length > 0)
        pieces.push({ kind: "label", text: label, anchors: middles, colour, centred: true });
      return pieces;
    },
  };
}

/** A cone, labelled K. */
export function cone(given: ConeLike, style: ConeStyle = {}): Drawing {
  const { vectors, areRows, dimension } = read(given);
  return coneOfRows(areRows ? vectors : generatorsOf(vectors, dimension), dimension, {
    label: "K",
    ...style,
  });
}

/** A cone's polar, labelled K°; with `weights`, its polar in their inner product. */
export function polar(
  given: ConeLike,
  { weights, ...style }: ConeStyle & { weights?: Vector } = {},
): Drawing {
  const { vectors, areRows, dimension } = read(given);
  const edges = areRows ? generatorsOf(vectors, dimension) : vectors;
  const rows = edges.map((edge) => Array.from(edge, (entry, i) => entry * (weights?.[i] ?? 1)));
  return coneOfRows(rows, dimension, { label: "K°", colour: "polar", ...style });
}

/** The half-plane or half-space row · v ≤ 0, or row · (v − at) ≤ 0. In space, only its boundary shows. */
export function halfSpace(row: Vector, style: ConeStyle = {}): Drawing {
  return cone({ rows: [row] }, { label: "", opacity: 0.09, width: 1.25, ...style });
}
