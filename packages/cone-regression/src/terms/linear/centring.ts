import type { Inequalities } from "../../algorithms/quadratic/goldfarb-idnani.js";
import { denseRow, fromDenseRows } from "../../linalg/sparse-rows.js";
import { timesPowerOfTwo, Units } from "../../numeric/scaling.js";
import { dot } from "../../numeric/vector.js";

/**
 * The columns of a design in units near 1. If one is constant, the others give their offsets up to it, which
 * is what keeps the digits of a column of timestamps.
 */
export class CentredDesign {
  /** The constant column, or −1. */
  readonly intercept: number;
  readonly exponents: number[];
  private readonly units: Units[];
  /** The value in the constant column. */
  private readonly constant: number;
  /** That, and each column's centre, in its column's unit. */
  private readonly scaledConstant: number;
  private readonly centres: Float64Array;

  constructor(columns: readonly Float64Array[], weights: Float64Array) {
    const centred = columns.map((column) => Units.of(column, weights, true));
    this.intercept = centred.findIndex(({ isFlat, centre }) => isFlat && centre !== 0);
    this.constant = this.intercept < 0 ? 1 : centred[this.intercept].centre;
    this.units = columns.map((column, j) =>
      this.intercept < 0 || centred[j].isFlat ? Units.of(column, weights, false) : centred[j],
    );
    this.exponents = this.units.map((units) => units.finiteExponent);
    this.centres = Float64Array.from(this.units, ({ centre }, j) =>
      timesPowerOfTwo(centre, -this.exponents[j]),
    );
    this.scaledConstant = timesPowerOfTwo(this.constant, -(this.exponents[this.intercept] ?? 0));
  }

  scale(columns: readonly Float64Array[]): Float64Array[] {
    return columns.map((column, j) => {
      const standard = this.units[j].scale(column);
      if (this.intercept < 0) return standard;
      return standard.map((value, i) => value + this.centres[j] * this.shortfall(columns, i));
    });
  }

  /** The share of the constant that a new row lacks. It is 0 on every row that was fitted. */
  shortfall(columns: readonly Float64Array[], row: number): number {
    return this.intercept < 0 ? 0 : 1 - columns[this.intercept][row] / this.constant;
  }

  /** Turns coefficients of the centred columns, for a y less `offset`, into those of the uncentred ones. */
  uncentre(coefficients: Float64Array, offset: number): Float64Array {
    const uncentred = coefficients.slice();
    if (this.intercept < 0) return uncentred;
    const given = dot(coefficients, this.centres);
    uncentred[this.intercept] += (offset - given) / this.scaledConstant;
    return uncentred;
  }

  /** The same constraints, on the coefficients that `uncentre` takes. */
  centre(inequalities: Inequalities, offset: number): Inequalities {
    if (this.intercept < 0) return inequalities;
    const limits = inequalities.limits.slice();
    const rows = Array.from(limits, (limit, index) => {
      const row = denseRow(inequalities.rows, index);
      const share = row[this.intercept] / this.scaledConstant;
      limits[index] = limit - share * offset;
      return row.map((entry, j) => entry - share * this.centres[j]);
    });
    return { rows: fromDenseRows(rows, this.units.length), limits };
  }
}
