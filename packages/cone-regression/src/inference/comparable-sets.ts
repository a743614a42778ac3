import { arcsOf, type Order } from "../cones/order-graph.js";
import { indicesWhere } from "../numeric/vector.js";

/** The sets of nodes with data that an order ties together, directly or through one another. */
export interface ComparableSets {
  readonly count: number;
  /** Meaningful only at the nodes with data. */
  readonly setOfNode: Int32Array;
}

/**
 * The values that an order allows together with their negatives are those constant on each of these sets.
 * An empty node links two others only if it lies between them: one above both constrains neither.
 */
export function comparableSets(order: Order, weights: Float64Array): ComparableSets {
  const { start, neighbour, code } = arcsOf(order);
  const occupied = indicesWhere(order.size, (node) => weights[node] > 0);

  /** Writes `label` on the sources, and on every unmarked node reached along the arcs that `follows` accepts. */
  const flood = (
    marks: Int32Array,
    sources: number[],
    label: number,
    follows: (arc: number) => boolean,
  ): void => {
    const stack = [...sources];
    for (const source of sources) marks[source] = label;
    for (let node = stack.pop(); node !== undefined; node = stack.pop()) {
      for (let arc = start[node]; arc < start[node + 1]; arc++) {
        if (marks[neighbour[arc]] >= 0 || !follows(arc)) continue;
        marks[neighbour[arc]] = label;
        stack.push(neighbour[arc]);
      }
    }
  };
  const [aboveData, belowData, setOfNode] = [0, 1, 2].map(() => new Int32Array(order.size).fill(-1));
  flood(aboveData, occupied, 0, (arc) => (code[arc] & 1) === 0);
  flood(belowData, occupied, 0, (arc) => (code[arc] & 1) === 1);

  const staysBetweenData = (arc: number): boolean =>
    aboveData[neighbour[arc]] >= 0 && belowData[neighbour[arc]] >= 0;
  let count = 0;
  for (const node of occupied) if (setOfNode[node] < 0) flood(setOfNode, [node], count++, staysBetweenData);
  return { count, setOfNode };
}
