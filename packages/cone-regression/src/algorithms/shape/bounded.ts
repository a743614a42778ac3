import { type Shape, SHAPE_SIGNS, type ShapeSigns } from "../../cones/shape.js";
import { ConeRegressionError } from "../../input/error.js";
import { unitOf } from "../../numeric/scaling.js";
import { extent, indicesWhere } from "../../numeric/vector.js";
import { valuesAt } from "../broken-line.js";
import { BoundedChain, type BoundMultiplier } from "../concave/incremental/bounded-chain.js";
import { type KnotFit, type Sample, sizeOfY } from "../sample.js";
import { solveShape } from "./solve-shape.js";

/** An absent bound is infinite. */
export interface Bounds {
  readonly lower: number;
  readonly upper: number;
}

export interface BoundedFit extends KnotFit {
  /** The bounds' multipliers, in units of `multiplierUnit` times the sample's heaviest weight. */
  readonly boundMultipliers: readonly BoundMultiplier[];
  readonly multiplierUnit: number;
}

/** Gaps and weights this far below the largest would underflow in the chain's products. */
const NEGLIGIBLE = 1e-100;

export const clamp = (value: number, { lower, upper }: Bounds): number =>
  Math.min(Math.max(value, lower), upper);

/** The exact fit of a shape within bounds. It sets out from the fit without them, to which `start` is passed. */
export function solveWithinBounds(
  shape: Shape,
  sample: Sample,
  bounds: Bounds,
  start?: ArrayLike<number>,
): BoundedFit {
  const { lower, upper } = bounds;
  const last = sample.x.length - 1;
  if (lower === upper || upper < sample.leastY || lower > sample.mostY) {
    const level = clamp(sample.leastY, bounds);
    const indices = last > 0 ? Int32Array.of(0, last) : Int32Array.of(0);
    const fit = { indices, values: new Float64Array(indices.length).fill(level), degreesOfFreedom: 0 };
    // Each point is held by a bound of its own, and the shape holds none.
    const { multiplierUnit, loadAt } = loads(sample, level);
    const boundMultipliers = Array.from(sample.y, (y, index): BoundMultiplier => {
      return { index, bound: y > level ? "upper" : "lower", multiplier: Math.abs(loadAt(index)) };
    });
    return { ...fit, status: "optimal", boundMultipliers, multiplierUnit };
  }
  const free = solveShape(shape, sample, start);
  const { least, most } = extent(free.values);
  if (least >= lower && most <= upper) return { ...free, boundMultipliers: [], multiplierUnit: 1 };
  const signs = SHAPE_SIGNS[shape];
  return signs.curvature === 0 ? clip(signs, sample, free, bounds) : bend(signs, sample, free, bounds);
}

/** The weighted residuals from a level. */
function loads(sample: Sample, level: number): { multiplierUnit: number; loadAt: (index: number) => number } {
  const { y, weights, mostWeight } = sample;
  const multiplierUnit = unitOf(Math.max(sizeOfY(sample), Math.abs(level)));
  const loadAt = (i: number): number =>
    (y[i] / multiplierUnit - level / multiplierUnit) * (weights ? weights[i] / mostWeight : 1);
  return { multiplierUnit, loadAt };
}

/** A monotone fit is clipped. Each clipped run presses on its bound at the end of the data. */
function clip({ slope }: ShapeSigns, sample: Sample, free: KnotFit, bounds: Bounds): BoundedFit {
  const clipped = free.values.map((value) => clamp(value, bounds));
  const kept = indicesWhere(
    clipped.length,
    (k) => clipped[k] !== clipped[k - 1] || clipped[k] !== clipped[k + 1],
  );
  const indices = Int32Array.from(kept, (k) => free.indices[k]);
  const values = Float64Array.from(kept, (k) => clipped[k]);

  const boundMultipliers: BoundMultiplier[] = [];
  let degreesOfFreedom = 0;
  values.forEach((level, k) => {
    if (level === values[k - 1]) return;
    if (level > bounds.lower && level < bounds.upper) {
      degreesOfFreedom++;
      return;
    }
    const bound = level === bounds.upper ? "upper" : "lower";
    const [from, to] = [indices[k], indices[level === values[k + 1] ? k + 1 : k]];
    const { loadAt } = loads(sample, level);
    let load = 0;
    for (let i = from; i <= to; i++) load += loadAt(i);
    boundMultipliers.push({
      index: (bound === "upper") === slope > 0 ? to : from,
      bound,
      multiplier: bound === "upper" ? load : -load,
    });
  });
  return {
    indices,
    values,
    degreesOfFreedom,
    status: free.status,
    boundMultipliers,
    multiplierUnit: loads(sample, 0).multiplierUnit,
  };
}

/** Reflects a curved shape into a concave one that rises if it is monotone, and solves that in units near 1. */
function bend({ slope, curvature }: ShapeSigns, sample: Sample, free: KnotFit, bounds: Bounds): BoundedFit {
  const { x, y, weights, leastY, mostY, mostWeight } = sample;
  const last = x.length - 1;
  const span = Math.min(x[last] - x[0], Number.MAX_VALUE);
  if (sample.leastGap / span < NEGLIGIBLE) {
    throw new ConeRegressionError(
      "out-of-range",
      `Two values of x are ${sample.leastGap} apart in a span of ${span}. A curved fit with bounds needs gaps ` +
        `of at least ${NEGLIGIBLE} of the span: round x so that such values are tied.`,
    );
  }
  const sign = -curvature;
  const isMirrored = sign * slope < 0;
  const mirror = (i: number): number => (isMirrored ? last - i : i);
  const xUnit = (isMirrored ? -1 : 1) * unitOf(span);
  const yUnit = unitOf(mostY / 2 - leastY / 2);
  const centre = (leastY / 2 + mostY / 2) / yUnit;
  const inward = (value: number): number => sign * (value / yUnit - centre);
  const names =
    sign > 0 ? ({ lower: "lower", upper: "upper" } as const) : ({ lower: "upper", upper: "lower" } as const);

  const problem = {
    x: x.map((_, i) => x[mirror(i)] / xUnit),
    y: y.map((_, i) => inward(y[mirror(i)])),
    weights: y.map((_, i) => (weights ? Math.max(weights[mirror(i)] / mostWeight, NEGLIGIBLE) : 1)),
    isIncreasing: slope !== 0,
    lower: inward(bounds[names.lower]),
    upper: inward(bounds[names.upper]),
  };
  const start = valuesAt(free, x).map(inward);
  const startKnots = Array.from(free.indices, mirror);
  if (isMirrored) [start, startKnots].forEach((list) => list.reverse());
  const { knots, boundMultipliers, degreesOfFreedom, isExact } = new BoundedChain(
    problem,
    start,
    startKnots,
  ).solve();
  if (isMirrored) knots.reverse();

  const outward = (value: number): number => {
    if (value === problem.lower) return bounds[names.lower];
    return value === problem.upper ? bounds[names.upper] : clamp((sign * value + centre) * yUnit, bounds);
  };
  return {
    indices: Int32Array.from(knots, ({ index }) => mirror(index)),
    values: Float64Array.from(knots, ({ value }) => outward(value)),
    degreesOfFreedom,
    status: isExact ? "optimal" : "stalled",
    boundMultipliers: boundMultipliers.map(({ index, bound, multiplier }) => ({
      index: mirror(index),
      bound: names[bound],
      multiplier,
    })),
    multiplierUnit: yUnit,
  };
}
