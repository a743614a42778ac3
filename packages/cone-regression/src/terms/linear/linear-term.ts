import type { Minimum, Quadratic } from "../../algorithms/quadratic/goldfarb-idnani.js";
import { ConeRegressionError } from "../../input/error.js";
import { checkRepresentable } from "../../input/vectors.js";
import type { RowwiseQr } from "../../linalg/rowwise-qr.js";
import { fromDenseRows } from "../../linalg/sparse-rows.js";
import { DoubleDoubleVector } from "../../numeric/double-double.js";
import { scaleWeights, timesPowerOfTwo, Units } from "../../numeric/scaling.js";
import { ones, weightedDot } from "../../numeric/vector.js";
import type { SizedVector } from "../../solve/certificate.js";
import {
  type ModelFit,
  type Projector,
  reportFit,
  type WeightedProjection,
} from "../../solve/weighted-projection.js";
import { CentredDesign } from "./centring.js";
import type { Constraints } from "./constraints.js";
import { collinearityError, combineColumns, reduceColumns } from "./design.js";
import { type ConstraintReport, ScaledConstraints } from "./scaled-constraints.js";

export interface LinearProjection extends WeightedProjection {
  readonly coefficients: Float64Array;
  readonly minimum: Minimum;
  /** The fit at any rows, given by their columns. */
  valuesAt(columns: readonly Float64Array[]): Float64Array;
  report(): ModelFit & ConstraintReport;
}

/** The combinations of some columns whose coefficients meet linear constraints. */
export class LinearTerm implements Projector<LinearProjection> {
  constructor(
    private readonly columns: readonly Float64Array[],
    private readonly constraints: Constraints,
  ) {}

  /** It tries the constraints that bind at `start` first. */
  project(
    target: Float64Array,
    callerWeights: Float64Array = ones(target.length),
    start?: LinearProjection,
  ): LinearProjection {
    const { columns, constraints } = this;
    const { values: weights, unit } = scaleWeights(callerWeights);
    checkEnoughRows(weights, columns.length);
    const design = new CentredDesign(columns, weights);
    const spread = Units.of(target, weights, design.intercept >= 0);
    const size = spread.isFlat ? Units.of(target, weights, false) : spread;
    const scaled = new ScaledConstraints(constraints, design.exponents, size.exponent);
    const units = new Units(spread.centre, scaled.level);
    const reduced = reduceColumns(design.scale(columns), units.scale(target), weights);
    checkFullRank(reduced, design.intercept);

    const offset = timesPowerOfTwo(units.centre, -scaled.level);
    const minimum = scaled.minimise(sumOfSquares(reduced), design.centre(scaled, offset), start?.minimum);
    const coefficients = scaled.toCaller(design.uncentre(minimum.point, offset), minimum.active);
    const valuesAt = (at: readonly Float64Array[]): Float64Array =>
      combineColumns(design.scale(at), minimum.point).map((value, i) =>
        units.unscale(value - offset * design.shortfall(at, i)),
      );
    const fitted = checkRepresentable("The fit at row", valuesAt(columns));
    const report = (): ModelFit & ConstraintReport => {
      const point = scaled.fromCaller(coefficients);
      const uncentred = columns.map((column, j) => new Units(0, design.exponents[j]).scale(column));
      const descent = descentAt(point, uncentred, new Units(0, scaled.level).scale(target), weights);
      const binding = scaled.report(minimum, point, descent, unit);
      const degreesOfFreedom = columns.length - minimum.active.length;
      const claim = { fitted, degreesOfFreedom, status: minimum.status };
      return { ...reportFit(target, callerWeights, claim, binding.certificate), ...binding };
    };
    return { fitted, coefficients, minimum, valuesAt, report };
  }
}

function checkFullRank(reduced: RowwiseQr, intercept: number): void {
  const collinear = reduced.findCollinear();
  if (!collinear) return;
  const { explainedBy } = collinear;
  const mayTakePart = intercept >= 0 && explainedBy.length > 0 && !explainedBy.includes(intercept);
  throw collinearityError("X", collinear, mayTakePart ? ["the constant column"] : []);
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
function descentAt(
  point: Float64Array,
  columns: Float64Array[],
  y: Float64Array,
  weights: Float64Array,
): SizedVector {
  const magnitudes = columns.map((column) => column.map(Math.abs));
  const residuals = combineColumns(columns, point).map((value, i) => y[i] - value);
  const terms = combineColumns(magnitudes, point.map(Math.abs)).map((value, i) => Math.abs(y[i]) + value);
  return {
    values: point.map((_, j) => weightedDot(columns[j], residuals, weights)),
    sizes: point.map((_, j) => weightedDot(magnitudes[j], terms, weights)),
  };
}
