import { ConeRegressionError } from "../../input/error.js";
import { weightedDot } from "../../numeric/vector.js";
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
