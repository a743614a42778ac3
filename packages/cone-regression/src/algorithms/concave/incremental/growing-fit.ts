// A concave fit, increasing too if asked, that is repaired after each new point. The points may come in any order.

import { FAR, IncrementalFit } from "./incremental-fit.js";
import type { Knot } from "./knot.js";
import { NODE } from "./node.js";

const { Y, OWN_WEIGHT, EMPTY } = NODE;

const FIRST_CAPACITY = 64;

/**
 * Ignoring ties amounts to moving the data at the knots, and so the fit, by twice the round-off times the total
 * weight over the lightest. Up to this ratio, that is under 1e-9 of the size of y.
 */
const EVEN_WEIGHTS = 1e5;

/** Exactly periodic data can tie at thousands of points. Beyond this many trials, a refit is quicker. */
const mostTrials = (n: number): number => 64 + n / 256;

/** Whether a knot is the last point, with only the far knot after it or none. */
const isLastPoint = ({ next, tree }: Knot): boolean =>
  next === undefined || (next.x === FAR && tree === EMPTY);

export class GrowingFit extends IncrementalFit {
  /** The knots in order, as two stacks that meet at the last edit: `after` runs backwards. */
  private readonly before: Knot[] = [];
  private readonly after: Knot[] = [];
  /** The knots whose segments ran out of trials, to be searched again after the next point. */
  private readonly undecided: Knot[] = [];
  private totalWeight = 0;
  private lightest = Infinity;

  constructor(isIncreasing: boolean) {
    super(FIRST_CAPACITY);
    this.ignoresTies = true;
    if (isIncreasing) this.link(undefined, this.createKnot(FAR, 0, 1), undefined);
  }

  /** Returns whether the fit is known to be exact. */
  add(x: number, y: number, weight: number): boolean {
    const { trees } = this;
    this.size = Math.max(this.size, Math.abs(y));
    this.weigh(weight);
    const knot = this.knotAtOrBefore(x);
    if (knot?.x === x) {
      trees.pool(knot.node, y, weight);
      knot.y = trees.get(knot.node, Y);
      knot.weight = trees.get(knot.node, OWN_WEIGHT);
      this.solve(knot, knot);
    } else if (knot && !isLastPoint(knot)) {
      let node = trees.split(knot.tree, x);
      if (node === EMPTY) node = trees.create(x, y, weight);
      else trees.pool(node, y, weight);
      this.setTree(knot, trees.join(trees.below, node, trees.above));
      this.solveAndQueue(knot, knot.next as Knot);
    } else this.extend(knot, this.createKnot(x, y, weight), knot ? knot.next : this.knotAt(0));
    for (const undecided of this.undecided.splice(0)) this.enqueue(undecided);
    return this.repair() && this.undecided.length === 0;
  }

  /** The left knot of the segment that gives the value at x. With one distinct x, that has no real `next`. */
  segmentAt(x: number): Knot {
    const knot = this.knotAtOrBefore(x) ?? (this.knotAt(0) as Knot);
    return isLastPoint(knot) ? (knot.previous ?? knot) : knot;
  }

  protected override link(previous: Knot | undefined, knot: Knot, next: Knot | undefined): void {
    super.link(previous, knot, next);
    this.seek(knot.x);
    if (this.before.at(-1) !== knot) this.before.push(knot);
  }

  protected override merge(knot: Knot): void {
    this.seek(knot.x);
    this.before.pop();
    super.merge(knot);
  }

  protected override addKnotAfter(knot: Knot): boolean {
    const limit = mostTrials(this.trees.count);
    let trials = 0;
    const isAdded = super.addKnotAfter(knot, () => ++trials <= limit);
    if (!isAdded && trials > limit) {
      knot.floor = Infinity;
      this.undecided.push(knot);
    }
    return isAdded;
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
  private extend(previous: Knot | undefined, knot: Knot, next: Knot | undefined): void {
    const end = previous ?? next;
    const inner = previous ? (next ?? previous.previous) : next?.next;
    if (end) {
      const slope = inner ? (end.iterate - inner.iterate) / (end.x - inner.x) : 0;
      knot.iterate = end.iterate + slope * (knot.x - end.x);
    }
    this.link(previous, knot, next);
    this.solve(previous ?? knot, next ?? knot);
  }

  private knotAt(place: number): Knot | undefined {
    const { before, after } = this;
    return place < before.length ? before[place] : after[before.length + after.length - 1 - place];
  }

  private knotAtOrBefore(x: number): Knot | undefined {
    let low = 0;
    for (let high = this.before.length + this.after.length; low < high;) {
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
