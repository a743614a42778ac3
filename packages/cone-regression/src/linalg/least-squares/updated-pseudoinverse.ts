/**
 * T. N. E. Greville, "Some applications of the pseudoinverse of a matrix", SIAM Review 2 (1960) 15–22.
 */
import { addScaled, dot } from "../../numeric/vector.js";
import { addRow, denseRow, rowDot, type SparseRows } from "../sparse-rows.js";
import { isDependent, type Updatable } from "./row-fit.js";

/** The pseudoinverse of the chosen rows, as columns. Adding or removing one of k rows costs O(nk). */
export class UpdatedPseudoinverse implements Updatable {
  readonly members: number[] = [];
  readonly residual: Float64Array;
  private readonly inverseRows: Float64Array[] = [];

  constructor(
    private readonly rows: SparseRows,
    private readonly target: Float64Array,
  ) {
    this.residual = target.slice();
  }

  add(row: number): void {
    const { rows, inverseRows } = this;
    const fit = Float64Array.from(inverseRows, (inverseRow) => rowDot(rows, row, inverseRow));
    const remainder = this.subtractFit(denseRow(rows, row), fit);
    const square = dot(remainder, remainder);
    // The update divides by the remainder's length, so it holds only for an independent row.
    if (square < Number.EPSILON || isDependent(Math.sqrt(square), () => fit)) return;
    const newRow = remainder.map((value) => value / square);
    inverseRows.forEach((inverseRow, position) => addScaled(inverseRow, -fit[position], newRow));
    inverseRows.push(newRow);
    this.members.push(row);
  }

  /** The same update, run backwards. */
  remove(position: number): void {
    this.members.splice(position, 1);
    const [leaving] = this.inverseRows.splice(position, 1);
    const square = dot(leaving, leaving);
    for (const inverseRow of this.inverseRows)
      addScaled(inverseRow, -dot(inverseRow, leaving) / square, leaving);
  }

  coefficients(): Float64Array {
    const fit = Float64Array.from(this.inverseRows, (inverseRow) => dot(inverseRow, this.target));
    this.residual.set(this.target);
    this.subtractFit(this.residual, fit);
    return fit;
  }

  private subtractFit(vector: Float64Array, fit: Float64Array): Float64Array {
    this.members.forEach((member, position) => addRow(this.rows, member, -fit[position], vector));
    return vector;
  }
}
