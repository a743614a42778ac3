import type { Cone } from "../cones/cone.js";
import { PenalisedSystem } from "../linalg/penalised-system.js";
import { type AlgorithmName, ALGORITHMS } from "./registry.js";

/** An interior point method takes about this many steps, whatever the size. */
const INTERIOR_STEPS = 30;
/** The work of such a step, for each row and column, beside its factorisation. */
const STEP_OVERHEAD = 300;
/** With more entries than this share, a cone has no band worth looking for. */
const DENSE_SHARE = 0.25;

/** What `auto` runs: a tuned method if there is one, and otherwise the one with fewer estimated operations. */
export function bestAlgorithmFor(cone: Cone): AlgorithmName {
  for (const name of ["pava", "multiscale", "min-cut"] as const) {
    const algorithm = ALGORITHMS[name];
    if (algorithm.kind === "tuned" && algorithm.accepts(cone)) return name;
  }
  const { rowCount, dimension, rows } = cone;
  const entries = rows.values.length;
  const mostActive = Math.min(rowCount, dimension);
  const meyerCost = 2 * mostActive * (mostActive * dimension + entries);
  const leastInteriorCost = INTERIOR_STEPS * STEP_OVERHEAD * (rowCount + dimension);
  if (meyerCost <= leastInteriorCost || entries >= DENSE_SHARE * rowCount * dimension) return "meyer";

  const bandwidth = new PenalisedSystem(rows).size / dimension;
  const interiorCost = leastInteriorCost + INTERIOR_STEPS * 2 * rowCount * bandwidth ** 2;
  return meyerCost <= interiorCost ? "meyer" : "interior-point";
}
