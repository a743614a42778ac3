import { mapEntries, type SparseRows } from "../../linalg/sparse-rows.js";

/**
 * A correction vector for each half-space, equal at first to its row times `amounts[row]`. A projection moves
 * only the coordinates in its row, so the vectors are stored as the rows' own entries are.
 */
export function correctionsFor(rows: SparseRows, amounts: Float64Array): Float64Array {
  return mapEntries(rows, (value, row) => amounts[row] * value).values;
}

/**
 * Dykstra's step on a row's half-space: z = v + cᵢ, and cᵢ ← z − Pᵢ(z). It adds the move Pᵢ(z) − v to `moved`,
 * and returns how far z lay outside.
 */
export function projectCorrected(
  { rowStart, columns, values }: SparseRows,
  row: number,
  point: Float64Array,
  corrections: Float64Array,
  moved: Float64Array,
): number {
  const end = rowStart[row + 1];
  let product = 0;
  for (let k = rowStart[row]; k < end; k++) product += values[k] * (point[columns[k]] + corrections[k]);
  const excess = Math.max(0, product);
  for (let k = rowStart[row]; k < end; k++) {
    const removed = excess * values[k];
    moved[columns[k]] += corrections[k] - removed;
    corrections[k] = removed;
  }
  return excess;
}
