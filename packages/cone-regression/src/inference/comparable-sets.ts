import { arcsOf, leadsDown, type Order, walkFrom } from "../cones/order-graph.js";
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
  const arcs = arcsOf(order);
  const occupied = indicesWhere(order.size, (node) => weights[node] > 0);

  /** Numbers the nodes with data, and what they reach by the arcs that `follows` accepts. Others get −1. */
  const reach = (follows: (node: number, arc: number) => boolean): ComparableSets => {
    const setOfNode = new Int32Array(order.size).fill(-1);
    let count = 0;
    for (const source of occupied) {
      if (setOfNode[source] >= 0) continue;
      setOfNode[source] = count++;
      walkFrom(arcs, source, (node, arc) => {
        if (setOfNode[node] >= 0 || !follows(node, arc)) return false;
        setOfNode[node] = setOfNode[source];
        return true;
      });
    }
    return { count, setOfNode };
  };
  const aboveData = reach((_, arc) => !leadsDown(arcs.code[arc])).setOfNode;
  const belowData = reach((_, arc) => leadsDown(arcs.code[arc])).setOfNode;
  return reach((node) => aboveData[node] >= 0 && belowData[node] >= 0);
}
