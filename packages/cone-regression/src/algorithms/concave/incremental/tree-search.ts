// Finds the negative multipliers of a segment by branch and bound on its tree: a tile is opened only if its bound
// is below the lowest multiplier so far. The line is lowered by its round-off, so no such point is missed, but a
// point found may prove false.

import type { Knot } from "./knot.js";
import { NODE } from "./node.js";
import type { PointTrees } from "./point-trees.js";
import { Place, TileGauge } from "./tile-gauge.js";

const { WEIGHT, X, FIRST_X, LAST_X, LEFT, RIGHT, EMPTY } = NODE;

/** The most that round-off takes from a residual, as a share of the size of y. */
export const ROUND_OFF = 2 ** -48;

export class TreeSearch {
  /** After a search that found nothing: how far the line could sink before that changed. */
  margin = 0;
  private found: number[] = [];
  private wantsAll = false;
  private lowest = 0;
  private readonly gauge = new TileGauge();
  /** The segment's ends, and the root of the tile being opened at each depth of the tree. */
  private readonly start = new Place();
  private readonly end = new Place();
  private readonly roots: Place[] = [];

  constructor(private readonly trees: PointTrees) {}

  /** An upper bound on the size of the residuals in the segment after a knot. */
  largestResidual(knot: Knot): number {
    this.enter(knot, 0);
    this.gauge.bound(this.trees.table, knot.tree, this.start, this.end);
    return this.gauge.largestResidual;
  }

  /**
   * The node with the lowest multiplier, all those with negative ones, or the lowest that is certainly negative:
   * for that the line is raised instead. The multipliers at the two knots are 0, but for a pin.
   */
  run(
    knot: Knot,
    size: number,
    wanted: "lowest" | "all" | "certain",
    atStart: number,
    atEnd: number,
  ): number[] {
    const roundOff = ROUND_OFF * Math.max(size, Math.abs(knot.value), Math.abs((knot.next as Knot).value));
    this.enter(knot, wanted === "certain" ? -roundOff : roundOff);
    this.start.multiplier = atStart;
    this.end.multiplier = atEnd;
    this.found = [];
    this.wantsAll = wanted === "all";
    this.lowest = 0;
    this.margin = Infinity;
    if (knot.tree !== EMPTY) this.visit(knot.tree, this.start, this.end, 0);
    this.margin /= this.trees.get(knot.tree, WEIGHT);
    return this.found;
  }

  private enter(knot: Knot, lowering: number): void {
    const next = knot.next as Knot;
    this.start.x = knot.x;
    this.start.value = knot.value - lowering;
    this.end.x = next.x;
    this.end.value = next.value - lowering;
    this.gauge.slope = (next.value - knot.value) / (next.x - knot.x);
  }

  private visit(tree: number, from: Place, to: Place, depth: number): void {
    const { trees, gauge, start, end, roots } = this;
    const x = trees.get(tree, X);
    const nearerKnot = x - start.x < end.x - x ? start.x : end.x;
    gauge.bound(trees.table, tree, from, to);
    if (gauge.firstBound >= this.lowest && gauge.lastBound >= this.lowest) {
      this.limitMargin(gauge.firstBound, trees.get(tree, FIRST_X) - nearerKnot);
      this.limitMargin(gauge.lastBound, trees.get(tree, LAST_X) - nearerKnot);
      return;
    }
    if (depth === roots.length) roots.push(new Place());
    const root = roots[depth];
    gauge.locateRoot(trees.table, tree, from, to, root);
    this.limitMargin(root.multiplier, x - nearerKnot);
    if (root.multiplier < this.lowest) {
      this.found[this.wantsAll ? this.found.length : 0] = tree;
      if (!this.wantsAll) this.lowest = root.multiplier;
    }
    // The side with the lower bound goes first, since what it finds may prune the other.
    for (let turn = 0, isLeft = gauge.firstBound < gauge.lastBound; turn < 2; turn++, isLeft = !isLeft) {
      const child = trees.child(tree, isLeft ? LEFT : RIGHT);
      if (child !== EMPTY) this.visit(child, isLeft ? from : root, isLeft ? root : to, depth + 1);
    }
  }

  /** If the line sinks by χ, no multiplier falls by more than χ × the segment's weight × its distance from a knot. */
  private limitMargin(multiplier: number, distance: number): void {
    if (multiplier < this.margin * Math.abs(distance)) this.margin = multiplier / Math.abs(distance);
  }
}
