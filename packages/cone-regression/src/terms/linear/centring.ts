import type { Inequalities } from "../../algorithms/quadratic/goldfarb-idnani.js";
import { denseRow, fromDenseRows } from "../../linalg/sparse-rows.js";
import { timesPowerOfTwo, Units } from "../../numeric/scaling.js";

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

  constructor(columns: readonly Float64Array[], weights: Float64Array) {
    const centred = columns.map((column) => Units.of(column, weights, true));
    this.intercept = centred.findIndex(({ isFlat, centre }) => isFlat && centre !== 0);
    this.constant = this.intercept < 0 ? 1 : centred[this.intercept].centre;
    this.units = columns.map((column, j) =>
      this.intercept < 0 || centred[j].isFlat ? Units.of(column, weights, false) : centred[j],
    );
    this.exponents = this.units.map((units) => units.finiteExponent);
  }

  scale(columns: readonly Float64Array[]): Float64Array[] {
    return columns.map((column, j) => {
      const standard = this.units[j].scale(column);
      if (this.intercept < 0) return standard;
      const centre = this.inScaledUnits(this.units[j].centre, j);
      return standard.map((value, i) => value + centre * this.shortfall(columns, i));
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
    const given = this.units.reduce(
      (sum, { centre }, j) => sum + coefficients[j] * this.inScaledUnits(centre, j),
      0,
    );
    uncentred[this.intercept] += (offset - given) / this.inScaledUnits(this.constant, this.intercept);
    return uncentred;
  }

  /** The same constraints, on the coefficients that `uncentre` takes. */
  centre(inequalities: Inequalities, offset: number): Inequalities {
    if (this.intercept < 0) return inequalities;
    const limits = inequalities.limits.slice();
    const rows = Array.from(limits, (limit, index) => {
      const row = denseRow(inequalities.rows, index);
      const share = row[this.intercept] / this.inScaledUnits(this.constant, this.intercept);
      limits[index] = limit - share * offset;
      return row.map((entry, j) => entry - share * this.inScaledUnits(this.units[j].centre, j));
    });
    return { rows: fromDenseRows(rows, this.units.length), limits };
  }

  private inScaledUnits(value: number, column: number): number {
    return timesPowerOfTwo(value, -this.exponents[column]);
  }
}
