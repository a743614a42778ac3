// Support reduction, a knot at a time, arranged so that a local change takes only local work. The lessons "Online
// fitting" and "Search trees for online fitting" derive it. A change fades by a factor at each knot, so it is passed
// on only until no bit changes, and only the segments that have sunk below their floors are searched again.

import { stepToZero } from "../step-back.js";
import { Knot } from "./knot.js";
import { NODE } from "./node.js";
import { PointTrees } from "./point-trees.js";
import { TreeSearch } from "./tree-search.js";

const { EMPTY } = NODE;

/** A last knot this far away holds the segment before it level, which makes a concave fit increasing. */
export const FAR = 2 ** 200;
/** A new knot or a released pin must move the fit by this share of the size of y. Less may be round-off. */
export const LEAST_GAIN = 2 ** -44;
/** A segment whose points all lie within this share of the size of y of its line is left straight. */
const STRAIGHT = 2 ** -36;
/** A repair that takes more rounds than this is going round in a circle. */
const mostRounds = (n: number): number => 1000 + 20 * n;

/** A concave fit that can be changed in one place, and repaired. x, y and the weights must be within 1e±20 of 1. */
export abstract class IncrementalFit {
  protected readonly trees: PointTrees;
  /** The largest size of y. */
  protected size = 0;
  /** Whether a multiplier within round-off of 0, a tie, is known to be too weak to matter. */
  protected ignoresTies = false;
  private readonly search: TreeSearch;
  /** The knots whose `value` may differ from their `iterate`. */
  private moving: Knot[] = [];
  /** The knots whose segments are still to be searched. */
  private readonly queue: Knot[] = [];

  constructor(capacity: number) {
    this.trees = new PointTrees(capacity);
    this.search = new TreeSearch(this.trees);
  }

  /** Returns whether it met the KKT conditions. */
  protected repair(): boolean {
    for (let rounds = mostRounds(this.trees.count); ; rounds--) {
      this.restoreShape();
      if (rounds === 0) return false;
      if (!this.releaseConstraint()) return true;
    }
  }

  /** Frees one constraint whose multiplier is negative, if there is one. */
  protected releaseConstraint(): boolean {
    for (let knot = this.queue.pop(); knot !== undefined; knot = this.queue.pop()) {
      knot.isQueued = false;
      if (!knot.isDropped && this.needsSearch(knot) && this.addKnotAfter(knot)) return true;
    }
    return false;
  }

  /** The step back: moves towards the least-squares values, imposing each constraint that gets in the way. */
  private restoreShape(): void {
    for (;;) {
      const { moving } = this;
      let first: Knot | undefined;
      let shortest = Infinity;
      let kept = 0;
      for (const knot of moving) {
        if (knot.isDropped) continue;
        moving[kept++] = knot;
        const step = this.stepLimit(knot);
        if (step < shortest) [first, shortest] = [knot, step];
      }
      moving.length = kept;
      if (first === undefined) return this.arrive();
      this.stopAt(first, shortest);
    }
  }

  /** The share of the way from `iterate` to `value` at which a knot breaks a constraint, or Infinity. */
  protected stepLimit(knot: Knot): number {
    if (knot.previous === undefined || knot.next === undefined) return Infinity;
    const height = knot.height();
    return height < 0 ? stepToZero(knot.iterateHeight(), height) : Infinity;
  }

  /** Goes as far as `knot` allows, and imposes the constraint that it meets there. */
  protected stopAt(knot: Knot, step: number): void {
    this.advance(step);
    this.merge(knot);
    this.solveAndQueue(knot.previous as Knot, knot.next as Knot);
  }

  protected advance(step: number): void {
    if (step > 0) for (const knot of this.moving) knot.iterate += step * (knot.value - knot.iterate);
  }

  /** Takes the values as the new iterate, except at the knots that `isStillMoving` picks. */
  protected arrive(isStillMoving?: (knot: Knot) => boolean): void {
    const { moving } = this;
    this.moving = [];
    for (const knot of moving) {
      knot.isMoving = false;
      if (knot.isDropped) continue;
      if (isStillMoving?.(knot)) this.markMoving(knot);
      else {
        knot.iterate = knot.value;
        if (knot.previous && knot.value < knot.previous.nextFloor) this.enqueue(knot.previous);
        if (knot.value < knot.floor) this.enqueue(knot);
      }
    }
  }

