// Least squares by an explicit inverse that follows the chosen rows. It is never computed afresh, so its errors stay.
import { addScaled, dot } from "../../numeric/vector.js";
import { addRow, denseRow, rowDot, type SparseRows } from "../sparse-rows.js";
import { isDependent, type Updatable } from "./row-fit.js";

abstract class UpdatedInverse implements Updatable {
  readonly members: number[] = [];
  readonly residual: Float64Array;
  /** A row for each member. */
  protected inverse: Float64Array[] = [];

  constructor(
    protected readonly rows: SparseRows,
    private readonly target: Float64Array,
  ) {
    this.residual = target.slice();
  }

  abstract add(row: number): void;
  abstract remove(position: number): void;
  /** The coefficients of a vector's fit by the members. */
  protected abstract fitOf(vector: Float64Array): Float64Array;

  coefficients(): Float64Array {
    const fit = this.fitOf(this.target);
    this.residual.set(this.target);
    this.subtractFit(this.residual, fit);
    return fit;
  }

  protected timesInverse(vector: Float64Array): Float64Array {
    return Float64Array.from(this.inverse, (line) => dot(line, vector));
  }

  protected subtractFit(vector: Float64Array, fit: Float64Array): Float64Array {
    this.members.forEach((member, position) => addRow(this.rows, member, -fit[position], vector));
    return vector;
  }
}

/**
 * The pseudoinverse of the chosen rows, as columns, after T. N. E. Greville, "Some applications of the pseudoinverse
 * of a matrix", SIAM Review 2 (1960) 15–22. Adding or removing one of k rows costs O(nk).
 */
export class UpdatedPseudoinverse extends UpdatedInverse {
  add(row: number): void {
    const { rows, inverse } = this;
    const fit = Float64Array.from(inverse, (line) => rowDot(rows, row, line));
    const remainder = this.subtractFit(denseRow(rows, row), fit);
    const square = dot(remainder, remainder);
    // The update divides by the remainder's length, so it holds only for an independent row.
    if (square < Number.EPSILON || isDependent(Math.sqrt(square), () => fit)) return;
    const newRow = remainder.map((value) => value / square);
    inverse.forEach((line, position) => addScaled(line, -fit[position], newRow));
    inverse.push(newRow);
    this.members.push(row);
  }

  /** The same update, run backwards. */
  remove(position: number): void {
    this.members.splice(position, 1);
    const [leaving] = this.inverse.splice(position, 1);
    const square = dot(leaving, leaving);
    for (const line of this.inverse) addScaled(line, -dot(line, leaving) / square, leaving);
  }

  protected fitOf(vector: Float64Array): Float64Array {
    return this.timesInverse(vector);
  }
}

/**
 * (AAᵀ)⁻¹ for the chosen rows, as Z. Liu and Y. Fathi keep it in "An active index algorithm for the nearest point
 * problem in a polyhedral cone", Computational Optimization and Applications 49 (2011) 435–456. The formulas are
 * those of the inverse of a bordered matrix, at O(nk + k²) a change. The test for a dependent row is ours.
 */
export class UpdatedGramInverse extends UpdatedInverse {
  /** Borders the inverse with a last row and column. */
  add(row: number): void {
    const entering = denseRow(this.rows, row);
    const border = this.productsWith(entering);
    const fit = this.timesInverse(border);
    // The Schur complement: the square of the row's distance from the members' span.
    const pivot = dot(entering, entering) - dot(border, fit);
    if (!(pivot > 1e3 * Number.EPSILON * (1 + dot(fit, fit)))) return;

    const direction = new Float64Array(fit.length + 1).fill(-1);
    direction.set(fit);
    this.inverse = Array.from(direction, (entry, position) => {
      const line = new Float64Array(direction.length);
      if (position < fit.length) line.set(this.inverse[position]);
      addScaled(line, entry / pivot, direction);
      return line;
    });
    this.members.push(row);
  }

  /** Bordering, run backwards. */
  remove(position: number): void {
    this.members.splice(position, 1);
    const [leaving] = this.inverse.splice(position, 1);
    this.inverse = this.inverse.map((line) => {
      addScaled(line, -line[position] / leaving[position], leaving);
      return line.copyWithin(position, position + 1).subarray(0, -1);
    });
  }

  protected fitOf(vector: Float64Array): Float64Array {
    return this.timesInverse(this.productsWith(vector));
  }

  private productsWith(vector: Float64Array): Float64Array {
    return Float64Array.from(this.members, (member) => rowDot(this.rows, member, vector));
  }
}
