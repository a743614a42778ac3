import { Partition } from "../../algorithms/isotonic/partition.js";
import { type Arcs, arcsOf, coneOfOrder, type Order } from "../../cones/order-graph.js";
import { DoubleDoubleVector } from "../../numeric/double-double.js";
import { scaleWeights, unitOf } from "../../numeric/scaling.js";
import { indicesWhere, maxAbs } from "../../numeric/vector.js";
import { certify } from "../../solve/certificate.js";
import { ScaledProjection } from "../../solve/scaled-projection.js";
import type { Curve } from "../curve/curve.js";

/** What every model reports of its fit to the caller's rows. */
export type RowFit = Pick<
  Curve,
  "fitted" | "residuals" | "sse" | "degreesOfFreedom" | "status" | "certificate"
>;

/** Checked observations, each at one node of an order. A node may have any number of them. */
export interface OrderedRows {
  readonly order: Order;
  readonly nodeOfRow: Int32Array;
  readonly y: Float64Array;
  readonly weights: Float64Array;
}

/** The rows pooled by node, in units near 1. A node with no data has weight 0 and mean 0. */
export interface PooledNodes {
  readonly means: Float64Array;
  readonly totals: Float64Array;
  /** The caller's y is this times a mean. */
  readonly yUnit: number;
}

export function poolNodes({ order: { size }, nodeOfRow, y, weights }: OrderedRows): PooledNodes {
  const yUnit = unitOf(maxAbs(y.filter((_, row) => weights[row] > 0)));
  const scaled = scaleWeights(weights).values;
  const sums = DoubleDoubleVector.zeros(2 * size);
  nodeOfRow.forEach((node, row) => {
    if (weights[row] === 0) return;
    sums.addProduct(node, scaled[row], y[row] / yUnit);
    sums.add(size + node, scaled[row], 0);
  });
  const totals = sums.high.slice(size);
  return {
    means: totals.map((total, node) => (total > 0 ? sums.ratio(node, size + node) : 0)),
    totals,
    yUnit,
  };
}

/** The least-squares value at every node, with or without data, and what that makes of the rows. */
export function fitOrder(
  rows: OrderedRows,
  { means, totals, yUnit }: PooledNodes,
): { values: Float64Array; fit: RowFit } {
  const { order, nodeOfRow, y, weights } = rows;
  const partition = new Partition(order, means, totals);
  partition.splitAll();
  const { point, multipliers } = partition.state();
  const arcs = arcsOf(order);
  const occupied = indicesWhere(order.size, (node) => totals[node] > 0);
  if (occupied.length < order.size) fillEmptyNodes(arcs, occupied, point);

  // An empty node is certified as if it held its own value, which adds no residual at any weight.
  const heaviest = maxAbs(totals);
  const certified = new ScaledProjection({
    y: means.map((mean, node) => (totals[node] > 0 ? mean : point[node])),
    weights: totals.map((total) => total || heaviest),
    cone: coneOfOrder(order),
  });
  const values = point.map((value) => value * yUnit);
  const fitted = y.map((_, row) => values[nodeOfRow[row]]);
  const residuals = y.map((value, row) => value - fitted[row]);
  const fit: RowFit = {
    fitted,
    residuals,
    sse: weights.reduce(
      (sum, weight, row) => (weight > 0 ? sum + weight * residuals[row] * residuals[row] : sum),
      0,
    ),
    degreesOfFreedom: countLevels(arcs, occupied, point),
    status: partition.isExact ? "optimal" : "stalled",
    certificate: certify(certified, { point, multipliers }),
  };
  return { values, fit };
}

/** Halfway, without overflow. It never falls when either argument rises. */
export const midpoint = (a: number, b: number): number => (a === b ? a : a / 2 + b / 2);

/** Walks from `source` to each neighbour that `enters` accepts, and on from there. */
function spread(
  { start, neighbour }: Arcs,
  source: number,
  enters: (node: number, arc: number) => boolean,
): void {
  const stack = [source];
  for (let node = stack.pop(); node !== undefined; node = stack.pop()) {
    for (let arc = start[node]; arc < start[node + 1]; arc++) {
      if (enters(neighbour[arc], arc)) stack.push(neighbour[arc]);
    }
  }
}

/**
 * Puts each empty node halfway between the highest fitted value below it and the lowest above it, or the
 * extreme of them all where it has none. Both rise along the order, so their midpoint does too.
 */
function fillEmptyNodes(arcs: Arcs, occupied: readonly number[], point: Float64Array): void {
  const envelope = (sources: readonly number[], arcParity: number): Float64Array => {
    const bound = new Float64Array(point.length).fill(NaN);
    for (const source of sources) bound[source] = point[source];
    for (const source of sources) {
      spread(arcs, source, (node, arc) => {
        if ((arcs.code[arc] & 1) !== arcParity || !Number.isNaN(bound[node])) return false;
        bound[node] = point[source];
        return true;
      });
    }
    return bound.map((value) => (Number.isNaN(value) ? point[sources[sources.length - 1]] : value));
  };
  const rising = [...occupied].sort((a, b) => point[a] - point[b]);
  const ceiling = envelope(rising, 1);
  const floor = envelope(rising.reverse(), 0);
  floor.forEach((value, node) => (point[node] = midpoint(value, ceiling[node])));
}

/** The connected sets of nodes that share a value. */
function countLevels(arcs: Arcs, occupied: readonly number[], point: Float64Array): number {
  const isCounted = new Uint8Array(point.length);
  let levels = 0;
  for (const source of occupied) {
    if (isCounted[source]++ > 0) continue;
    levels++;
    spread(arcs, source, (node) => {
      if (isCounted[node] || point[node] !== point[source]) return false;
      isCounted[node] = 1;
      return true;
    });
  }
  return levels;
}
