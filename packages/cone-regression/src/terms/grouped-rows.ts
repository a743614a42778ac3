import { scaleWeights, Units } from "../numeric/scaling.js";
import { ones } from "../numeric/vector.js";
import type { CurveData } from "./predictor.js";

/** Observations in groups that share a fitted value, in units in which y and the weights are near 1. */
export class GroupedRows {
  readonly weights: Float64Array;
  readonly weightUnit: number;
  readonly groupWeights: Float64Array;
  readonly units: Units;
  /** y in `units`. */
  readonly values: Float64Array;
  /** The number of rows with a positive weight. */
  readonly count: number;

  /** `groupOfRow` is −1 for a row of weight 0. */
  constructor(
    y: Float64Array,
    callerWeights: Float64Array,
    readonly groupOfRow: Int32Array,
    groupCount: number,
  ) {
    ({ values: this.weights, unit: this.weightUnit } = scaleWeights(callerWeights));
    this.units = Units.of(y, this.weights, true);
    this.values = this.scale(y, this.units);
    this.count = groupOfRow.reduce((count, group) => count + (group < 0 ? 0 : 1), 0);
    this.groupWeights = new Float64Array(groupCount);
    groupOfRow.forEach((group, row) => {
      if (group >= 0) this.groupWeights[group] += this.weights[row];
    });
  }

  /** Rows of weight 0 become 0, since they may be too large for the units. */
  scale(values: Float64Array, units: Units): Float64Array {
    return units.scale(values).map((value, row) => (this.groupOfRow[row] < 0 ? 0 : value));
  }

  /** The weighted mean of each group. */
  pool(values: Float64Array): Float64Array {
    const { groupOfRow, groupWeights, weights } = this;
    const means = new Float64Array(groupWeights.length);
    for (let row = 0; row < values.length; row++) {
      const group = groupOfRow[row];
      if (group >= 0) means[group] += values[row] * (weights[row] / groupWeights[group]);
    }
    return means;
  }

  /** Each row's value minus its group's. */
  subtract(values: Float64Array, groupValues: Float64Array): Float64Array {
    const { groupOfRow } = this;
    const rest = new Float64Array(values.length);
    for (let row = 0; row < rest.length; row++) {
      if (groupOfRow[row] >= 0) rest[row] = values[row] - groupValues[groupOfRow[row]];
    }
    return rest;
  }
}

/** Rows grouped by x. */
export interface CurveRows {
  /** The distinct x of the rows with a positive weight, rising: one for each group. */
  readonly points: Float64Array;
  readonly rows: GroupedRows;
}

export function groupByX({ predictor, y, weights }: CurveData): CurveRows {
  const { sample, pointOfRow } = predictor.pool(y, weights);
  const groupOfRow = pointOfRow ?? new Int32Array(y.length).map((_, row) => row);
  const rows = new GroupedRows(y, weights ?? ones(y.length), groupOfRow, sample.x.length);
  return { points: sample.x, rows };
}
