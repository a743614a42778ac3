import type { Problem } from "../algorithms/algorithm.js";
import { bySingularValues, fitFromScratch } from "../linalg/least-squares/from-scratch.js";
import { fromDenseRows } from "../linalg/sparse-rows.js";

/** A problem for running an algorithm without the driver, which would stop it, and polish its answer. */
export function bareProblem(y: readonly number[], A: readonly number[][]): Problem {
  const unitRows = A.map((row) => Float64Array.from(row, (entry) => entry / Math.hypot(...row)));
  const rows = fromDenseRows(unitRows, y.length);
  const target = Float64Array.from(y);
  return { target, rows, solveFace: fitFromScratch(rows, target, bySingularValues) } as Problem;
}