  protected needsSearch(knot: Knot): boolean {
    const { next, value } = knot;
    if (next === undefined || knot.tree === EMPTY) return false;
    if (value >= knot.floor && next.value >= knot.nextFloor) return false;
    knot.floor = knot.nextFloor = Infinity;
    // On straight data every multiplier is 0, which no bound can prove. But if every point is on the line, and
    // the data beyond do not draw its ends down, there is nothing to gain.
    const tolerance = STRAIGHT * this.size;
    return (
      this.search.largestResidual(knot) > tolerance ||
      knot.beforeSum + knot.weight * knot.y < (value - tolerance) * (knot.beforeWeight + knot.weight) ||
      next.afterSum + next.weight * next.y < (next.value - tolerance) * (next.afterWeight + next.weight)
    );
  }

  /** Adds a knot to the segment after this one, or else sets its floors. */
  protected addKnotAfter(knot: Knot, mayTry: () => boolean = () => true): boolean {
    if (this.tryPoints(knot, 0, 0, (node) => mayTry() && this.tryKnot(knot, node))) return true;
    // A point that was tried and refused depends on more than the line, so any change is reason to try again.
    const margin = this.search.margin > 0 ? this.search.margin : -Infinity;
    knot.floor = knot.value - margin;
    knot.nextFloor = (knot.next as Knot).value - margin;
    return false;
  }

  /** Offers `accepts` the point with the lowest multiplier, and if round-off had chosen it, every other. */
  protected tryPoints(
    knot: Knot,
    atStart: number,
    atEnd: number,
    accepts: (node: number) => boolean,
  ): boolean {
    const { search, size } = this;
    const lowest = search.run(knot, size, "lowest", atStart, atEnd);
    if (lowest.length === 0) return false;
    if (accepts(lowest[0])) return true;
    if (this.ignoresTies && search.run(knot, size, "certain", atStart, atEnd).length === 0) return false;
    return search.run(knot, size, "all", atStart, atEnd).some(accepts);
  }

  /** The solve decides, because it stays accurate where heavy points swamp the multipliers of light ones. */
  private tryKnot(previous: Knot, node: number): boolean {
    const next = previous.next as Knot;
    const knot = this.split(previous, node);
    this.solve(previous, next);
    if (knot.height() > LEAST_GAIN * this.size) {
      this.enqueue(previous);
      this.enqueue(knot);
      return true;
    }
    this.merge(knot);
    this.solve(previous, next);
    return false;
  }

  /** A new knot, which is not yet linked. */
  protected createKnot(x: number, y: number, weight: number): Knot {
    return new Knot(this.trees, this.trees.create(x, y, weight));
  }

  protected link(previous: Knot | undefined, knot: Knot, next: Knot | undefined): void {
    knot.previous = previous;
    knot.next = next;
    if (previous) previous.next = knot;
    if (next) next.previous = knot;
  }

  protected setTree(knot: Knot, tree: number): void {
    knot.tree = tree;
    knot.floor = Infinity;
  }

  /** Makes a knot of a point in the segment after `previous`. The caller solves. */
  protected split(previous: Knot, node: number): Knot {
    const knot = new Knot(this.trees, node);
    const next = previous.next as Knot;
    this.trees.split(previous.tree, knot.x);
    this.setTree(previous, this.trees.below);
    knot.tree = this.trees.above;
    this.link(previous, knot, next);
    knot.iterate = knot.chord(previous.iterate, next.iterate);
    return knot;
  }

  /** Undoes `split`. */
  protected merge(knot: Knot): void {
    const previous = knot.previous as Knot;
    this.setTree(previous, this.trees.join(previous.tree, knot.node, knot.tree));
    this.link(previous.previous, previous, knot.next);
    knot.isDropped = true;
  }

  /** Solves again after a change to the knots and segments from `first` to `last`, as far as it reaches. */
  protected solve(first: Knot, last: Knot): void {
    let end = first;
    while (end.next && (end.passSummary(end.next, this.trees) || end.x < last.x)) end = end.next;
    let start = last;
    while (start.previous && (start.passSummary(start.previous, this.trees) || start.x > first.x)) {
      start = start.previous;
    }
    for (let knot = start; ; knot = knot.next as Knot) {
      knot.value = knot.isPinned ? knot.pin : knot.freeValue;
      this.markMoving(knot);
      if (knot === end) break;
    }
    if (start.previous) this.markMoving(start.previous);
    if (end.next) this.markMoving(end.next);
  }

  protected solveAndQueue(first: Knot, last: Knot): void {
    this.solve(first, last);
    for (let knot = first; knot !== last; knot = knot.next as Knot) this.enqueue(knot);
  }

  private markMoving(knot: Knot): void {
    if (!knot.isMoving) this.moving.push(knot);
    knot.isMoving = true;
  }

  protected enqueue(knot: Knot): void {
    if (!knot.isQueued) this.queue.push(knot);
    knot.isQueued = true;
  }
}
