import { ConeRegressionError } from "../../input/error.js";
import { maxAbs, powerOfTwoNear } from "../../numeric/vector.js";
import type { Certificate, Status } from "../../solve/result.js";

/** What every fitted model reports. */
export interface ModelFit {
  /** In the caller's order. */
  readonly fitted: Float64Array;
  /** y − fitted, in the caller's order. */
  readonly residuals: Float64Array;
  /** Σ w (y − fitted)², over the caller's rows. */
  readonly sse: number;
  /** The number of values that the fit was free to choose. A penalty makes it a fraction. */
  readonly degreesOfFreedom: number;
  readonly status: Status;
  readonly certificate: Certificate;
}

/** Weights divided by `unit`, so that the largest is near 1. None that was positive becomes 0. */
export function relativeWeights(weights: Float64Array): { weights: Float64Array; unit: number } {
  const unit = powerOfTwoNear(maxAbs(weights));
  return { weights: weights.map((weight) => (weight > 0 ? Math.max(weight / unit, 1e-280) : 0)), unit };
}

/** Σ w a b. Rows of weight 0 may hold anything. */
export function weightedDot(a: Float64Array, b: Float64Array, weights: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) if (weights[i] > 0) sum += weights[i] * a[i] * b[i];
  return sum;
}

/** `name` is followed in the message by the index. */
export function checkRepresentable(name: string, values: Float64Array): void {
  const overflowed = values.findIndex((value) => !Number.isFinite(value));
  if (overflowed < 0) return;
  throw new ConeRegressionError(
    "out-of-range",
    `${name} ${overflowed} is too large for a double. Choose other units.`,
  );
}

/** The residuals and their sum of squares, in the caller's units. */
export function compareWith(
  y: Float64Array,
  weights: Float64Array,
  fitted: Float64Array,
): Pick<ModelFit, "fitted" | "residuals" | "sse"> {
  checkRepresentable("The fit at row", fitted);
  const residuals = y.map((value, i) => value - fitted[i]);
  return { fitted, residuals, sse: weightedDot(residuals, residuals, weights) };
}

/** `optimal` stands only if the certificate bears it out. */
export function confirm(status: Status, certificate: Certificate): Status {
  return status === "optimal" && !(Math.max(...Object.values(certificate)) <= 1e-9) ? "stalled" : status;
}

/** part ÷ whole, where nothing of nothing is 0. */
export function share(part: number, whole: number): number {
  return part > 0 ? part / whole : 0;
}
