import type { Quadratic } from "../../algorithms/quadratic/goldfarb-idnani.js";
import type { MatrixInput } from "../../cones/read-matrix.js";
import { ConeRegressionError } from "../../input/error.js";
import { checkOptionNames } from "../../input/options.js";
import { checkLength, checkNotEmpty, readVector, readWeights } from "../../input/vectors.js";
import type { RowwiseQr } from "../../linalg/rowwise-qr.js";
import { fromDenseRows } from "../../linalg/sparse-rows.js";
import { DoubleDoubleVector } from "../../numeric/double-double.js";
import { scaleWeights, timesPowerOfTwo, Units } from "../../numeric/scaling.js";
import { weightedDot } from "../../numeric/vector.js";
import { compareWith, type ModelFit } from "../standard/response.js";
import { CentredDesign } from "./centring.js";
import {
  checkUnknownCount,
  CONSTRAINT_OPTIONS,
  type LinearConstraints,
  readConstraints,
} from "./constraints.js";
import { collinearityError, combineColumns, readColumns, readNewRows, reduceColumns } from "./design.js";
import { type ConstraintReport, type Force, ScaledConstraints } from "./scaled-constraints.js";

/** The options of `fitLinearModel`. The constraints are on the coefficients. */
export interface LinearModelOptions extends LinearConstraints {
  /** One for each row, none negative. A row of weight 0 is ignored, but still gets a fitted value. */
  readonly weights?: ArrayLike<number>;
}

/** What `fitLinearModel` returns. At the fit, XᵀW residuals = Aᵀ multipliers + boundMultipliers. */
export interface LinearModel extends ModelFit, ConstraintReport {
  /** One for each column of X. */
  readonly coefficients: Float64Array;
  /** The model's value at one new row of X, or at several. */
  predict(row: ArrayLike<number>): number;
  predict(rows: MatrixInput): Float64Array;
}

/**
 * Least squares with constraints on the coefficients: it minimises Σ w (y − Xβ)² subject to Aβ ≤ b and
 * lower ≤ β ≤ upper. X has a row for each observation, and needs a column of ones for an intercept. Collinear
 * columns and infeasible constraints are errors that name their cause. O(np²) for n rows and p columns.
 *
 * @category Models and tests
 * @example
 * ```ts
 * import { fitLinearModel } from "cone-regression";
 *
 * const X = [[1, 0], [1, 1], [1, 2]];
 * const model = fitLinearModel(X, [0, 2, 4], { A: [[0, 1]], b: [1] }); // The slope is at most 1.
 * console.log(model.coefficients, model.predict([1, 3])); // [1, 1] and 4
 * ```
 */
export function fitLinearModel(
  X: MatrixInput,
  y: ArrayLike<number>,
  options: LinearModelOptions = {},
): LinearModel {
  checkOptionNames("fitLinearModel", options, ["weights", ...CONSTRAINT_OPTIONS]);
  const response = readVector("y", y);
  checkNotEmpty("y", response);
  const columns = readColumns("X", X);
  checkNotEmpty("X", columns);
  checkLength("Each column of X", columns[0], response.length, "y");
  checkUnknownCount("Each row of X", columns.length);
  const callerWeights = readWeights(options.weights, response.length, "y", "allow-zeros");
  const constraints = readConstraints(options, columns.length, "each row of X");
  const { values: weights, unit } = scaleWeights(callerWeights);
  checkEnoughRows(weights, columns.length);

  const design = new CentredDesign(columns, weights);
  const spread = Units.of(response, weights, design.intercept >= 0);
  const size = spread.isFlat ? Units.of(response, weights, false) : spread;
  const scaled = new ScaledConstraints(constraints, design.exponents, size.exponent);
  const units = new Units(spread.centre, scaled.level);
  const reduced = reduceColumns(design.scale(columns), units.scale(response), weights);
  const collinear = reduced.findCollinear();
  if (collinear) {
    const { intercept } = design;
    const mayTakePart =
      intercept >= 0 && collinear.explainedBy.length > 0 && !collinear.explainedBy.includes(intercept);
    throw collinearityError("X", collinear, mayTakePart ? ["the constant column"] : []);
  }

  const offset = timesPowerOfTwo(units.centre, -scaled.level);
  const minimum = scaled.minimise(sumOfSquares(reduced), design.centre(scaled, offset));
  const coefficients = scaled.toCaller(design.uncentre(minimum.point, offset), minimum.active);
  const valuesAt = (at: readonly Float64Array[]): Float64Array =>
    combineColumns(design.scale(at), minimum.point).map((value, i) =>
      units.unscale(value - offset * design.shortfall(at, i)),
    );
  const predict = (rows: unknown): number | Float64Array => {
    const { columns: at, isOne } = readNewRows("X", rows, coefficients.length);
    return isOne ? valuesAt(at)[0] : valuesAt(at);
  };

  const point = scaled.fromCaller(coefficients);
  const force = forceAt(
    point,
    columns.map((column, j) => new Units(0, design.exponents[j]).scale(column)),
    new Units(0, scaled.level).scale(response),
    weights,
  );
  return {
    coefficients,
    ...compareWith(response, callerWeights, valuesAt(columns)),
    degreesOfFreedom: columns.length - minimum.active.length,
    ...scaled.report(minimum, point, force, unit),
    predict: predict as LinearModel["predict"],
  };
}

function checkEnoughRows(weights: Float64Array, columnCount: number): void {
  const count = weights.filter((weight) => weight > 0).length;
  if (count >= columnCount) return;
  throw new ConeRegressionError(
    "invalid-value",
    `X has ${columnCount} columns but only ${count} rows with a positive weight, so the coefficients ` +
      `cannot be determined.`,
  );
}

/** ½‖Rβ − z‖². */
function sumOfSquares({ triangle, target, size }: RowwiseQr): Quadratic {
  const rows = fromDenseRows(triangle, size);
  return {
    factor: triangle,
    descent(point) {
      const precise = new DoubleDoubleVector(point);
      const sum = DoubleDoubleVector.zeros(size);
      target.forEach((value, i) => sum.addRow(rows, i, value - precise.rowDot(rows, i)));
      return sum;
    },
  };
}

/** XᵀW(y − Xβ), from the rows themselves and not from their triangle. */
function forceAt(
  point: Float64Array,
  columns: Float64Array[],
  y: Float64Array,
  weights: Float64Array,
): Force {
  const magnitudes = columns.map((column) => column.map(Math.abs));
  const residuals = combineColumns(columns, point).map((value, i) => y[i] - value);
  const terms = combineColumns(magnitudes, point.map(Math.abs)).map((value, i) => Math.abs(y[i]) + value);
  return {
    values: point.map((_, j) => weightedDot(columns[j], residuals, weights)),
    sizes: point.map((_, j) => weightedDot(magnitudes[j], terms, weights)),
  };
}
