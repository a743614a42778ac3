import { type Bounds, clamp } from "../../algorithms/shape/bounded.js";
import type { Shape } from "../../cones/shape.js";
import { ConeRegressionError } from "../../input/error.js";
import { readBound } from "../../input/vectors.js";
import type { ModelFit } from "../../solve/weighted-projection.js";
import { curveAt, type Knots, type ShapeProjection } from "../../terms/shape-term.js";
import { evaluateAt, type Extrapolation, type PredictOptions, readPredictOptions } from "../extrapolation.js";
import { SavedModel, type Summary, writeSavedModel } from "../saved-model.js";

/** @internal */
export type CurveFields = Pick<SavedCurve, "shape" | "knots"> & { readonly bounds?: Bounds };

/** @internal */
export const CURVE_FORMAT_VERSION = 1;

/**
 * A curve without the data that it was fitted to: what `JSON.stringify` keeps, and `loadCurve` gives back.
 *
 * @example
 * ```ts
 * import { fit, loadCurve, type SavedCurve } from "cone-regression";
 *
 * const saved: SavedCurve = loadCurve(JSON.stringify(fit([1, 2, 3], [1, 4, 5], { shape: "concave" })));
 * console.log(saved.knots.x, saved.predict(2.5));
 * ```
 */
export class SavedCurve extends SavedModel {
  readonly shape: Shape | "unimodal";
  /** The curve is straight between them. */
  readonly knots: Knots;
  /** No fitted value or prediction is below it. Without a bound it is −Infinity. */
  readonly lower: number;
  /** No fitted value or prediction is above it. Without a bound it is Infinity. */
  readonly upper: number;

  /** @internal */
  constructor({ shape, knots, bounds }: CurveFields, summary: Summary, extrapolate: Extrapolation) {
    super(summary, extrapolate);
    this.shape = shape;
    this.knots = knots;
    this.lower = bounds?.lower ?? -Infinity;
    this.upper = bounds?.upper ?? Infinity;
  }

  /**
   * The curve's value at x, in O(log knots). Beyond the data a convex or concave curve carries its end segment
   * on, as far as its bounds allow, and any other stays level.
   */
  predict(x: number, options?: PredictOptions): number;
  predict(x: ArrayLike<number>, options?: PredictOptions): Float64Array;
  predict(x: number | ArrayLike<number>, options?: PredictOptions): number | Float64Array {
    const extrapolate = readPredictOptions(options, this.extrapolate);
    return evaluateAt(x, this.knots.x, extrapolate, (at) => clamp(curveAt(this, at), this));
  }

  /** What `JSON.stringify` writes, and `loadCurve` reads. */
  toJSON(): Record<string, unknown> {
    const own = {
      shape: this.shape,
      ...(this.lower > -Infinity && { lower: this.lower }),
      ...(this.upper < Infinity && { upper: this.upper }),
      knots: { x: Array.from(this.knots.x), y: Array.from(this.knots.y) },
    };
    return writeSavedModel("curve", CURVE_FORMAT_VERSION, own, this);
  }
}

/**
 * A fitted curve: a broken line through its knots, with its value at each of the caller's rows.
 *
 * @example
 * ```ts
 * import { type Curve, fit } from "cone-regression";
 *
 * const curve: Curve = fit([1, 2, 3, 4, 5], [2, 4, 5, 3, 4], { shape: "concave" });
 * console.log(curve.fitted, curve.knots.x, curve.predict(2.5), curve.status);
 * ```
 */
export class Curve extends SavedCurve implements ModelFit {
  /** In the caller's order. */
  readonly fitted: Float64Array;
  /** y − fitted, in the caller's order. */
  readonly residuals: Float64Array;

  /** @internal */
  constructor(projection: ShapeProjection, extrapolate: Extrapolation) {
    const { shape, bounds } = projection;
    const knots = projection.knots();
    const report = projection.report();
    super({ shape, knots, bounds }, report, extrapolate);
    this.fitted = report.fitted;
    this.residuals = report.residuals;
  }
}

/** @internal The `lower` and `upper` of a fit's options, or nothing where neither bounds anything. */
export function readBounds(options: { lower?: unknown; upper?: unknown }): Bounds | undefined {
  const lower = options.lower === undefined ? -Infinity : readBound("lower", options.lower, -Infinity);
  const upper = options.upper === undefined ? Infinity : readBound("upper", options.upper, Infinity);
  if (lower > upper) {
    throw new ConeRegressionError(
      "infeasible",
      `lower is ${lower}, but must not be above upper, which is ${upper}.`,
    );
  }
  return lower === -Infinity && upper === Infinity ? undefined : { lower, upper };
}
