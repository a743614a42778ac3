// What a method needs in order to change many rows at once.
import type { SparseRows } from "../../linalg/sparse-rows.js";
import { scramble } from "../../numeric/random.js";
import { norm } from "../../numeric/vector.js";

/** Far more than the round-off in a well-conditioned face, as a share of its length. */
const LENGTH_TOLERANCE = 1e-9;

/** A projection is no longer than the target. A face that breaks this was too ill-conditioned to solve. */
export function isPlausible(point: Float64Array, target: Float64Array): boolean {
  return norm(point) <= (1 + LENGTH_TOLERANCE) * norm(target);
}

/** The candidates that share no column with one whose error is larger. Of equals, a hash picks one. */
export function worstAmongNeighbours(
  rows: SparseRows,
  candidates: readonly number[],
  errors: Float64Array,
): number[] {
  const { rowStart, columns } = rows;
  const worstIn = new Int32Array(rows.columnCount).fill(-1);
  const beaten = new Uint8Array(rows.rowCount);
  for (const row of candidates) {
    for (let k = rowStart[row]; k < rowStart[row + 1]; k++) {
      const rival = worstIn[columns[k]];
      if (rival >= 0 && (errors[rival] - errors[row] || scramble(rival) - scramble(row)) > 0) beaten[row] = 1;
      else {
        if (rival >= 0) beaten[rival] = 1;
        worstIn[columns[k]] = row;
      }
    }
  }
  return candidates.filter((row) => beaten[row] === 0);
}
