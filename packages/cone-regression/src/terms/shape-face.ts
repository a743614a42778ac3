import { fractionAlong } from "../algorithms/broken-line.js";
import type { BrokenLine } from "../algorithms/sample.js";
import type { ShapeSigns } from "../cones/shape.js";
import { zeroVectors } from "../numeric/vector.js";
import type { CurveRows } from "./grouped-rows.js";

/**
 * What least squares leaves of any values at the rows, among the curves that have a line's knots and are level
 * wherever it is held level. Left out, the line is straight, which gives the constants or the straight lines: the
 * curves that a shape allows together with their negatives. The equations are tridiagonal, so it is O(n).
 */
export function residualsOnFace(
  { slope, curvature }: ShapeSigns,
  { points: x, rows }: CurveRows,
  { indices, values }: BrokenLine = {
    indices: Int32Array.from(new Set([0, x.length - 1])),
    values: new Float64Array(2),
  },
): (values: Float64Array) => Float64Array {
  // The value at point i lies `fractions[i]` of the way from the free value `nodes[i]` to the next.
  const nodes = new Int32Array(x.length);
  const fractions = new Float64Array(x.length);
  let last = 0;
  for (let k = 0; k + 1 < indices.length; k++) {
    const [start, end] = [indices[k], indices[k + 1]];
    nodes.fill(last, start, end);
    if (slope !== 0 && values[k] === values[k + 1]) continue;
    for (let i = start; i < end && curvature !== 0; i++) fractions[i] = fractionAlong(x[start], x[end], x[i]);
    last++;
  }
  nodes[x.length - 1] = last;

  const weights = rows.groupWeights;
  const size = last + 1;
  const [left, right, mixed] = zeroVectors(3, size + 1);
  nodes.forEach((node, i) => {
    const fraction = fractions[i];
    left[node] += weights[i] * (1 - fraction) ** 2;
    mixed[node] += weights[i] * (1 - fraction) * fraction;
    right[node + 1] += weights[i] * fraction ** 2;
  });
  const pivots = new Float64Array(size);
  for (let k = 0; k < size; k++) {
    const taken = k === 0 ? 0 : mixed[k - 1] * (mixed[k - 1] / pivots[k - 1]);
    pivots[k] = left[k] + Math.max(right[k] - taken, Number.EPSILON * right[k]);
  }

  const removeFit = (target: Float64Array): Float64Array => {
    const means = rows.pool(target);
    const heights = new Float64Array(size + 1);
    for (let i = 0; i < means.length; i++) {
      heights[nodes[i]] += weights[i] * means[i] * (1 - fractions[i]);
      heights[nodes[i] + 1] += weights[i] * means[i] * fractions[i];
    }
    for (let k = 1; k < size; k++) heights[k] -= (mixed[k - 1] / pivots[k - 1]) * heights[k - 1];
    for (let k = size - 1; k >= 0; k--) heights[k] = (heights[k] - mixed[k] * heights[k + 1]) / pivots[k];
    for (let i = 0; i < means.length; i++) {
      means[i] = heights[nodes[i]] + fractions[i] * (heights[nodes[i] + 1] - heights[nodes[i]]);
    }
    return rows.subtract(target, means);
  };
  // A second pass takes out what uneven weights cost the first.
  return (target) => removeFit(removeFit(target));
}
