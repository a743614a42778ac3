import type { ModelFit } from "./result.js";

/**
 * What every model offers: the nearest of its fits to any target, under any weights. Least squares is one such
 * projection, and every other loss is a sequence of them, so a loss needs to know nothing else of a model.
 */
export interface Projector<Result extends WeightedProjection = WeightedProjection> {
  /**
   * Minimises Σ w (target − fitted)². Both vectors have an entry for each row. The weights are all 1 if left
   * out, and a row of weight 0 is ignored but still fitted. `start` is an earlier answer of the same projector,
   * to any target and weights: this warm start can change the time, but not the minimum.
   */
  project(target: Float64Array, weights?: Float64Array, start?: Result): Result;
}

export interface WeightedProjection {
  /** One for each row, in the target's units. */
  readonly fitted: Float64Array;
  /** Checks the KKT conditions, which a sequence of projections needs only for its last. Call it before changing the target. */
  report(): ModelFit;
}

/** The residuals of a fit, and their weighted sum of squares. */
export function compareWith(
  target: Float64Array,
  weights: Float64Array | undefined,
  fitted: Float64Array,
): Pick<ModelFit, "fitted" | "residuals" | "sse"> {
  const residuals = new Float64Array(target.length);
  let sse = 0;
  for (let row = 0; row < target.length; row++) {
    const residual = (residuals[row] = target[row] - fitted[row]);
    if (weights === undefined) sse += residual * residual;
    else if (weights[row] > 0) sse += weights[row] * residual * residual;
  }
  return { fitted, residuals, sse };
}
