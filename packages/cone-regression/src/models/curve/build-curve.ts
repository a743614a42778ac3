import { valuesAt } from "../../algorithms/broken-line.js";
import type { KnotFit } from "../../algorithms/sample.js";
import type { Shape } from "../../cones/shape.js";
import { ConeRegressionError } from "../../input/error.js";
import type { Certificate } from "../../solve/result.js";
import { assessCurve } from "../../solve/shape-certificate.js";
import type { Extrapolation } from "../extrapolation.js";
import type { Observations } from "../observations.js";
import { Curve, curveAt } from "./curve.js";

/** A solved sample, as `buildCurve` needs it. */
export interface Solution {
  readonly shape: Curve["shape"];
  readonly fit: KnotFit;
  /** From `valuesAt(fit, sample.x)`. The curve may keep it. */
  readonly fitted: Float64Array;
  readonly certificate: Certificate;
  /** The sample's, if they are known already. The curve may keep them. */
  readonly residuals?: Float64Array;
  readonly sse?: number;
}

/** Carries a solution back to the caller's rows. */
export function buildCurve(rows: Observations, solution: Solution, extrapolate: Extrapolation): Curve {
  const { shape, fit, certificate } = solution;
  const { degreesOfFreedom, status } = fit;
  const knots = { x: knotPositions(fit, rows.sample.x), y: fit.values };
  let { fitted, residuals, sse } = solution;
  if (rows.pointOfRow) fitted = valuesAtRows(rows.x, rows.pointOfRow, fitted, { shape, knots });
  if (rows.pointOfRow || residuals === undefined || sse === undefined) {
    residuals = new Float64Array(fitted.length);
    sse = writeResiduals(residuals, rows, fitted);
  }
  return new Curve(
    { shape, knots, sse, degreesOfFreedom, status, certificate, extrapolate },
    fitted,
    residuals,
  );
}

/** Builds the curve of a fit without bounds. */
export function certifiedCurve(
  shape: Shape,
  rows: Observations,
  fit: KnotFit,
  extrapolate: Extrapolation,
): Curve {
  const fitted = valuesAt(fit, rows.sample.x);
  const { certificate, residuals, sse } = assessCurve(shape, rows.sample, fit, fitted);
  return buildCurve(rows, { shape, fit, fitted, certificate, residuals, sse }, extrapolate);
}

function knotPositions({ indices, values }: KnotFit, x: Float64Array): Float64Array {
  const positions = new Float64Array(indices.length);
  for (let k = 0; k < indices.length; k++) {
    positions[k] = x[indices[k]];
    if (!Number.isFinite(values[k])) {
      throw new ConeRegressionError(
        "out-of-range",
        `The fit at x = ${positions[k]} is beyond the largest number, ${Number.MAX_VALUE}. Scale y down.`,
      );
    }
  }
  return positions;
}

function valuesAtRows(
  x: Float64Array,
  pointOfRow: Int32Array,
  atPoints: Float64Array,
  curve: Pick<Curve, "shape" | "knots">,
): Float64Array {
  const fitted = new Float64Array(x.length);
  for (let row = 0; row < x.length; row++) {
    const point = pointOfRow[row];
    fitted[row] = point < 0 ? curveAt(curve, x[row]) : atPoints[point];
  }
  return fitted;
}

/** Returns their weighted sum of squares. */
function writeResiduals(residuals: Float64Array, { y, weights }: Observations, fitted: Float64Array): number {
  let sse = 0;
  for (let row = 0; row < y.length; row++) {
    const residual = y[row] - fitted[row];
    residuals[row] = residual;
    if (weights === undefined) sse += residual * residual;
    else if (weights[row] > 0) sse += weights[row] * residual * residual;
  }
  return sse;
}
