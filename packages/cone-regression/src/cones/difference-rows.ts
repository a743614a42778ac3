import { ConeRegressionError } from "../input/error.js";
import { type SparseRows, SparseRowsBuilder } from "../linalg/sparse-rows.js";
import { type Shape, SHAPE_SIGNS } from "./shape.js";

/**
 * Rows that give `sign` × the divided differences of an order. Gaps are measured in each row's own mean gap,
 * so the entries have no unit, and are the binomial coefficients on even spacing.
 */
export function differenceRows(order: number, x: Float64Array, sign: 1 | -1): SparseRows {
  const builder = new SparseRowsBuilder(x.length, (order + 1) * x.length);
  for (let first = 0; first + order < x.length; first++) {
    const shrink = Number.isFinite(x[first + order] - x[first]) ? 1 : 0.5;
    const gap = (from: number, to: number): number => shrink * x[first + to] - shrink * x[first + from];
    const meanGap = gap(0, order) / order;
    for (let j = 0; j <= order; j++) {
      let factorial = 1;
      let product = 1;
      for (let other = 0; other <= order; other++) {
        factorial *= Math.max(other, 1);
        if (other !== j) product *= gap(other, j) / meanGap;
      }
      if (!Number.isFinite(factorial / product)) {
        throw new ConeRegressionError(
          "invalid-value",
          `The gaps of x near x[${first + j}] = ${x[first + j]} are too uneven for differences of order ${order}.`,
        );
      }
      builder.add(first + j, (sign * factorial) / product);
    }
    builder.endRow();
  }
  return builder.build();
}

/**
 * The inequalities of a shape on strictly increasing x.
 *
 * A monotone shape has a row for each pair of neighbours. A curved shape has one for each inner point:
 * twice its distance from the chord of its neighbours. That has no unit of x, so it cannot overflow, and
 * it is ±(1, −2, 1) on even spacing. A shape that is both ends with one more row, for its flattest end.
 */
export function shapeRows(shape: Shape, x: Float64Array): SparseRows {
  const { slope, curvature } = SHAPE_SIGNS[shape];
  const n = x.length;
  const builder = new SparseRowsBuilder(n, 3 * n);
  const addSlopeRow = (left: number): void => {
    builder.add(left, slope);
    builder.add(left + 1, -slope);
    builder.endRow();
  };

  if (curvature === 0) {
    for (let left = 0; left + 1 < n; left++) addSlopeRow(left);
    return builder.build();
  }
  for (let left = 0; left + 2 < n; left++) {
    const shrink = Number.isFinite(x[left + 2] - x[left]) ? 1 : 0.5;
    const gap = (from: number, to: number): number => shrink * x[left + to] - shrink * x[left + from];
    builder.add(left, -2 * curvature * (gap(1, 2) / gap(0, 2)));
    builder.add(left + 1, 2 * curvature);
    builder.add(left + 2, -2 * curvature * (gap(0, 1) / gap(0, 2)));
    builder.endRow();
  }
  if (slope !== 0 && n > 1) addSlopeRow(slope === curvature ? 0 : n - 2);
  return builder.build();
}
