import { ConeRegressionError } from "../input/error.js";
import { readInteger } from "../input/options.js";
import type { Cone } from "./cone.js";
import { distinctPoints, dominanceOrder, MAX_ORDER_PAIRS, readPoints, selectPoints } from "./dominance.js";
import { buildOrder, coneOfOrder, productOrder, readPairs, treeOrder, umbrellaOrder } from "./order-graph.js";

function readSize(name: string, value: unknown): number {
  const size = readInteger(name, value, 1);
  if (size <= MAX_ORDER_PAIRS) return size;
  const limit = MAX_ORDER_PAIRS.toExponential();
  throw new ConeRegressionError(
    "too-large",
    `${name} is ${size}, but the limit for an order is ${limit} values.`,
  );
}

export const orderCones = {
  /**
   * The vectors of length `n` with v[i] ≤ v[j] for each pair [i, j]. A cycle means equality. Row k of the
   * cone is pair k, even if that repeats another or joins an index to itself. O(n + pairs).
   *
   * @example
   * ```ts
   * import { cones, project } from "cone-regression";
   *
   * const cone = cones.order(3, [[0, 1], [0, 2]]);
   * console.log(project([3, 1, 5], cone).point); // 2, 2, 5
   * ```
   */
  order(n: number, pairs: ArrayLike<ArrayLike<number>>): Cone {
    const size = readSize("n", n);
    return coneOfOrder(readPairs("pairs", pairs, size, (end, name) => readInteger(name(), end, 0, size - 1)));
  },

  /**
   * The tables, stored row by row, that rise along every row and down every column. The cone's rows are the
   * pairs of neighbours within the table's rows, and then those within its columns. O(rows × columns).
   *
   * @example
   * ```ts
   * import { cones, project } from "cone-regression";
   *
   * const table = [
   *   [1, 3, 2],
   *   [0, 4, 6],
   * ];
   * console.log(project(table.flat(), cones.grid(2, 3)).point); // 0.5, 2.5, 2.5, 0.5, 4, 6
   * ```
   */
  grid(rows: number, columns: number): Cone {
    readSize("rows × columns", readSize("rows", rows) * readSize("columns", columns));
    return coneOfOrder(productOrder(umbrellaOrder(rows, rows - 1), umbrellaOrder(columns, columns - 1)));
  },

  /**
   * The simple tree order: v[root] is no larger than any other entry, as when several treatments are each
   * at least as good as a control. One row for each other entry. For a deeper tree, give `cones.order` its
   * [parent, child] pairs. O(n).
   *
   * @example
   * ```ts
   * import { cones, project } from "cone-regression";
   *
   * console.log(project([4, 7, 2, 5], cones.tree(4)).point); // 3, 7, 3, 5
   * ```
   */
  tree(n: number, root: number = 0): Cone {
    const size = readSize("n", n);
    return coneOfOrder(treeOrder(size, readInteger("root", root, 0, size - 1)));
  },

  /**
   * The vectors that rise up to the index `peak` and fall after it. Row k joins entries k and k + 1. Where
   * the peak is not known, `fitUnimodal` finds it. O(n).
   *
   * @example
   * ```ts
   * import { cones, project } from "cone-regression";
   *
   * console.log(project([2, 1, 5, 3, 4], cones.umbrella(5, 2)).point); // 1.5, 1.5, 5, 3.5, 3.5
   * ```
   */
  umbrella(n: number, peak: number): Cone {
    const size = readSize("n", n);
    return coneOfOrder(umbrellaOrder(size, readInteger("peak", peak, 0, size - 1)));
  },

  /**
   * The order induced by points in several variables: v[i] ≤ v[j] wherever point i is no larger than point
   * j in every variable. Only pairs with no point between them get a row, and equal points are tied by two
   * opposite rows. O((n + rows) log n) in one or two variables; in more, every pair is compared.
   *
   * @example
   * ```ts
   * import { cones, project } from "cone-regression";
   *
   * const cone = cones.dominance([[0, 0], [1, 0], [0, 1], [1, 1]]);
   * console.log(cone.rowCount, project([1, 5, 2, 3], cone).point); // 4, and 1, 4, 2, 4
   * ```
   */
  dominance(points: ArrayLike<ArrayLike<number>>): Cone {
    const all = readPoints("points", points);
    const { firsts, placeOf } = distinctPoints(all);
    const { lower, upper } = dominanceOrder(selectPoints(all, firsts));
    return coneOfOrder(
      buildOrder(all.count, (add) => {
        lower.forEach((place, edge) => add(firsts[place], firsts[upper[edge]]));
        placeOf.forEach((place, i) => {
          if (firsts[place] === i) return;
          add(firsts[place], i);
          add(i, firsts[place]);
        });
      }),
    );
  },
};
