import { interpolate } from "../algorithms/broken-line.js";
import { type BrokenLine, type Sample, sizeOfY } from "../algorithms/sample.js";
import { type Shape, SHAPE_SIGNS, type ShapeSigns } from "../cones/shape.js";
import type { Certificate } from "./result.js";

// V8 compiles one long loop while it runs, into code that boxes its sums, and may then keep that code for good.
const RUN = 1024;

/** What one pass over a sample's residuals gives. */
export interface Assessment {
  readonly certificate: Certificate;
  readonly residuals: Float64Array;
  readonly sse: number;
}

/**
 * Checks a fit against the conditions for optimality, from its knots and fitted values alone. The multipliers
 * are the weighted residuals, accumulated once for a monotone shape and twice for a curved one. Residuals are
 * relative to the largest |y|, weights to their sum, and x to the length of its piece.
 */
export function assessCurve(shape: Shape, sample: Sample, fit: BrokenLine, fitted: Float64Array): Assessment {
  const signs = SHAPE_SIGNS[shape];
  const walk = new ResidualWalk(sample, fitted);
  if (signs.curvature === 0) walk.crossSteps(signs.slope);
  else walk.crossPieces(fit, signs);
  const { residuals, sse, totalWeight } = walk;
  const certificate = {
    feasibility: worstViolation(signs, sample.x, fit) * walk.perSize,
    dualFeasibility: walk.mostNegative / totalWeight,
    stationarity: Math.abs(walk.shear) / totalWeight,
    complementarity: walk.onSlackRows / totalWeight,
  };
  return { certificate, residuals, sse };
}

export const certifyCurve = (
  shape: Shape,
  sample: Sample,
  fit: BrokenLine,
  fitted: Float64Array,
): Certificate => assessCurve(shape, sample, fit, fitted).certificate;

/** Goes through the points from left to right. Its two inner loops are much of the time of a fit, so each is written out. */
class ResidualWalk {
  readonly residuals: Float64Array;
  readonly perSize: number;
  sse = 0;
  totalWeight: number;
  /** The sum of the weighted residuals so far. */
  shear = 0;
  /** The sizes of the worst multipliers: below zero, and of a constraint that is not tight. */
  mostNegative = 0;
  onSlackRows = 0;
  private readonly perWeight: number;
  /** Of the current piece: a factor on x, its signed length, and its latest and least multipliers. */
  private scale = 1;
  private length = 1;
  private multiplier = 0;
  private least = 0;

  constructor(
    private readonly sample: Sample,
    private readonly fitted: Float64Array,
  ) {
    this.residuals = new Float64Array(fitted.length);
    this.perSize = 1 / Math.max(sizeOfY(sample), 1e-300);
    this.perWeight = 1 / Math.max(sample.mostWeight, 1e-300);
    this.totalWeight = sample.weights ? 0 : fitted.length;
  }

  /** Takes in all the points of a monotone fit. */
  crossSteps(slope: number): void {
    const n = this.fitted.length;
    for (let start = 0; start < n; start += RUN) this.crossLevelRun(start, Math.min(start + RUN, n), slope);
  }

  /** Takes in the points `start` to `end − 1` of a monotone fit. */
  private crossLevelRun(start: number, end: number, slope: number): void {
    const { y, weights } = this.sample;
    const { fitted, residuals, perSize, perWeight } = this;
    let { sse, shear, totalWeight, mostNegative, onSlackRows } = this;
    for (let i = start, level = fitted[Math.max(start - 1, 0)]; i < end; i++) {
      const multiplier = slope * shear;
      if (-multiplier > mostNegative) mostNegative = -multiplier;
      if (fitted[i] !== level && Math.abs(multiplier) > onSlackRows) onSlackRows = Math.abs(multiplier);
      level = fitted[i];
      const residual = y[i] - level;
      const load = y[i] * perSize - level * perSize;
      residuals[i] = residual;
      if (weights === undefined) {
        sse += residual * residual;
        shear += load;
      } else {
        sse += weights[i] * residual * residual;
        shear += weights[i] * perWeight * load;
        totalWeight += weights[i] * perWeight;
      }
    }
    this.sse = sse;
    this.shear = shear;
    this.totalWeight = totalWeight;
    this.mostNegative = mostNegative;
    this.onSlackRows = onSlackRows;
  }

  /** Takes in all the points of a curved fit. */
  crossPieces({ indices, values }: BrokenLine, { slope, curvature }: ShapeSigns): void {
    for (let k = 0; k + 1 < indices.length; k++) {
      const isHeld = slope !== 0 && values[k] === values[k + 1];
      this.crossPiece(indices[k], indices[k + 1], curvature, isHeld ? slope : 0);
    }
    this.crossLevelRun(this.fitted.length - 1, this.fitted.length, 0);
  }

  /** Takes in the points `start` to `end − 1`. `heldSlope` is the sign that holds the piece level, if any does. */
  private crossPiece(start: number, end: number, curvature: number, heldSlope: number): void {
    const { x } = this.sample;
    // Halving keeps the widest spans finite, but would round the narrowest.
    this.scale = x[end] - x[start] === Infinity ? 0.5 : 1;
    this.length = -curvature * (this.scale * x[end] - this.scale * x[start]);
    this.multiplier = this.least = 0;
    for (let from = start; from < end; from += RUN) this.crossCurvedRun(from, Math.min(from + RUN, end));
    const { multiplier } = this;
    // A level first piece has its multipliers anchored at its end, not at its start.
    const least = heldSlope === curvature ? this.least - multiplier : this.least;
    if (-least > this.mostNegative) this.mostNegative = -least;
    if (heldSlope === 0 && Math.abs(multiplier) > this.onSlackRows) this.onSlackRows = Math.abs(multiplier);
  }

  /** Takes in the points `start` to `end − 1` of the current piece. */
  private crossCurvedRun(start: number, end: number): void {
    const { x, y, weights } = this.sample;
    const { fitted, residuals, perSize, perWeight, scale, length } = this;
    let { sse, shear, totalWeight, multiplier, least } = this;
    for (let i = start, here = scale * x[start]; i < end; i++) {
      const residual = y[i] - fitted[i];
      const load = y[i] * perSize - fitted[i] * perSize;
      residuals[i] = residual;
      if (weights === undefined) {
        sse += residual * residual;
        shear += load;
      } else {
        sse += weights[i] * residual * residual;
        shear += weights[i] * perWeight * load;
        totalWeight += weights[i] * perWeight;
      }
      const next = scale * x[i + 1];
      multiplier += shear * ((next - here) / length);
      here = next;
      if (multiplier < least) least = multiplier;
    }
    this.sse = sse;
    this.shear = shear;
    this.totalWeight = totalWeight;
    this.multiplier = multiplier;
    this.least = least;
  }
}

/** Between knots the fit is straight, so only a knot can break the shape. */
function worstViolation(signs: ShapeSigns, x: Float64Array, { indices, values }: BrokenLine): number {
  let worst = 0;
  for (let k = 1; k < indices.length; k++) {
    const fall = signs.slope * values[k - 1] - signs.slope * values[k];
    if (fall > worst) worst = fall;
    if (signs.curvature === 0 || k + 1 === indices.length) continue;
    const chord = interpolate(
      x[indices[k - 1]],
      values[k - 1],
      x[indices[k + 1]],
      values[k + 1],
      x[indices[k]],
    );
    worst = Math.max(worst, signs.curvature * (values[k] - chord));
  }
  return worst;
}
