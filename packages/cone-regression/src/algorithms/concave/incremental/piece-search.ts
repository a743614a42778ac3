import type { Knot } from "./knot.js";
import { EMPTY, FIRST_X, LAST_X, TOTAL_WEIGHT, X } from "./node-layout.js";
import type { PointTrees } from "./point-trees.js";
import { Span } from "./span.js";

/** The most that rounding takes from a residual, as a share of the size of y. */
export const ROUNDING = 2 ** -48;

/**
 * Finds where a straight piece may want a knot, by branch and bound on its tree. The line is lowered by the
 * rounding error, so no such place is missed, but a place found may prove false.
 */
export class PieceSearch {
  /** After a search that found nothing: how far the line could sink before that changed. */
  slack = 0;
  private found: number[] = [];
  private wantsAll = false;
  private bar = 0;
  /** One for each depth of the tree. The first is the whole piece. */
  private readonly spans = [new Span()];

  constructor(private readonly trees: PointTrees) {}

  /** An upper bound on the size of the residuals in the piece after a knot. */
  misfit(knot: Knot): number {
    const piece = this.enter(knot, 0);
    piece.measureBounds(this.trees.numbers, knot.piece);
    return piece.misfit;
  }

  /**
   * The node with the strongest pull, all with any, or the strongest that is certain: for that the line is
   * raised instead. The pulls at the two knots are 0 but for a pin.
   */
  run(
    knot: Knot,
    size: number,
    wanted: "best" | "all" | "certain",
    startPull: number,
    endPull: number,
  ): number[] {
    const rounding = ROUNDING * Math.max(size, Math.abs(knot.value), Math.abs((knot.next as Knot).value));
    const piece = this.enter(knot, wanted === "certain" ? -rounding : rounding);
    piece.fromPull = startPull;
    piece.toPull = endPull;
    this.found = [];
    this.wantsAll = wanted === "all";
    this.bar = 0;
    this.slack = Infinity;
    if (knot.piece !== EMPTY) this.visit(knot.piece, 0);
    this.slack /= this.trees.get(knot.piece, TOTAL_WEIGHT);
    return this.found;
  }

  private enter(knot: Knot, lowering: number): Span {
    const next = knot.next as Knot;
    const piece = this.spans[0];
    piece.from = knot.x;
    piece.to = next.x;
    piece.fromValue = knot.value - lowering;
    piece.toValue = next.value - lowering;
    piece.slope = (next.value - knot.value) / (next.x - knot.x);
    return piece;
  }

  private visit(tree: number, depth: number): void {
    const { trees, spans } = this;
    const span = spans[depth];
    const x = trees.get(tree, X);
    // Sinking the line by 1 adds to a pull at most the piece's weight times the distance to either knot.
    const nearerEnd = x - spans[0].from < spans[0].to - x ? spans[0].from : spans[0].to;
    span.measureBounds(trees.numbers, tree);
    if (span.firstBound <= this.bar && span.lastBound <= this.bar) {
      this.limitSlack(span.firstBound, trees.get(tree, FIRST_X) - nearerEnd);
      this.limitSlack(span.lastBound, trees.get(tree, LAST_X) - nearerEnd);
      return;
    }
    span.measureRoot(trees, tree);
    this.limitSlack(span.rootPull, x - nearerEnd);
    if (span.rootPull > this.bar) {
      this.found[this.wantsAll ? this.found.length : 0] = tree;
      if (!this.wantsAll) this.bar = span.rootPull;
    }
    if (depth + 1 === spans.length) spans.push(new Span());
    const likelier = span.firstBound > span.lastBound ? 0 : 1;
    for (let turn = 0; turn < 2; turn++) {
      const side = turn ^ likelier;
      if (trees.children[2 * tree + side] === EMPTY) continue;
      spans[depth + 1].becomeSide(span, side);
      this.visit(trees.children[2 * tree + side], depth + 1);
    }
  }

  private limitSlack(pull: number, distance: number): void {
    if (-pull < this.slack * Math.abs(distance)) this.slack = -pull / Math.abs(distance);
  }
}
