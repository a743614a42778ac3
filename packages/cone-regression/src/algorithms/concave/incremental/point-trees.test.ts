import { expect, test } from "vitest";
import { NODE } from "./node.js";
import { PointTrees } from "./point-trees.js";

const { LEFT, RIGHT, WEIGHT, EMPTY } = NODE;
const COUNT = 4095;

const depthOf = (trees: PointTrees, tree: number): number =>
  tree === EMPTY ? 0 : 1 + Math.max(...[LEFT, RIGHT].map((side) => depthOf(trees, trees.child(tree, side))));

test.each<[string, (i: number) => number, number]>([
  ["rising", (i) => i, 12],
  ["falling", (i) => -i, 12],
  // The odd nodes, which 2 does not divide, then lie side by side, and only the hash can balance them.
  ["from two sources in turn", (i) => (i % 2) * COUNT + i, 48],
  ["from both ends inwards", (i) => (i % 2 === 0 ? i : 2 * COUNT - i), 48],
])("a tree of 4,095 points that arrive %s is shallow", (_, xOf, mostDepth) => {
  const trees = new PointTrees(1);
  let tree = EMPTY;
  for (let i = 0; i < COUNT; i++) {
    trees.split(tree, xOf(i));
    tree = trees.join(trees.below, trees.create(xOf(i), 0, 1), trees.above);
  }
  expect(trees.get(tree, WEIGHT)).toBe(COUNT);
  expect(depthOf(trees, tree)).toBeLessThanOrEqual(mostDepth);
});
