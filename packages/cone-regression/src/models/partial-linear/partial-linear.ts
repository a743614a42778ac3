import type { MatrixInput } from "../../cones/read-matrix.js";
import { readShape, type Shape, SHAPE_SIGNS } from "../../cones/shape.js";
import { ConeRegressionError } from "../../input/error.js";
import { checkOptionNames } from "../../input/options.js";
import { checkLength, checkNotEmpty } from "../../input/vectors.js";
import { COLLINEAR_ANGLE, solveUpper } from "../../linalg/rowwise-qr.js";
import { timesPowerOfTwo, Units } from "../../numeric/scaling.js";
import { maxAbs, weightedDot } from "../../numeric/vector.js";
import type { Certificate } from "../../solve/result.js";
import { certifyCurve } from "../../solve/shape-certificate.js";
import { SavedCurve } from "../curve/curve.js";
import type { FitOptions } from "../curve/fit.js";
import { type PredictOptions, readExtrapolation } from "../extrapolation.js";
import { checkUnknownCount } from "../linear/constraints.js";
import {
  collinearityError,
  combineColumns,
  readColumns,
  readNewRows,
  reduceColumns,
} from "../linear/design.js";
import { linealityOf, residualsOn } from "../standard/face-residuals.js";
import { readCurveRows } from "../standard/grouped-rows.js";
import { checkRepresentable, compareWith, confirm, type ModelFit, share } from "../standard/response.js";
import { fitShapeTo } from "../standard/shaped-residuals.js";
import { minimiseProfile, type PartialLinearProblem, type Profile } from "./profile-newton.js";

/** The options of `fitPartialLinear`. */
export interface PartialLinearOptions {
  readonly shape: Shape;
  /** A row for each observation, or a plain vector for one covariate. The curve holds the intercept. */
  readonly covariates: MatrixInput | ArrayLike<number>;
  /** One for each row, none negative. A row of weight 0 is ignored, but still gets a fitted value. */
  readonly weights?: ArrayLike<number>;
  /** What `predict` gives for an x beyond the data. The default is "extend". */
  readonly extrapolate?: FitOptions["extrapolate"];
}

/** What `fitPartialLinear` returns. */
export interface PartialLinearModel extends ModelFit {
  /** One for each covariate. */
  readonly coefficients: Float64Array;
  /** The model where every covariate is 0. */
  readonly curve: SavedCurve;
  readonly iterations: number;
  /** The model's value at one x and its covariates, or at several. */
  predict(x: number, covariates: number | ArrayLike<number>, options?: PredictOptions): number;
  predict(
    x: ArrayLike<number>,
    covariates: MatrixInput | ArrayLike<number>,
    options?: PredictOptions,
  ): Float64Array;
}

/**
 * A curve of a given shape plus linear covariates: it minimises Σ w (y − curve(x) − covariates · β)², exactly.
 * A covariate that the curve or the other covariates can stand in for is an error that names it. It takes a
 * handful of steps, each one `fit` and O(nq²) for q covariates.
 *
 * @category Models and tests
 * @example
 * ```ts
 * import { fitPartialLinear } from "cone-regression";
 *
 * const age = [1, 1, 2, 2, 3, 3];
 * const isMale = [0, 1, 0, 1, 0, 1];
 * const model = fitPartialLinear(age, [2, 3, 5, 6, 4, 5], { shape: "increasing", covariates: isMale });
 * console.log(model.coefficients, model.curve.knots.y, model.predict(2, 1)); // [1], [2, 4.5, 4.5] and 5.5
 * ```
 */
