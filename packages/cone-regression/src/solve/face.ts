import { SparseQr } from "../linalg/sparse-qr.js";
import { mapEntries, selectRows, type SparseRows } from "../linalg/sparse-rows.js";
import { DoubleDoubleVector } from "../numeric/double-double.js";
import type { ScaledProjection } from "./scaled-projection.js";

const MAX_REFINEMENTS = 30;
const NEGLIGIBLE_CHANGE = 1e-15;

/** A factorisation of the weighted products of some rows with each other. */
export interface FaceFactor {
  readonly factored: readonly number[];
  readonly factor: Pick<SparseQr, "solveGram" | "isIndependent">;
}

export interface PreciseFace {
  readonly point: DoubleDoubleVector;
  readonly multipliers: Float64Array;
  readonly independent: number[];
  /** False if the rows are so ill-conditioned that refinement did not converge. */
  readonly converged: boolean;
}

/**
 * Projects onto the subspace where the `active` rows hold with equality. The factorisation only proposes
 * corrections: residuals come from the caller's own rows in double-double, so conditioning costs no digits.
 * Dependent rows keep their multipliers from `guess`. `known` saves factoring the active rows.
 */
export function solveFace(
  problem: ScaledProjection,
  active: readonly number[],
  guess?: Float64Array,
  known?: FaceFactor,
): PreciseFace {
  const { rows, target, inverseWeights } = problem;
  const { factor, factored } = known ?? factorRows(problem, active);
  const point = new DoubleDoubleVector(target.slice());
  const multipliers = new Float64Array(rows.rowCount);

  const moveAlong = (along: readonly number[], amounts: ArrayLike<number>): void => {
    const combination = DoubleDoubleVector.zeros(target.length);
    along.forEach((row, k) => {
      multipliers[row] += amounts[k];
      if (amounts[k] !== 0) combination.addRow(rows, row, amounts[k]);
    });
    point.subtractProducts(inverseWeights, combination);
  };

  const guessed = guess && active.map((row) => guess[row]);
  if (guessed) moveAlong(active, guessed);
  const correction = new Float64Array(factored.length);
  let change = Infinity;
  for (let round = 0; round < MAX_REFINEMENTS && change > NEGLIGIBLE_CHANGE; round++) {
    const before = point.high.slice();
    factored.forEach((row, k) => (correction[k] = point.rowDot(rows, row)));
    factor.solveGram(correction);
    moveAlong(factored, correction);
    change = problem.distance(before, point.high);
  }
  const independent = factored.filter((_, k) => factor.isIndependent(k));
  return { point, multipliers, independent, converged: change <= NEGLIGIBLE_CHANGE };
}

function factorRows(
  { rows, inverseWeights, isWeighted }: ScaledProjection,
  active: readonly number[],
): FaceFactor {
  const ordered = inBandOrder(rows, active);
  const weighted = (subset: readonly number[]): SparseRows =>
    mapEntries(selectRows(rows, subset), (value, _, column) => value * Math.sqrt(inverseWeights[column]));
  if (!isWeighted) return { factor: new SparseQr(weighted(ordered)), factored: ordered };

  // Uneven weights make independent rows look parallel, so dependence is judged without them.
  const unweighted = new SparseQr(selectRows(rows, ordered));
  const factored = ordered.filter((_, k) => unweighted.isIndependent(k));
  return { factor: new SparseQr(weighted(factored), 0), factored };
}

/** By last column, and short rows first, so that a band stays a band and a full row comes after it. */
function inBandOrder({ rowStart, columns }: SparseRows, active: readonly number[]): number[] {
  const last = (row: number): number => columns[rowStart[row + 1] - 1];
  const first = (row: number): number => columns[rowStart[row]];
  return active
    .filter((row) => rowStart[row + 1] > rowStart[row])
    .sort((a, b) => last(a) - last(b) || first(b) - first(a));
}
