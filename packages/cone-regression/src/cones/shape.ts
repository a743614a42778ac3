import { readChoice } from "../input/options.js";

/**
 * The eight shapes that a curve can be held to.
 *
 * @category Curves
 */
export type Shape =
  | "increasing"
  | "decreasing"
  | "convex"
  | "concave"
  | "increasing-concave"
  | "increasing-convex"
  | "decreasing-concave"
  | "decreasing-convex";

/** The signs that a shape demands of a curve's slope and of its curvature; 0 leaves one free. */
export interface ShapeSigns {
  readonly slope: -1 | 0 | 1;
  readonly curvature: -1 | 0 | 1;
}

export const SHAPE_SIGNS: Readonly<Record<Shape, ShapeSigns>> = {
  increasing: { slope: 1, curvature: 0 },
  decreasing: { slope: -1, curvature: 0 },
  convex: { slope: 0, curvature: 1 },
  concave: { slope: 0, curvature: -1 },
  "increasing-concave": { slope: 1, curvature: -1 },
  "increasing-convex": { slope: 1, curvature: 1 },
  "decreasing-concave": { slope: -1, curvature: -1 },
  "decreasing-convex": { slope: -1, curvature: 1 },
};

export const SHAPES = Object.keys(SHAPE_SIGNS) as readonly Shape[];

export function readShape(value: unknown): Shape {
  return readChoice("shape", value, SHAPES);
}
