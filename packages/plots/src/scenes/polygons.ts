import {
  add,
  cross,
  distance,
  dot,
  linspace,
  norm,
  scale,
  subtract,
  unit,
  type Vector,
} from "../algebra/vectors.js";
import type { Point, View } from "./pieces.js";

const TOLERANCE = 1e-9;

export const axesOf = (dimension: number): Point[] =>
  Array.from({ length: dimension }, (_, i) => Array.from({ length: dimension }, (_, j) => Number(i === j)));

export const quarterTurn = (v: Vector): Point => [-v[1], v[0]];

export function cornersOf({ least, most }: View): Point[] {
  return [least, [most[0], least[1]], most, [least[0], most[1]]];
}

/** The part of a convex polygon where row · (v − apex) ≤ 0 for every row. It may be a segment or a point. */
export function clip(polygon: Point[], rows: readonly Vector[], apex: Vector): Point[] {
  const slack = TOLERANCE * Math.max(...polygon.map((corner) => distance(corner, apex)));
  let corners = polygon;
  for (const row of rows) {
    const heights = corners.map((corner) => dot(unit(row), subtract(corner, apex)));
    corners = corners.flatMap((corner, i, all) => {
      const j = (i + 1) % all.length;
      const [here, next] = [heights[i], heights[j]];
      const crosses = Math.min(here, next) < -slack && Math.max(here, next) > slack;
      return [
        ...(here <= slack ? [corner] : []),
        ...(crosses ? [add(corner, subtract(all[j], corner), here / (here - next))] : []),
      ];
    });
  }
  return corners;
}

/** The nonzero vectors' directions, each once. */
export function distinctDirections(vectors: readonly Vector[]): Point[] {
  const directions = vectors.filter((vector) => norm(vector) > 0).map(unit);
  return directions.filter((a, i) => directions.findIndex((b) => distance(a, b) < TOLERANCE) === i);
}

/**
 * Vectors that generate { v : row · v ≤ 0 } in two or three dimensions; some may be redundant. The coordinate
 * planes cut any cone into pointed ones, and each edge of those lies on n − 1 of the planes.
 */
export function generatorsOf(rows: readonly Vector[], dimension: number): Point[] {
  const normals = distinctDirections(rows);
  const planes = [...normals, ...axesOf(dimension)];
  const lines =
    dimension === 2
      ? planes.map(quarterTurn)
      : planes.flatMap((a, i) => planes.slice(0, i).map((b) => cross(a, b)));
  const rays = lines.filter((along) => norm(along) > TOLERANCE).flatMap((along) => [along, scale(-1, along)]);
  return distinctDirections(rays).filter((ray) => normals.every((normal) => dot(normal, ray) <= TOLERANCE));
}

/** Two orthonormal vectors at right angles to one in space. */
export function planeAcross(normal: Vector): [Point, Point] {
  const sizes = Array.from(normal, Math.abs);
  const first = unit(cross(normal, axesOf(3)[sizes.indexOf(Math.min(...sizes))]));
  return [first, unit(cross(normal, first))];
}

/** The closed curve centre + first · cos t + second · sin t. */
export function ellipse(centre: Vector, first: Vector, second: Vector, sides: number = 72): Point[] {
  return linspace(0, 2 * Math.PI, sides + 1).map((t) =>
    add(add(centre, first, Math.cos(t)), second, Math.sin(t)),
  );
}

/** The ends of the part of { from + t · along : t ≥ start } that is in view; none if it misses. */
export function lineInView(from: Vector, along: Vector, start: number, view: View): Point[] {
  let [first, last] = [start, Infinity];
  if (from.length === 3) {
    const nearest = -dot(from, along) / dot(along, along);
    const halfChord = Math.sqrt(view.most[0] ** 2 - norm(add(from, along, nearest)) ** 2) / norm(along);
    [first, last] = [Math.max(start, nearest - halfChord), nearest + halfChord];
  } else {
    for (const axis of [0, 1]) {
      const times = [view.least, view.most].map((side) => (side[axis] - from[axis]) / along[axis]);
      [first, last] = [Math.max(first, Math.min(...times)), Math.min(last, Math.max(...times))];
    }
  }
  return first < last && last < Infinity ? [add(from, along, first), add(from, along, last)] : [];
}

/** The centre of mass of a polygon in the plane, or its first corner if it has no area. */
export function centroid(corners: Point[]): Point {
  let area = 0;
  let moment = [0, 0];
  for (let i = 2; i < corners.length; i++) {
    const [a, b] = [subtract(corners[i - 1], corners[0]), subtract(corners[i], corners[0])];
    const part = a[0] * b[1] - a[1] * b[0];
    area += part;
    moment = add(moment, add(a, b), part / 3);
  }
  return area === 0 ? corners[0] : add(corners[0], moment, 1 / area);
}
