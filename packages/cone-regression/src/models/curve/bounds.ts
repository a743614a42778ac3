import { valuesAt } from "../../algorithms/broken-line.js";
import { type Sample, sizeOfY } from "../../algorithms/sample.js";
import { type BoundedFit, type Bounds, clamp, solveWithinBounds } from "../../algorithms/shape/bounded.js";
import type { Shape } from "../../cones/shape.js";
import { ConeRegressionError } from "../../input/error.js";
import { checkNumber } from "../../input/vectors.js";
import { unitOf } from "../../numeric/scaling.js";
import { extent, maxAbs } from "../../numeric/vector.js";
import type { Certificate } from "../../solve/result.js";
import { certifyCurve } from "../../solve/shape-certificate.js";
import type { Extrapolation } from "../extrapolation.js";
import type { Observations } from "../observations.js";
import { buildCurve } from "./build-curve.js";
import { Curve } from "./curve.js";

/** The `lower` and `upper` of a fit's options, or nothing where neither bounds anything. */
export function readBounds(options: { lower?: unknown; upper?: unknown }): Bounds | undefined {
  const read = (name: keyof Bounds, absent: number): number => {
    const value = options[name];
    if (value === undefined || value === absent) return absent;
    checkNumber(name, value);
    return value;
  };
  const lower = read("lower", -Infinity);
  const upper = read("upper", Infinity);
  if (lower > upper) {
    throw new ConeRegressionError(
      "infeasible",
      `lower is ${lower}, but must not be above upper, which is ${upper}.`,
    );
  }
  return lower === -Infinity && upper === Infinity ? undefined : { lower, upper };
}

/** The exact fit of a shape whose values all lie within the bounds. */
export function fitWithinBounds(
  shape: Shape,
  rows: Observations,
  bounds: Bounds,
  extrapolate: Extrapolation,
): Curve {
  const fit = solveWithinBounds(shape, rows.sample, bounds);
  const atPoints = valuesAt(fit, rows.sample.x);
  const certificate = certifyWithinBounds(shape, rows.sample, bounds, fit, atPoints);
  const curve = buildCurve(rows, { shape, fit, fitted: atPoints, certificate }, extrapolate);
  // A row of weight 0 beyond the others is a prediction, and stops at a bound as predictions do.
  const { fitted, residuals } = curve;
  for (let row = 0; row < fitted.length; row++) {
    fitted[row] = clamp(fitted[row], bounds);
    residuals[row] = rows.y[row] - fitted[row];
  }
  return new Curve({ ...curve, ...bounds }, fitted, residuals);
}

/**
 * A fit is best within bounds if it is best without them once their boundMultipliers are taken off the data, and each
 * force pushes the right way on a point that is at its bound.
 */
export function certifyWithinBounds(
  shape: Shape,
  sample: Sample,
  bounds: Bounds,
  fit: BoundedFit,
  fitted: Float64Array,
): Certificate {
  const { x, weights, mostWeight } = sample;
  const size = Math.max(sizeOfY(sample), maxAbs(fit.values));
  const unit = unitOf(size);
  const inUnits = (values: Float64Array): Float64Array => values.map((value) => value / unit);
  const shareOf = (i: number): number => (weights ? Math.max(weights[i] / mostWeight, Number.MIN_VALUE) : 1);
  const scale = (size / unit || 1) * x.reduce((sum, _, i) => sum + shareOf(i), 0);

  const y = inUnits(sample.y);
  let mostNegative = 0;
  let onSlackBounds = 0;
  for (const { index, bound, multiplier } of fit.boundMultipliers) {
    const scaled = multiplier * (fit.multiplierUnit / unit);
    y[index] -= ((bound === "upper" ? 1 : -1) * scaled) / shareOf(index);
    mostNegative = Math.max(mostNegative, -scaled);
    if (fitted[index] !== bounds[bound]) onSlackBounds = Math.max(onSlackBounds, Math.abs(scaled));
  }
  const relieved = { ...sample, y, leastY: 0, mostY: size / unit };
  const inner = certifyCurve(shape, relieved, { ...fit, values: inUnits(fit.values) }, inUnits(fitted));
  const { least, most } = extent(fitted);
  return {
    feasibility: Math.max(
      inner.feasibility,
      Math.max(bounds.lower - least, most - bounds.upper) / (size || 1),
    ),
    dualFeasibility: Math.max(inner.dualFeasibility, mostNegative / scale),
    stationarity: inner.stationarity,
    complementarity: Math.max(inner.complementarity, onSlackBounds / scale),
  };
}
