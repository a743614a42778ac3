import { Partition } from "../algorithms/isotonic/partition.js";
import { type Arcs, arcsOf, coneOfOrder, leadsDown, type Order, walkFrom } from "../cones/order-graph.js";
import { ones } from "../input/vectors.js";
import { DoubleDoubleVector } from "../numeric/double-double.js";
import { exponentOf, scaleVector, scaleWeights, timesPowerOfTwo } from "../numeric/scaling.js";
import { indicesWhere, maxAbs } from "../numeric/vector.js";
import { confirm } from "../solve/certificate.js";
import type { ModelFit } from "../solve/result.js";
import { ScaledProjection } from "../solve/scaled-projection.js";
import { compareWith, type Projector, type WeightedProjection } from "../solve/weighted-projection.js";

export interface OrderProjection extends WeightedProjection {
  /** The fit at every node, with or without data. */
  readonly values: Float64Array;
  /** The weighted mean of each node's rows, and their weight in some unit. Both are 0 for a node with none. */
  readonly means: Float64Array;
  readonly totals: Float64Array;
  /** False where the weights are too far apart for the minimum cuts. */
  readonly isExact: boolean;
  /** One for each edge, in units of 2^`exponent`. */
  readonly multipliers: Float64Array;
  readonly exponent: number;
}

/** The values on the nodes of an order that respect it. Each row is at one node, and a node may have any number of rows. */
export class OrderTerm implements Projector<OrderProjection> {
  private readonly arcs: Arcs;

  constructor(
    readonly order: Order,
    readonly nodeOfRow: Int32Array,
  ) {
    this.arcs = arcsOf(order);
  }

  /** The multipliers of `start` are the flow that the cuts begin with. */
  project(
    target: Float64Array,
    weights: Float64Array = ones(target.length),
    start?: OrderProjection,
  ): OrderProjection {
    const { order, arcs, nodeOfRow } = this;
    const { means, totals, unit, exponent } = this.pool(target, weights);
    const flow = start?.multipliers.map((value) => timesPowerOfTwo(value, start.exponent - exponent));
    const partition = new Partition(order, means, totals, flow);
    partition.splitAll();
    const { point, multipliers } = partition.state();
    const { isExact } = partition;
    const occupied = indicesWhere(order.size, (node) => totals[node] > 0);
    if (occupied.length < order.size) fillEmptyNodes(arcs, occupied, point);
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
      const status = confirm(isExact ? "optimal" : "stalled", certificate);
      const degreesOfFreedom = countLevels(arcs, occupied, point);
      return { ...compareWith(target, weights, fitted), degreesOfFreedom, status, certificate };
    };
    return {
      fitted,
      values,
      means: means.map((mean) => mean * unit),
      totals,
      isExact,
      multipliers,
      exponent,
      report,
    };
  }

  /** The means are in `unit`, and their products with the totals in 2^`exponent`. */
  private pool(
    target: Float64Array,
    callerWeights: Float64Array,
  ): Pick<OrderProjection, "means" | "totals" | "exponent"> & { unit: number } {
    const { size } = this.order;
    const { values: y, unit } = scaleVector(target.map((value, row) => (callerWeights[row] > 0 ? value : 0)));
    const { values: weights, unit: weightUnit } = scaleWeights(callerWeights);
    const sums = DoubleDoubleVector.zeros(2 * size);
    this.nodeOfRow.forEach((node, row) => {
      sums.addProduct(node, weights[row], y[row]);
      sums.add(size + node, weights[row], 0);
    });
    const totals = sums.high.slice(size);
    const means = totals.map((total, node) => (total > 0 ? sums.ratio(node, size + node) : 0));
    return { means, totals, unit, exponent: exponentOf(unit) + exponentOf(weightUnit) };
  }
}

/** Halfway, without overflow. It never falls when either argument rises. */
export const midpoint = (a: number, b: number): number => (a === b ? a : a / 2 + b / 2);

/**
 * Puts each empty node halfway between the highest fitted value below it and the lowest above it, or the
 * extreme of them all where it has none. Both rise along the order, so their midpoint does too.
 */
function fillEmptyNodes(arcs: Arcs, occupied: readonly number[], point: Float64Array): void {
  const envelope = (sources: readonly number[], downwards: boolean): Float64Array => {
    const bound = new Float64Array(point.length).fill(NaN);
    for (const source of sources) bound[source] = point[source];
    for (const source of sources) {
      walkFrom(arcs, source, (node, arc) => {
        if (leadsDown(arcs.code[arc]) !== downwards || !Number.isNaN(bound[node])) return false;
        bound[node] = point[source];
        return true;
      });
    }
    return bound.map((value) => (Number.isNaN(value) ? point[sources[sources.length - 1]] : value));
  };
  const rising = [...occupied].sort((a, b) => point[a] - point[b]);
  const ceiling = envelope(rising, true);
  const floor = envelope(rising.reverse(), false);
  floor.forEach((value, node) => (point[node] = midpoint(value, ceiling[node])));
}

/** The connected sets of nodes that share a value. */
function countLevels(arcs: Arcs, occupied: readonly number[], point: Float64Array): number {
  const isCounted = new Uint8Array(point.length);
  let levels = 0;
  for (const source of occupied) {
    if (isCounted[source]++ > 0) continue;
    levels++;
    walkFrom(arcs, source, (node) => {
      if (isCounted[node] || point[node] !== point[source]) return false;
      isCounted[node] = 1;
      return true;
    });
  }
  return levels;
}
