import type { Vector } from "../algebra/vectors.js";
import { host } from "../output/sink.js";

/** Print a claim that holds, and throw on one that does not. The site marks a false claim and carries on. */
export function check(claim: string, condition: boolean): void {
  if (condition === true) return console.log(`✓ ${claim}`);
  const mark = host()?.markFalseClaim;
  if (!mark) throw new Error(`This claim is false: ${claim}`);
  mark(claim);
}

export type Numbers = number | Vector | readonly Vector[];

/** The first place at which two values differ by more than the tolerance, in words. */
export function firstDifference(
  actual: Numbers,
  expected: Numbers,
  tolerance: number,
  at: string,
): string | undefined {
  if (typeof actual !== "object" || typeof expected !== "object") {
    const close =
      typeof actual === "number" && typeof expected === "number" && Math.abs(actual - expected) <= tolerance;
    return close ? undefined : `${at} is ${String(actual)}, not within ${tolerance} of ${String(expected)}`;
  }
  if (actual.length !== expected.length) return `${at} has ${actual.length} entries, not ${expected.length}`;
  if (actual.length === undefined) return `${at} is not a number, a vector or a list of vectors`;
  for (let i = 0; i < actual.length; i++) {
    const difference = firstDifference(actual[i], expected[i], tolerance, `${at}[${i}]`);
    if (difference) return difference;
  }
  return undefined;
}

/** `check` that two numbers, vectors or matrices agree, entry by entry, within an absolute tolerance. */
export function checkClose(
  claim: string,
  actual: Numbers,
  expected: Numbers,
  tolerance: number = 1e-9,
): void {
  const difference = firstDifference(actual, expected, tolerance, "the value");
  check(difference ? `${claim} (${difference})` : claim, !difference);
}
