// W. M. Gentleman, "Least squares computations by Givens transformations without square roots" (1973), in
// its plain form with square roots.
import { indicesWhere, zeroVectors } from "../numeric/vector.js";
import { Givens } from "./givens.js";

/** A column whose angle with the span of the earlier ones is below this would cost the promised digits. */
export const COLLINEAR_ANGLE = 1e-7;

/** Reduces ‖Xβ − y‖ to ‖Rβ − z‖, one row of X at a time, so that X is never stored. */
export class RowwiseQr {
  /** The rows of the upper triangle R. */
  readonly triangle: Float64Array[];
  /** z. */
  readonly target: Float64Array;
  /** The part of ‖y‖² that no β can fit. */
  leftover = 0;
  private readonly rotation = new Givens();

  constructor(readonly size: number) {
    this.triangle = zeroVectors(size, size);
    this.target = new Float64Array(size);
  }

  /**
   * Takes in a row that is zero outside `from` to `to − 1`, and leaves it all zero. If `to` never falls from
   * one call to the next, the cost is the square of that width.
   */
  absorb(row: Float64Array, value: number, from: number = 0, to: number = this.size): void {
    const { triangle, target, rotation } = this;
    for (let i = from; i < to; i++) {
      const entry = row[i];
      if (entry === 0) continue;
      row[i] = 0;
      const upper = triangle[i];
      upper[i] = rotation.eliminate(upper[i], entry);
      rotation.apply(upper, row, i + 1, to);
      value = rotation.applyAt(target, i, value);
    }
    this.leftover += value * value;
  }

  /** The length of each column of X. */
  columnLengths(): Float64Array {
    return this.target.map((_, j) => Math.hypot(...this.triangle.map((row) => row[j])));
  }

  /** The same problem with only some of the columns. */
  select(columns: readonly number[]): RowwiseQr {
    const narrower = new RowwiseQr(columns.length);
    const work = new Float64Array(columns.length);
    narrower.leftover = this.leftover;
    this.triangle.forEach((row, i) => {
      for (let k = 0; k < columns.length; k++) work[k] = row[columns[k]];
      narrower.absorb(work, this.target[i]);
    });
    return narrower;
  }

  /**
   * The first column that earlier ones explain, with those that take part, or nothing if X has full rank.
   * If something was already taken out of the columns, `lengths` are those from before.
   */
  findCollinear(lengths: ArrayLike<number> = this.columnLengths()): Collinearity | undefined {
    const { triangle } = this;
    const column = triangle.findIndex((row, j) => row[j] <= COLLINEAR_ANGLE * lengths[j]);
    if (column < 0) return undefined;
    const above = Float64Array.from({ length: column }, (_, i) => triangle[i][column]);
    const shares = solveUpper(triangle, above);
    const least = 10 * COLLINEAR_ANGLE * lengths[column];
    return { column, explainedBy: indicesWhere(column, (j) => Math.abs(shares[j]) * lengths[j] > least) };
  }
}

export interface Collinearity {
  readonly column: number;
  readonly explainedBy: readonly number[];
}

/** Overwrites b with R⁻¹b. A short b uses the top left corner of R. A zero pivot gives a zero. */
export function solveUpper(triangle: readonly Float64Array[], b: Float64Array): Float64Array {
  for (let i = b.length - 1; i >= 0; i--) {
    const row = triangle[i];
    let rest = b[i];
    for (let j = i + 1; j < b.length; j++) rest -= row[j] * b[j];
    b[i] = row[i] === 0 ? 0 : rest / row[i];
  }
  return b;
}

/** Overwrites b with R⁻ᵀb, by the same rules. */
export function solveUpperTransposed(triangle: readonly Float64Array[], b: Float64Array): Float64Array {
  for (let i = 0; i < b.length; i++) {
    const row = triangle[i];
    const solved = (b[i] = row[i] === 0 ? 0 : b[i] / row[i]);
    if (solved !== 0) for (let j = i + 1; j < b.length; j++) b[j] -= row[j] * solved;
  }
  return b;
}
