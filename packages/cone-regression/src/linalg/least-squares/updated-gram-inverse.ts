/**
 * Z. Liu and Y. Fathi, "An active index algorithm for the nearest point problem in a polyhedral cone",
 * Computational Optimization and Applications 49 (2011) 435–456.
 *
 * They keep the inverse of the chosen rows' Gram matrix from step to step. The formulas are those of the inverse
 * of a bordered matrix. The test for a dependent row is ours.
 */
import { addScaled, dot } from "../../numeric/vector.js";
import { addRow, denseRow, rowDot, type SparseRows } from "../sparse-rows.js";
import type { Updatable } from "./row-fit.js";

/** (AAᵀ)⁻¹ for the chosen rows. It is never computed afresh, so its errors stay. A change costs O(nk + k²). */
export class UpdatedGramInverse implements Updatable {
  readonly members: number[] = [];
  readonly residual: Float64Array;
  private inverse: Float64Array[] = [];

  constructor(
    private readonly rows: SparseRows,
    private readonly target: Float64Array,
  ) {
    this.residual = target.slice();
  }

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

  coefficients(): Float64Array {
    const fit = this.timesInverse(this.productsWith(this.target));
    this.residual.set(this.target);
    this.members.forEach((member, position) => addRow(this.rows, member, -fit[position], this.residual));
    return fit;
  }

  private productsWith(vector: Float64Array): Float64Array {
    return Float64Array.from(this.members, (member) => rowDot(this.rows, member, vector));
  }

  private timesInverse(vector: Float64Array): Float64Array {
    return Float64Array.from(this.inverse, (line) => dot(line, vector));
  }
}
