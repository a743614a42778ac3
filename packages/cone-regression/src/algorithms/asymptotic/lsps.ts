// Least squares in a product space: Pierra (1984), "Decomposition through formalization in a product space".
// Averaged projections alone, as Dimiccoli's survey prints them, reach a point of the cone but not the nearest.
// This has Dykstra's corrections, after Gaffke and Mathar (1989), "A cyclic projection algorithm via duality".
import { readPositive } from "../../input/options.js";
import type { SparseRows } from "../../linalg/sparse-rows.js";
import type { GeneralAlgorithm, Iterate, State } from "../algorithm.js";
import { correctionsFor, projectCorrected } from "./corrections.js";
import type { AsymptoticOptions } from "./options.js";
import { dualStart } from "./start.js";

/**
 * At most s of the m copies can move any one coordinate, and the rest only dilute the average. So m / s undoes
 * the dilution, and as ‖AAᵀ‖ ≤ s for unit rows, anything below twice that converges.
 */
function dilutionOf({ rowCount, columnCount, columns }: SparseRows): number {
  const sharing = new Int32Array(columnCount);
  for (const column of columns) sharing[column]++;
  return Math.max(rowCount, 1) / sharing.reduce((most, count) => Math.max(most, count), 1);
}

/** Copy i becomes vᵢ = Pᵢ(v + cᵢ), and cᵢ ← v + cᵢ − vᵢ. Then v ← v + share × Σ (vᵢ − v). */
function projectAndAverage(
  rows: SparseRows,
  { point, multipliers }: State,
  corrections: Float64Array,
  share: number,
  moves: Float64Array,
): void {
  moves.fill(0);
  for (let row = 0; row < rows.rowCount; row++) {
    multipliers[row] = share * projectCorrected(rows, row, point, corrections, moves);
  }
  for (let i = 0; i < point.length; i++) point[i] += share * moves[i];
}

export const lsps: GeneralAlgorithm<AsymptoticOptions> = {
  kind: "asymptotic",
  takesStart: true,
  optionNames: ["relaxation"],

  *run(problem, start, options) {
    const { rows } = problem;
    const dilution = dilutionOf(rows);
    const { relaxation = dilution } = options;
    const share = readPositive("relaxation", relaxation, 2 * dilution) / Math.max(rows.rowCount, 1);
    const state = dualStart(problem, start);
    const amounts = state.multipliers.map((multiplier) => multiplier / share);
    const corrections = correctionsFor(rows, amounts);
    const moves = new Float64Array(rows.columnCount);
    const swept: Iterate = { ...state, event: "sweep", details: { relaxation } };

    yield { ...swept, event: "start" };
    for (;;) {
      projectAndAverage(rows, state, corrections, share, moves);
      yield swept;
    }
  },
};
