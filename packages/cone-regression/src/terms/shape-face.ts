import { fractionAlong } from "../algorithms/broken-line.js";
import type { KnotFit } from "../algorithms/sample.js";
import type { ShapeSigns } from "../cones/shape.js";
import type { GroupedRows } from "./grouped-rows.js";

/** The broken lines on some nodes: the value at point i lies `fractions[i]` of the way on from `nodes[i]`. */
export interface Face {
  readonly nodes: Int32Array;
  readonly fractions: Float64Array;
}

/** The curves that have a fit's knots, and that are level wherever it is held level. */
export function faceOf(
  { slope, curvature }: ShapeSigns,
  x: Float64Array,
  { indices, values }: KnotFit,
): Face {
  const nodes = new Int32Array(x.length);
  const fractions = new Float64Array(x.length);
  let node = 0;
  for (let k = 0; k + 1 < indices.length; k++) {
    const [start, end] = [indices[k], indices[k + 1]];
    const isLevel = slope !== 0 && values[k] === values[k + 1];
    nodes.fill(node, start, end);
    if (isLevel) continue;
    for (let i = start; i < end && curvature !== 0; i++) fractions[i] = fractionAlong(x[start], x[end], x[i]);
    node++;
  }
  nodes[x.length - 1] = node;
  return { nodes, fractions };
}

/** The curves that a shape allows together with their negatives: the constants, or the straight lines. */
export function linealityOf({ slope }: ShapeSigns, x: Float64Array): Face {
  const last = x.length - 1;
  const nodes = new Int32Array(x.length);
  if (slope !== 0 || last === 0) return { nodes, fractions: new Float64Array(x.length) };
  nodes[last] = 1;
  return { nodes, fractions: x.map((value, i) => (i === last ? 0 : fractionAlong(x[0], x[last], value))) };
}

/** What the best curve on a face leaves of any values at the rows. Its equations are tridiagonal: O(n). */
export function residualsOn(
  { nodes, fractions }: Face,
  rows: GroupedRows,
): (values: Float64Array) => Float64Array {
  const weights = rows.groupWeights;
  const size = nodes[nodes.length - 1] + 1;
  const [left, right, mixed] = Array.from({ length: 3 }, () => new Float64Array(size + 1));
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

  const removeFit = (values: Float64Array): Float64Array => {
    const means = rows.pool(values);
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
    return rows.subtract(values, means);
  };
  // A second pass takes out what uneven weights cost the first.
  return (values) => removeFit(removeFit(values));
}
