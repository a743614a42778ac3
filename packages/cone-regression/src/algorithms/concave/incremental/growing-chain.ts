import { FAR, KnotChain } from "./knot-chain.js";
import type { Knot } from "./knot.js";
import { EMPTY } from "./node-layout.js";
import { PointTrees } from "./point-trees.js";

/**
 * Ignoring pulls within rounding of 0 amounts to moving the data at the knots, and so the fit, by twice that
 * rounding times the total weight over the lightest. Up to this ratio, that is under 1e-9 of the size of y.
 */
const EVEN_WEIGHTS = 1e5;

/** A concave fit, increasing too if asked, that stays exact as points are added in any order. */
export class GrowingChain extends KnotChain {
  /** The knots in order, as two stacks that meet at the last edit: `after` runs backwards. */
  private readonly before: Knot[] = [];
  private readonly after: Knot[] = [];
  /** The knots whose pieces were left undecided, to be searched again after the next point. */
  private readonly doubtful: Knot[] = [];
  private totalWeight = 0;
  private lightest = Infinity;

  constructor(isIncreasing: boolean) {
    super(new PointTrees());
    this.ignoresTies = true;
    if (isIncreasing) this.link(undefined, this.knotOf(this.trees.create(FAR, 0, 1)), undefined);
  }

  /** Returns whether the fit is known to be exact. */
  add(x: number, y: number, weight: number): boolean {
    const { trees } = this;
    this.size = Math.max(this.size, Math.abs(y));
    this.weigh(weight);
    const knot = this.knotAtOrBefore(x);
    if (knot?.x === x) {
      trees.pool(knot.node, y, weight);
      ({ y: knot.y, weight: knot.weight } = this.knotOf(knot.node));
      this.refresh(knot, knot);
    } else if (knot?.next && !(knot.next.x === FAR && knot.piece === EMPTY)) {
      let node = trees.split(knot.piece, x);
      if (node === EMPTY) node = trees.create(x, y, weight);
      else trees.pool(node, y, weight);
      this.setPiece(knot, trees.join(trees.below, node, trees.above));
      this.changed(knot, knot.next);
    } else {
      this.extend(this.knotOf(trees.create(x, y, weight)), knot, knot ? knot.next : this.knotAt(0));
    }
    for (const doubtful of this.doubtful.splice(0)) this.enqueue(doubtful);
    return this.settle() && this.doubtful.length === 0;
  }

  /** The left knot of the piece that gives the value at x. With one distinct x, that has no real `next`. */
  pieceAt(x: number): Knot {
    const knot = this.knotAtOrBefore(x) ?? (this.knotAt(0) as Knot);
    const isLastPoint = knot.next === undefined || (knot.next.x === FAR && knot.piece === EMPTY);
    return isLastPoint ? (knot.previous ?? knot) : knot;
  }

  protected override link(previous: Knot | undefined, knot: Knot, next: Knot | undefined): void {
    super.link(previous, knot, next);
    this.seek(knot.x);
    if (this.before.at(-1) !== knot) this.before.push(knot);
  }

  /** Exactly periodic data can tie at thousands of points, and then a refit is quicker than trying each. */
  protected override bend(knot: Knot): boolean {
    const limit = 64 + this.trees.count / 256;
    let trials = 0;
    const hasBent = super.bend(knot, () => ++trials <= limit);
    if (!hasBent && trials > limit) {
      knot.floor = Infinity;
      this.doubtful.push(knot);
    }
    return hasBent;
  }

  protected override merge(knot: Knot): void {
    this.seek(knot.x);
    this.before.pop();
    super.merge(knot);
  }

  /** Once the weights stop being even, the ties that were ignored have to be decided. */
  private weigh(weight: number): void {
    this.totalWeight += weight;
    this.lightest = Math.min(this.lightest, weight);
    if (!this.ignoresTies || this.totalWeight <= EVEN_WEIGHTS * this.lightest) return;
    this.ignoresTies = false;
    for (let knot = this.knotAt(0); knot !== undefined; knot = knot.next) {
      knot.floor = Infinity;
      this.enqueue(knot);
    }
  }

  /** A point beyond either end is a new end. The iterate continues straight to it, which keeps its shape. */
  private extend(knot: Knot, previous: Knot | undefined, next: Knot | undefined): void {
    const end = previous ?? next;
    const inner = previous ? (next ?? previous.previous) : next?.next;
    if (end) {
      const slope = inner ? (end.held - inner.held) / (end.x - inner.x) : 0;
      knot.held = end.held + slope * (knot.x - end.x);
    }
    this.link(previous, knot, next);
    this.refresh(previous ?? knot, next ?? knot);
  }

  private knotAt(place: number): Knot | undefined {
    const { before, after } = this;
    return place < before.length ? before[place] : after[before.length + after.length - 1 - place];
  }

  private knotAtOrBefore(x: number): Knot | undefined {
    let low = 0;
    let high = this.before.length + this.after.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((this.knotAt(middle) as Knot).x <= x) low = middle + 1;
      else high = middle;
    }
    return low > 0 ? this.knotAt(low - 1) : undefined;
  }

  /** Leaves in `before` exactly the knots at or before x. */
  private seek(x: number): void {
    const { before, after } = this;
    while (before.length > 0 && before[before.length - 1].x > x) after.push(before.pop() as Knot);
    while (after.length > 0 && after[after.length - 1].x <= x) before.push(after.pop() as Knot);
  }
}
