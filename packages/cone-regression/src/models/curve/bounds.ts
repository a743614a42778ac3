import type { Bounds } from "../../algorithms/shape/bounded.js";
import { ConeRegressionError } from "../../input/error.js";
import { checkNumber } from "../../input/vectors.js";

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
