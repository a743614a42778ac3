import type { ShapeSigns } from "../../cones/shape.js";
import { dot, maxAbs } from "../../numeric/vector.js";
import type { Certificate } from "../../solve/result.js";
import type { CurveRows } from "../standard/grouped-rows.js";
import { share } from "../standard/response.js";
import type { BSplines } from "./b-splines.js";
import type { SplineSolution } from "./spline-problem.js";

/**
 * Checks a spline against the conditions for optimality, from the rows and its B-spline coefficients. The
 * multiplier of an edge is how fast adding some of it would raise the objective.
 */
export function certifySpline(
  signs: ShapeSigns,
  data: CurveRows,
  { problem, amounts }: Pick<SplineSolution, "problem" | "amounts">,
  coefficients: Float64Array,
): Certificate {
  const { basis, generators, freeCount, roughness } = problem.base;
  const pull = pullOfResiduals(data, basis, coefficients);
  const totalWeight = data.rows.groupWeights.reduce((sum, weight) => sum + weight, 0);
  const size = Math.max(maxAbs(data.rows.values), maxAbs(coefficients));
  const bends = Float64Array.from(roughness, (row) => dot(row, amounts));
  const bendSizes = Float64Array.from(roughness, (row) => dot(row.map(Math.abs), amounts.map(Math.abs)));
  const multipliers = Float64Array.from(generators, (generator, k) => {
    const column = Float64Array.from(roughness, (row) => problem.penalty * row[k]);
    const terms = totalWeight * size + dot(column.map(Math.abs), bendSizes);
    return terms === 0 ? 0 : (dot(column, bends) - dot(generator.coefficients, pull)) / terms;
  });
  const ofEdges = multipliers.subarray(freeCount);
  return {
    feasibility: share(worstViolation(signs, basis, coefficients), size),
    dualFeasibility: Math.max(0, ...ofEdges.map((multiplier) => -multiplier)),
    stationarity: maxAbs(multipliers.subarray(0, freeCount)),
    complementarity: maxAbs(ofEdges.map((multiplier, k) => (amounts[freeCount + k] > 0 ? multiplier : 0))),
  };
}

/** Σ w × residual × B-spline, for each B-spline. */
function pullOfResiduals(
  { points, rows }: CurveRows,
  basis: BSplines,
  coefficients: Float64Array,
): Float64Array {
  const means = rows.pool(rows.values);
  const pull = new Float64Array(basis.size);
  const values = new Float64Array(basis.degree + 1);
  for (let i = 0; i < points.length; i++) {
    const piece = basis.pieceOf(points[i]);
    basis.evaluate(piece, points[i], values);
    let residual = means[i];
    for (let k = 0; k < values.length; k++) residual -= values[k] * coefficients[piece + k];
    for (let k = 0; k < values.length; k++) pull[piece + k] += rows.groupWeights[i] * residual * values[k];
  }
  return pull;
}

/** How far the control polygon is from having the shape. */
export function worstViolation(
  { slope, curvature }: ShapeSigns,
  basis: BSplines,
  coefficients: Float64Array,
): number {
  let worst = 0;
  for (let k = 0; k + 1 < coefficients.length; k++) {
    worst = Math.max(worst, -slope * (coefficients[k + 1] - coefficients[k]));
    if (k === 0) continue;
    const along = basis.side(k - 1) / (basis.side(k - 1) + basis.side(k));
    const chord = along * (coefficients[k + 1] - coefficients[k - 1]);
    worst = Math.max(worst, curvature * (coefficients[k] - coefficients[k - 1] - chord));
  }
  return worst;
}
