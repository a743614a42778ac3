import type { Bounds } from "../../algorithms/shape/bounded.js";
import { ConeRegressionError } from "../../input/error.js";
import { readBound } from "../../input/vectors.js";

/** The `lower` and `upper` of a fit's options, or nothing where neither bounds anything. */
export function readBounds(options: { lower?: unknown; upper?: unknown }): Bounds | undefined {
  const lower = options.lower === undefined ? -Infinity : readBound("lower", options.lower, -Infinity);
  const upper = options.upper === undefined ? Infinity : readBound("upper", options.upper, Infinity);
  if (lower > upper) {
    throw new ConeRegressionError(
      "infeasible",
      `lower is ${lower}, but must not be above upper, which is ${upper}.`,
    );
  }
  return lower === -Infinity && upper === Infinity ? undefined : { lower, upper };
}