export function fitPartialLinear(
  x: ArrayLike<number>,
  y: ArrayLike<number>,
  options: PartialLinearOptions,
): PartialLinearModel {
  checkOptionNames("fitPartialLinear", options ?? {}, ["shape", "covariates", "weights", "extrapolate"]);
  const shape = readShape(options?.shape);
  const extrapolate = readExtrapolation(options.extrapolate);
  const data = readCurveRows(x, y, options.weights);
  const { rows, points } = data;
  const columns = readColumns("covariates", options.covariates);
  checkNotEmpty("covariates", columns);
  checkLength("Each column of covariates", columns[0], data.x.length, "x");
  checkUnknownCount("Each row of covariates", columns.length);

  const units = columns.map((column) => Units.of(column, rows.weights, true));
  const covariates = columns.map((column, j) => rows.scale(column, units[j]));
  const lengths = covariates.map((column) => Math.sqrt(weightedDot(column, column, rows.weights)));
  const problem = { shape, data, covariates, lengths };
  const start = fitWithoutBends(problem);
  checkCurveCannotAbsorb(problem);
  const best = minimiseProfile(problem, start);

  const linearPart = (at: readonly Float64Array[]): Float64Array =>
    combineColumns(
      at.map((column, j) => units[j].scale(column)),
      best.coefficients,
    );
  const certificate = certify(problem, best);
  const status = confirm(best.status, certificate);
  const knotX = Float64Array.from(best.fit.indices, (index) => points[index]);
  const summary = { shape, degreesOfFreedom: best.fit.degreesOfFreedom, status, certificate, extrapolate };
  const standardCurve = new SavedCurve({
    ...summary,
    sse: best.sse,
    knots: { x: knotX, y: best.fit.values },
  });
  const valuesAt = (
    at: ArrayLike<number>,
    atColumns: readonly Float64Array[],
    choices?: PredictOptions,
  ): Float64Array => {
    const curveValues = standardCurve.predict(at, choices);
    checkLength("Each column of covariates", atColumns[0], curveValues.length, "x");
    return linearPart(atColumns).map((value, i) => rows.units.unscale(value + curveValues[i]));
  };
  const predict = (
    at: number | ArrayLike<number>,
    given: unknown,
    choices?: PredictOptions,
  ): number | Float64Array => {
    const isOne = typeof at !== "object" || at === null;
    const asRows = isOne ? (typeof given === "object" ? given : [given]) : given;
    const atColumns = readNewRows(
      "covariates",
      asRows,
      columns.length,
      !isOne && columns.length === 1,
    ).columns;
    const values = valuesAt(isOne ? [at] : at, atColumns, choices);
    return isOne ? values[0] : values;
  };

  const coefficients = best.coefficients.map((value, j) =>
    timesPowerOfTwo(value, rows.units.finiteExponent - units[j].finiteExponent),
  );
  const [atZero] = linearPart(columns.map(() => new Float64Array(1)));
  const knots = { x: knotX.slice(), y: best.fit.values.map((value) => rows.units.unscale(value + atZero)) };
  checkRepresentable("The coefficient of covariate", coefficients);
  checkRepresentable("The curve at knot", knots.y);
  const compared = compareWith(
    rows.y,
    rows.callerWeights,
    valuesAt(data.x, columns, { extrapolate: "extend" }),
  );
  return {
    coefficients,
    curve: new SavedCurve({ ...summary, sse: compared.sse, knots }),
    ...compared,
    degreesOfFreedom: best.fit.degreesOfFreedom + best.rank,
    iterations: best.iterations,
    status,
    certificate,
    predict: predict as PartialLinearModel["predict"],
  };
}

/** The coefficients when the curve is only a constant or a line. It refuses collinear covariates. */
function fitWithoutBends({ shape, data, covariates, lengths }: PartialLinearProblem): Float64Array {
  const signs = SHAPE_SIGNS[shape];
  const unexplained = residualsOn(linealityOf(signs, data.points), data.rows);
  const reduced = reduceColumns(
    covariates.map(unexplained),
    unexplained(data.rows.values),
    data.rows.weights,
  );
  const collinear = reduced.findCollinear(lengths);
  if (!collinear) return solveUpper(reduced.triangle, reduced.target);
  const holdsLines = signs.slope === 0 && lengths[collinear.column] > 0;
  throw collinearityError("covariates", collinear, [
    `the curve's own ${holdsLines ? "straight line in x" : "intercept"}`,
  ]);
}

function checkCurveCannotAbsorb({ shape, data, covariates, lengths }: PartialLinearProblem): void {
  covariates.forEach((column, j) => {
    for (const sign of [1, -1]) {
      const { sse } = fitShapeTo(
        shape,
        data,
        column.map((value) => sign * value),
      );
      if (Math.sqrt(sse) > COLLINEAR_ANGLE * lengths[j]) continue;
      throw new ConeRegressionError(
        "invalid-value",
        `Column ${j} of covariates is collinear with the curve: ${sign > 0 ? "it" : "its negative"} is ` +
          `itself ${shape} in x, so its coefficient cannot be determined. Leave it out.`,
      );
    }
  });
}

/** The curve's own certificate, and that the residuals are orthogonal to every covariate. */
function certify({ shape, data, covariates, lengths }: PartialLinearProblem, best: Profile): Certificate {
  const { weights, values } = data.rows;
  // What the covariates leave can be far smaller than y, and the measures are relative to y.
  const size = Math.max(maxAbs(values), maxAbs(best.sample.y));
  const ofCurve = certifyCurve(shape, { ...best.sample, leastY: -size, mostY: size }, best.fit, best.curve);
  const reach = size * Math.sqrt(weights.reduce((sum, weight) => sum + weight, 0));
  const leaning = covariates.map((column, j) =>
    share(Math.abs(weightedDot(column, best.residuals, weights)), lengths[j] * reach),
  );
  return { ...ofCurve, stationarity: Math.max(ofCurve.stationarity, ...leaning) };
}
