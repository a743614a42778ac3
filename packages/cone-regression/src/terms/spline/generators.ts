// A quadratic spline is monotone, and a cubic one convex, exactly when its control polygon is: the broken line
// through its B-spline coefficients. So the splines of a shape form a cone with one edge for each corner of
// that polygon. These edges span the I-splines and C-splines of M. C. Meyer, "Inference using
// shape-restricted regression splines", Annals of Applied Statistics 2 (2008) 1013–1033.
import type { ShapeSigns } from "../../cones/shape.js";
import type { BSplines } from "./b-splines.js";

/** Keeps the squares of curvatures finite where knots all but coincide. */
const LEAST_GAP = 1e-50;

/** A spline that is at most 1 in size. */
export interface SplineGenerator {
  readonly coefficients: Float64Array;
  /** The slope of each side of its control polygon. Kept apart, so that straight stretches are exact. */
  readonly slopes: Float64Array;
}

/** The first `freeCount` generators may have either sign; the rest are the cone's edges. */
export function generatorsOf(
  basis: BSplines,
  { slope, curvature }: ShapeSigns,
): { all: SplineGenerator[]; freeCount: number } {
  const { size } = basis;
  const last = size - 1;
  const sides = Array.from({ length: last }, (_, k) => basis.side(k));
  /** Climbs straight from 0 at one corner to `height` at another, and is level elsewhere. */
  const ramp = (bottom: number, top: number, height: number): SplineGenerator => {
    const [from, to, direction] = bottom < top ? [bottom, top, 1] : [top, bottom, -1];
    const length = sides.slice(from, to).reduce((sum, side) => sum + side, 0);
    const coefficients = new Float64Array(size).map((_, k) => ((k - top) * direction >= 0 ? height : 0));
    for (let k = bottom + direction, run = 0; k !== top; k += direction) {
      run += sides[direction > 0 ? k - 1 : k];
      coefficients[k] = height * (run / length);
    }
    const steepness = (direction * height) / Math.max(length, LEAST_GAP);
    return { coefficients, slopes: new Float64Array(last).fill(steepness, from, to) };
  };
  const generatorAt = (k: number): SplineGenerator => {
    if (curvature === 0) return ramp(k, k + 1, slope);
    if (slope !== 0) return slope === curvature ? ramp(last, k, -curvature) : ramp(0, k + 1, -curvature);
    // The line, and then tents. Unlike hinges, tents stay unlike the line however the knots crowd.
    if (k === 0) return ramp(0, last, 1);
    const [up, down] = [ramp(0, k, -curvature), ramp(last, k, -curvature)];
    return {
      coefficients: up.coefficients.map((value, j) => (j < k ? value : down.coefficients[j])),
      slopes: up.slopes.map((value, j) => value + down.slopes[j]),
    };
  };
  const constant = { coefficients: new Float64Array(size).fill(1), slopes: new Float64Array(last) };
  const all = [constant, ...sides.map((_, k) => generatorAt(k))];
  return { all, freeCount: Math.min(size, slope === 0 ? 2 : 1) };
}

/** Numbers whose squares add up to ∫ f″², with x running from 0 to 1. They are linear in the slopes. */
export function roughnessOf(basis: BSplines, slopes: Float64Array): number[] {
  const { degree } = basis;
  if (degree < 2) return [];
  const curvature = (k: number): number =>
    ((degree - 1) * (slopes[k + 1] - slopes[k])) / Math.max(basis.gap(k + 2 - degree, k + 1), LEAST_GAP);
  return Array.from({ length: basis.pieceCount }, (_, k) => {
    const root = Math.sqrt(basis.gap(k, k + 1));
    if (degree === 2) return [root * curvature(k)];
    const [left, right] = [curvature(k), curvature(k + 1)];
    return [(root * (left + right)) / 2, (root * (right - left)) / Math.sqrt(12)];
  }).flat();
}
