import { readShape, type Shape, SHAPE_SIGNS } from "../../cones/shape.js";
import { ConeRegressionError } from "../../input/error.js";
import { checkOptionNames } from "../../input/options.js";
import { checkNumber } from "../../input/vectors.js";
import { unitOf } from "../../numeric/scaling.js";
import { curveAt } from "../../terms/shape-term.js";
import type { Curve } from "../curve/curve.js";
import { fit, type FitOptions } from "../curve/fit.js";
import {
  evaluateAt,
  type Extrapolation,
  type PredictOptions,
  readExtrapolation,
  readPredictOptions,
} from "../extrapolation.js";
import {
  RunningConcave,
  type RunningFit,
  RunningIncreasing,
  SMALLEST,
} from "../../algorithms/shape/running-fit.js";

/** The running fit starts again, in new units, when a size has outgrown its unit by this factor. */
const HEADROOM = 2 ** 32;

/** The span of x, the farthest y from the first, and the heaviest weight. */
interface Sizes {
  x: number;
  y: number;
  weight: number;
}

const distance = (a: number, b: number): number => Math.min(Math.abs(a - b), Number.MAX_VALUE);

/**
 * A fit that stays exact as observations arrive: it predicts what `fit` would on everything pushed so far.
 *
 * For x in order, a push costs O(1) on average for a monotone shape, and about O(log n) for a curved one.
 * Tied and out-of-order x are fitted exactly too, at up to the cost of a refit. Memory is O(n).
 *
 * @category Curves
 * @example
 * ```ts
 * import { OnlineFit } from "cone-regression";
 *
 * const stream = new OnlineFit({ shape: "concave" });
 * [2, 4, 5, 3, 4].forEach((y, x) => stream.push(x, y));
 * console.log(stream.predict(2)); // 4.5
 * stream.push(5, 5);
 * console.log(stream.predict(2), stream.curve().knots); // 4.1, { x: [0, 1, 5], y: [2, 4, 4.4] }
 * ```
 */
export class OnlineFit {
  readonly shape: Shape;
  private readonly extrapolate: Extrapolation;
  /** Turns y so that the shape is concave or, if it has no curvature, increasing. */
  private readonly sign: number;
  private readonly rows = { x: [] as number[], y: [] as number[], weights: [] as number[] };
  /** The least and the greatest x of the rows that have weight. */
  private readonly ends = Float64Array.of(Infinity, -Infinity);
  private centre = 0;
  private readonly sizes: Sizes = { x: 0, y: 0, weight: 0 };
  private limits: Sizes = { x: 0, y: 0, weight: 0 };
  private yUnit = 1;
  private weightUnit = 1;
  /** Absent once the weights are some 60 orders of magnitude apart. */
  private running: RunningFit | undefined;
  /** Where the running fit cannot vouch for itself, predictions come from a refit. */
  private isVouchedFor = false;
  private refit: Curve | undefined;

  constructor(options: Pick<FitOptions, "shape" | "extrapolate">) {
    checkOptionNames("OnlineFit", options ?? {}, ["shape", "extrapolate"]);
    this.shape = readShape(options?.shape);
    this.extrapolate = readExtrapolation(options.extrapolate);
    const { slope, curvature } = SHAPE_SIGNS[this.shape];
    this.sign = curvature === 0 ? slope : -curvature;
  }

  /** The number of observations pushed. */
  get count(): number {
    return this.rows.x.length;
  }

  /** Adds an observation. One that is refused leaves the stream as it was. */
  push(x: number, y: number, weight: number = 1): void {
    checkNumber("x", x);
    checkNumber("y", y);
    checkNumber("weight", weight);
    if (weight < 0) {
      throw new ConeRegressionError("invalid-weight", `weight is ${weight}, but must not be negative.`);
    }
    const { rows, sizes, limits, ends } = this;
    rows.x.push(x);
    rows.y.push(y);
    rows.weights.push(weight);
    if (weight === 0) return;

    if (sizes.weight === 0) this.centre = y;
    ends[0] = Math.min(ends[0], x);
    ends[1] = Math.max(ends[1], x);
    sizes.x = distance(ends[0], ends[1]);
    sizes.y = Math.max(sizes.y, distance(y, this.centre));
    sizes.weight = Math.max(sizes.weight, weight);
    this.refit = undefined;
    if (sizes.x > limits.x || sizes.y > limits.y || sizes.weight > limits.weight) this.restart();
    else this.follow(x, y, weight);
  }

  /** The present curve's value at x, as `Curve.predict` gives it. O(log n). */
  predict(x: number, options?: PredictOptions): number;
  predict(x: ArrayLike<number>, options?: PredictOptions): Float64Array;
  predict(x: number | ArrayLike<number>, options?: PredictOptions): number | Float64Array {
    this.checkHasData();
    return evaluateAt(x, this.ends, readPredictOptions(options, this.extrapolate), this.valueAt);
  }

  /**
   * The present curve, with `fitted` and `residuals` in the order of the pushes. Later pushes leave it as it
   * is. It visits every row, at the cost of a call to `fit`.
   */
  curve(): Curve {
    this.checkHasData();
    const { x, y, weights } = this.rows;
    return fit(x, y, { shape: this.shape, weights, extrapolate: this.extrapolate });
  }

  private readonly valueAt = (x: number): number => {
    if (!this.running || !this.isVouchedFor) return curveAt((this.refit ??= this.curve()), x);
    const offset = this.sign * this.running.valueAt(x);
    return (this.centre / this.yUnit + offset) * this.yUnit;
  };

  private checkHasData(): void {
    if (this.sizes.weight === 0) {
      throw new ConeRegressionError(
        "no-data",
        "Nothing with a positive weight has been pushed: there is no data.",
      );
    }
  }

  private follow(x: number, y: number, weight: number): void {
    const offset = this.sign * (y / this.yUnit - this.centre / this.yUnit);
    const share = weight / this.weightUnit;
    if (share < SMALLEST) this.running = undefined;
    this.isVouchedFor = this.running?.add(x, offset, share) ?? false;
  }

  private restart(): void {
    const { rows, sizes } = this;
    const { slope, curvature } = SHAPE_SIGNS[this.shape];
    this.limits = { x: HEADROOM * sizes.x, y: HEADROOM * sizes.y, weight: HEADROOM * sizes.weight };
    this.yUnit = unitOf(sizes.y || Math.abs(this.centre));
    this.weightUnit = unitOf(sizes.weight);
    const xUnit = unitOf(sizes.x || Math.abs(this.ends[0]));
    this.running = curvature === 0 ? new RunningIncreasing() : new RunningConcave(this.sign * slope, xUnit);
    rows.weights.forEach((weight, row) => {
      if (weight > 0) this.follow(rows.x[row], rows.y[row], weight);
    });
  }
}
