import { interpolate } from "../../algorithms/broken-line.js";
import { type Bounds, clamp } from "../../algorithms/shape/bounded.js";
import type { Shape } from "../../cones/shape.js";
import { checkNumber, readVector } from "../../input/vectors.js";
import type { Certificate, Status } from "../../solve/result.js";
import {
  beyondTheData,
  type Extrapolation,
  type PredictOptions,
  readPredictOptions,
} from "../extrapolation.js";
import { envelope } from "../saved-model.js";

/** The corners of a curve, both ends included. x rises strictly. */
export interface Knots {
  readonly x: Float64Array;
  readonly y: Float64Array;
}

/** @internal */
export type CurveFields = Omit<SavedCurve, "predict" | "toJSON" | "lower" | "upper"> & Partial<Bounds>;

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
export class SavedCurve {
  readonly shape: Shape | "unimodal";
  /** The curve is straight between them. */
  readonly knots: Knots;
  /** Σ w (y − fitted)², over the caller's rows. */
  readonly sse: number;
  /** The number of values that the fit was free to choose: its levels, or its knots. */
  readonly degreesOfFreedom: number;
  readonly status: Status;
  readonly certificate: Certificate;
  /** What `predict` gives beyond the data, unless it is told otherwise. */
  readonly extrapolate: Extrapolation;
  /** No fitted value or prediction is below it. Without a bound it is −Infinity. */
  readonly lower: number;
  /** No fitted value or prediction is above it. Without a bound it is Infinity. */
  readonly upper: number;

  /** @internal */
  constructor(fields: CurveFields) {
    this.shape = fields.shape;
    this.knots = fields.knots;
    this.sse = fields.sse;
    this.degreesOfFreedom = fields.degreesOfFreedom;
    this.status = fields.status;
    this.certificate = fields.certificate;
    this.extrapolate = fields.extrapolate;
    this.lower = fields.lower ?? -Infinity;
    this.upper = fields.upper ?? Infinity;
  }

  /**
   * The curve's value at x, in O(log knots). Beyond the data a convex or concave curve carries its end piece
   * on, as far as its bounds allow, and any other stays level.
   */
  predict(x: number, options?: PredictOptions): number;
  predict(x: ArrayLike<number>, options?: PredictOptions): Float64Array;
  predict(x: number | ArrayLike<number>, options?: PredictOptions): number | Float64Array {
    const { knots, extrapolate } = this;
    return predictWith(
      (at) => clamp(curveAt(this, at), this),
      x,
      readPredictOptions(options, extrapolate),
      knots.x[0],
      knots.x[knots.x.length - 1],
    );
  }

  /** What `JSON.stringify` writes, and `loadCurve` reads. */
  toJSON(): Record<string, unknown> {
    return {
      ...envelope("curve", CURVE_FORMAT_VERSION),
      shape: this.shape,
      extrapolate: this.extrapolate,
      ...(this.lower > -Infinity && { lower: this.lower }),
      ...(this.upper < Infinity && { upper: this.upper }),
      knots: { x: Array.from(this.knots.x), y: Array.from(this.knots.y) },
      // JSON has no Infinity.
      sse: this.sse === Infinity ? null : this.sse,
      degreesOfFreedom: this.degreesOfFreedom,
      status: this.status,
      certificate: { ...this.certificate },
    };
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
export class Curve extends SavedCurve {
  /** In the caller's order. */
  readonly fitted: Float64Array;
  /** y − fitted, in the caller's order. */
  readonly residuals: Float64Array;

  /** @internal */
  constructor(fields: CurveFields, fitted: Float64Array, residuals: Float64Array) {
    super(fields);
    this.fitted = fitted;
    this.residuals = residuals;
  }
}

/** @internal A curve's value at any finite x, extended beyond its ends. */
export function curveAt({ shape, knots }: Pick<CurveFields, "shape" | "knots">, at: number): number {
  const { x, y } = knots;
  const last = x.length - 1;
  if (at <= x[0] || at >= x[last]) {
    const end = at <= x[0] ? 0 : last;
    if (last === 0 || shape === "increasing" || shape === "decreasing" || shape === "unimodal") return y[end];
    const inner = end === 0 ? 1 : last - 1;
    return interpolate(x[end], y[end], x[inner], y[inner], at);
  }
  let low = 0;
  let high = last;
  while (high - low > 1) {
    const middle = (low + high) >>> 1;
    if (x[middle] <= at) low = middle;
    else high = middle;
  }
  return interpolate(x[low], y[low], x[high], y[high], at);
}

/** @internal Checks the x of a prediction, and applies the rule for those outside `first` to `last`. */
export function predictWith(
  curve: (x: number) => number,
  x: number | ArrayLike<number>,
  extrapolate: Extrapolation,
  first: number,
  last: number,
): number | Float64Array {
  const valueAt = (value: number, index?: number): number => {
    if (extrapolate === "extend" || (value >= first && value <= last)) return curve(value);
    if (extrapolate === "nan") return NaN;
    throw beyondTheData(index === undefined ? "x" : `x[${index}]`, value, first, last);
  };
  if (typeof x === "object" && x !== null) {
    const values = readVector("x", x);
    for (let i = 0; i < values.length; i++) values[i] = valueAt(values[i], i);
    return values;
  }
  checkNumber("x", x);
  return valueAt(x);
}
