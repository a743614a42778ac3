import { valuesAt } from "../../algorithms/broken-line.js";
import { type KnotFit, type Sample, sampleOf } from "../../algorithms/sample.js";
import { solveShape } from "../../algorithms/shape/solve-shape.js";
import type { Shape } from "../../cones/shape.js";
import { weightedDot } from "../../numeric/vector.js";
import type { CurveRows } from "./grouped-rows.js";

/** The best curve of a shape through some values at the rows. */
export interface ShapedFit {
  readonly sample: Sample;
  readonly fit: KnotFit;
  /** One for each distinct x. */
  readonly curve: Float64Array;
  readonly residuals: Float64Array;
  readonly sse: number;
}

/** `start` is an earlier fit to similar values, which saves time. */
export function fitShapeTo(
  shape: Shape,
  { points, rows }: CurveRows,
  values: Float64Array,
  start?: KnotFit,
): ShapedFit {
  const sample = sampleOf(points, rows.pool(values), rows.groupWeights);
  const fit = solveShape(shape, sample, start?.indices);
  const curve = valuesAt(fit, points);
  const residuals = rows.subtract(values, curve);
  return { sample, fit, curve, residuals, sse: weightedDot(residuals, residuals, rows.weights) };
}
