import { Partition } from "../algorithms/isotonic/partition.js";
import { type Arcs, arcsOf, coneOfOrder, leadsDown, type Order, reachFrom } from "../cones/order-graph.js";
import { DoubleDoubleVector } from "../numeric/double-double.js";
import { exponentOf, scaleWeights, timesPowerOfTwo, unitOf } from "../numeric/scaling.js";
import { indicesWhere, maxAbs, ones } from "../numeric/vector.js";
import type { Status } from "../solve/result.js";
import { ScaledProjection } from "../solve/scaled-projection.js";
import {
  type ModelFit,
  type Projector,
  reportFit,
  type WeightedProjection,
} from "../solve/weighted-projection.js";

/** The weighted mean of each node's rows, and their weight, in units near 1. Both are 0 for a node with none. */
type NodeMeans = Readonly<Record<"means" | "totals", Float64Array>>;

export interface OrderProjection extends WeightedProjection, NodeMeans {
  /** The fit at every node, with or without data. */
  readonly values: Float64Array;
  /** That of the means. */
  readonly unit: number;
  /** Stalled where the weights are too far apart for the minimum cuts. */
  readonly status: Status;
  /** One for each edge, in units of 2^`exponent`. */
  readonly multipliers: Float64Array;
  readonly exponent: number;
}

/** The values on the nodes of an order that respect it. Each row is at one node, and a node may have any number of rows. */
export class OrderTerm implements Projector<OrderProjection> {
  private readonly order: Arcs;

  constructor(
    order: Order,
    private readonly nodeOfRow: Int32Array,
  ) {
    this.order = arcsOf(order);
  }

  /** The multipliers of `start` are the flow that the cuts begin with. */
  project(
    target: Float64Array,
    weights: Float64Array = ones(target.length),
    start?: OrderProjection,
  ): OrderProjection {
    const { order, nodeOfRow } = this;
    const unit = unitOf(
      target.reduce((most, value, row) => (weights[row] > 0 ? Math.max(most, Math.abs(value)) : most), 0),
    );
    const scaledWeights = scaleWeights(weights);
    const { means, totals } = this.pool(target, unit, scaledWeights.values);
    const exponent = exponentOf(unit) + exponentOf(scaledWeights.unit);
    const flow = start?.multipliers.map((value) => timesPowerOfTwo(value, start.exponent - exponent));
    const partition = new Partition(order, means, totals, flow);
    partition.splitAll();
    const { point, multipliers } = partition.state();
    const status = partition.isExact ? "optimal" : "stalled";
    const occupied = indicesWhere(order.size, (node) => totals[node] > 0);
    if (occupied.length < order.size) fillEmptyNodes(order, occupied, totals, point);
    const values = point.map((value) => value * unit);
    const fitted = target.map((_, row) => values[nodeOfRow[row]]);

    const report = (): ModelFit => {
      // An empty node is certified as if it held its own value, which adds no residual at any weight.
      const heaviest = maxAbs(totals);
      const certificate = new ScaledProjection({
        y: means.map((mean, node) => (totals[node] > 0 ? mean : point[node])),
        weights: totals.map((total) => total || heaviest),
        cone: coneOfOrder(order),
      }).certify({ point, multipliers });
      const levels = reachFrom(order, occupied, (node, _, source) => point[node] === point[source]);
      const degreesOfFreedom = occupied.filter((node) => levels[node] === node).length;
      return reportFit(target, weights, { fitted, degreesOfFreedom, status }, certificate);
    };
    return { fitted, values, means, totals, unit, status, multipliers, exponent, report };
  }

  private pool(y: Float64Array, unit: number, weights: Float64Array): NodeMeans {
    const { size } = this.order;
    const sums = DoubleDoubleVector.zeros(2 * size);
    this.nodeOfRow.forEach((node, row) => {
      if (weights[row] === 0) return;
      sums.addProduct(node, weights[row], y[row] / unit);
      sums.add(size + node, weights[row], 0);
    });
    const totals = sums.high.slice(size);
    return { means: totals.map((total, node) => (total > 0 ? sums.ratio(node, size + node) : 0)), totals };
  }
}

/** Halfway, without overflow. It never falls when either argument rises. */
export const midpoint = (a: number, b: number): number => (a === b ? a : a / 2 + b / 2);

/**
 * Puts each empty node halfway between the highest fitted value below it and the lowest above it, or the
 * extreme of them all where it has none. Both rise along the order, so their midpoint does too.
 */
function fillEmptyNodes(
  arcs: Arcs,
  occupied: readonly number[],
  totals: Float64Array,
  point: Float64Array,
): void {
  const envelope = (sources: readonly number[], downwards: boolean): Float64Array => {
    const sourceOf = reachFrom(arcs, sources, (_, arc) => leadsDown(arcs.code[arc]) === downwards);
    return point.map((_, node) => point[sourceOf[node] < 0 ? sources[sources.length - 1] : sourceOf[node]]);
  };
  const rising = [...occupied].sort((a, b) => point[a] - point[b]);
  const ceiling = envelope(rising, true);
  const floor = envelope(rising.reverse(), false);
  for (let node = 0; node < point.length; node++)
    if (totals[node] === 0) point[node] = midpoint(floor[node], ceiling[node]);
}
