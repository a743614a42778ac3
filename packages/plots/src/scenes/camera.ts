import { cross, distance, dot, norm, subtract, unit } from "../algebra/vectors.js";
import { ofKind, type Piece, type Point } from "./pieces.js";

/** Where a point of space appears to an eye far away in a given direction, with the third axis upright. */
export function seenFrom(eye: Point): (point: Point) => Point {
  const right = unit(cross([0, 0, 1], eye));
  const up = unit(cross(eye, right));
  return (point) => [dot(point, right), dot(point, up)];
}

/** The direction from which the least is lost: lines keep their length, points stay apart, no face is edge on. */
export function clearestEye(pieces: Piece[]): Point {
  const ends = ofKind(pieces, "stroke")
    .filter(({ points }) => points.length === 2)
    .flatMap(({ points }) => points);
  const dots = ofKind(pieces, "dots").flatMap(({ points }) => points.slice(0, 4));
  const all = [...dots, ...ends];
  const size = Math.max(0, ...all.map((point) => norm(point)));
  const landmarks = all
    .filter((a, i) => all.findIndex((b) => distance(a, b) <= 0.1 * size) === i)
    .slice(0, 20);
  const gaps = landmarks.flatMap((a, i) => landmarks.slice(0, i).map((b) => unit(subtract(a, b))));
  // The points that a figure names matter more than the ends of its cones' edges.
  const dotGaps = dots.slice(0, 6).flatMap((a, i) => dots.slice(0, i).map((b) => unit(subtract(a, b))));
  const normals = ofKind(pieces, "area")
    .filter(({ corners }) => corners.length > 2)
    .map(({ corners }) => {
      const [first, second] = [1, 2].map((third) => corners[Math.floor((third * corners.length) / 3)]);
      return unit(cross(subtract(first, corners[0]), subtract(second, corners[0])));
    });

  let best = { loss: Infinity, eye: [1, 1, 1] };
  for (const elevation of [22, 12, 34]) {
    for (let azimuth = -55; azimuth < 305; azimuth += 7.5) {
      const [up, around] = [elevation, azimuth].map((degrees) => (degrees * Math.PI) / 180);
      const eye = [Math.cos(up) * Math.cos(around), Math.cos(up) * Math.sin(around), Math.sin(up)];
      let loss = 0;
      for (const some of [gaps, dotGaps]) {
        for (const gap of some) loss += 1 / (some.length * (1.01 - dot(gap, eye) ** 2));
      }
      for (const normal of normals) loss += 0.15 / (normals.length * (0.03 + dot(normal, eye) ** 2));
      if (loss < best.loss - 1e-9) best = { loss, eye };
    }
  }
  return best.eye;
}
