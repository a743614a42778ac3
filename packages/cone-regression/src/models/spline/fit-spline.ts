import { readShape, type Shape, SHAPE_SIGNS } from "../../cones/shape.js";
import { ConeRegressionError, describe } from "../../input/error.js";
import { checkOptionNames } from "../../input/options.js";
import { checkNumber } from "../../input/vectors.js";
import { type Extrapolation, readExtrapolation } from "../extrapolation.js";
import { readCurveRows } from "../standard/grouped-rows.js";
import { compareWith, confirm } from "../standard/response.js";
import { chooseBasis } from "./knots.js";
import { certifySpline } from "./spline-certificate.js";
import { SplineFunction } from "./spline-function.js";
import { PenalisedProblem, solveByCrossValidation, SplineProblem } from "./spline-problem.js";
import { Spline } from "./spline.js";

const MAX_PENALTY = 1e12;

/** The options of `fitSpline`. */
export interface SplineOptions {
  readonly shape: Shape;
  /** One for each row, none negative. A row of weight 0 is ignored, but still gets a fitted value. */
  readonly weights?: ArrayLike<number>;
  /**
   * The positions of the inner knots, or how many to put at quantiles of the distinct x. A number is lowered
   * to what the data can determine. The default is 2.5 m^0.2 − 1, rounded, for m distinct x.
   */
  readonly knots?: number | ArrayLike<number>;
  /**
   * The price of roughness: this times ∫ f″² is added to the weighted mean of the squared residuals, with x
   * rescaled to run from 0 to 1. It has no units; 1e-6 is light and 1 gives nearly a line. "gcv" chooses it by
   * generalised cross-validation. The default is 0.
   */
  readonly penalty?: number | "gcv";
  /** What `predict` gives beyond the data. The default is "extend". */
  readonly extrapolate?: Extrapolation;
}

/**
 * The smooth curve of a given shape that is nearest to the data: a quadratic spline for "increasing" and
 * "decreasing", and a cubic one for the other shapes. The shape holds at every x, not only at the data.
 * The time is linear in the number of rows, and cubic in the number of knots.
 *
 * @category Splines
 * @example
 * ```ts
 * import { fitSpline } from "cone-regression";
 *
 * const x = [1, 2, 3, 4, 5, 6, 7, 8];
 * const y = [1.1, 2.9, 4.2, 4.8, 5.6, 5.7, 6.1, 6];
 * const spline = fitSpline(x, y, { shape: "increasing-concave" });
 * console.log(spline.predict(2.5), spline.derivative(2.5), spline.confidenceInterval(2.5));
 * ```
 */
export function fitSpline(x: ArrayLike<number>, y: ArrayLike<number>, options: SplineOptions): Spline {
  checkOptionNames("fitSpline", options ?? {}, ["shape", "weights", "knots", "penalty", "extrapolate"]);
  const shape = readShape(options?.shape);
  const signs = SHAPE_SIGNS[shape];
  const extrapolate = readExtrapolation(options.extrapolate);
  const penalty = readPenalty(options.penalty);
  const data = readCurveRows(x, y, options.weights);
  const basis = chooseBasis(options.knots, data.points, signs.curvature === 0 ? 2 : 3, penalty !== 0);

  const problem = new SplineProblem(basis, signs, data);
  const solution =
    penalty === "gcv" ? solveByCrossValidation(problem) : new PenalisedProblem(problem, penalty).solve();
  const curve = new SplineFunction(shape, basis, problem.coefficients(solution.amounts), data.rows.units);
  const certificate = certifySpline(signs, data, solution, curve.coefficients);
  return new Spline(curve, solution, {
    ...compareWith(
      data.rows.y,
      data.rows.callerWeights,
      data.x.map((at) => curve.value(at)),
    ),
    degreesOfFreedom: solution.degreesOfFreedom,
    status: confirm(solution.status, certificate),
    certificate,
    extrapolate,
  });
}

function readPenalty(penalty: unknown = 0): number | "gcv" {
  if (penalty === "gcv") return penalty;
  if (typeof penalty === "number") {
    checkNumber("penalty", penalty);
    if (penalty >= 0 && penalty <= MAX_PENALTY) return penalty;
  }
  throw new ConeRegressionError(
    "invalid-value",
    `penalty is ${describe(penalty)}, but must be "gcv" or a number from 0 to ${MAX_PENALTY.toExponential()}.`,
  );
}
