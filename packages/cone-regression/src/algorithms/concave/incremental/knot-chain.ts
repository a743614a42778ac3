// The active-set method of C. L. Lawson and R. J. Hanson, "Solving least squares problems" (1974), chapter
// 23, on the knots of a concave fit, and arranged so that a local change takes only local work.
import { Knot } from "./knot.js";
import { EMPTY, WEIGHT, X, Y } from "./node-layout.js";
import { PieceSearch } from "./piece-search.js";
import type { PointTrees } from "./point-trees.js";

/** A last knot this far away holds the piece before it level, which makes a concave chain increasing. */
export const FAR = 2 ** 200;
/** A knot or a release must move the fit by this share of the size of y. Less may be rounding. */
export const LEAST_GAIN = 2 ** -44;
/** A piece whose points all lie within this share of the size of y of its line is left straight. */
const STRAIGHT = 2 ** -36;

/**
 * A concave least-squares fit that can be changed in one place and made exact again. The units of x, y and
 * the weights must be within about 1e±20 of their sizes.
 *
 * A change in one piece fades by a factor at each knot, so it is passed on only until no bit changes, and only
 * the pieces that sank by more than their slack are searched again.
 */
export abstract class KnotChain {
  /** The largest size of y. */
  protected size = 0;
  /** Whether a pull within rounding of 0 is known to be too weak to matter. */
  protected ignoresTies = false;
  protected readonly search: PieceSearch;
  /** The knots whose `value` may differ from `held`. */
  private moving: Knot[] = [];
  /** The knots whose pieces are still to be searched. */
  private readonly queue: Knot[] = [];

  constructor(protected readonly trees: PointTrees) {
    this.search = new PieceSearch(trees);
  }

  /** Makes the fit exact. Returns false if rounding made it go round in circles. */
  protected settle(): boolean {
    for (let budget = 1000 + 20 * this.trees.count; budget > 0; budget--) {
      this.restoreShape();
      if (!this.improve()) return true;
    }
    this.restoreShape();
    return false;
  }

  /** Frees one constraint that holds the fit back, if there is one. */
  protected improve(): boolean {
    for (let knot = this.queue.pop(); knot !== undefined; knot = this.queue.pop()) {
      knot.isQueued = false;
      if (!knot.isDropped && this.mayBend(knot) && this.bend(knot)) return true;
    }
    return false;
  }

  /** The share of the way from `held` to `value` at which a knot breaks a constraint, or Infinity. */
  protected stepLimit(knot: Knot): number {
    if (knot.previous === undefined || knot.next === undefined) return Infinity;
    const height = knot.height();
    return height < 0 ? shareUntilZero(knot.heldHeight(), height) : Infinity;
  }

  /** Goes as far as `knot` allows, and imposes the constraint that it meets there. */
  protected stopAt(knot: Knot, step: number): void {
    this.advance(step);
    this.drop(knot);
  }

  protected advance(step: number): void {
    if (step > 0) for (const knot of this.moving) knot.held += step * (knot.value - knot.held);
  }

  protected knotOf(node: number): Knot {
    const { trees } = this;
    return new Knot(node, trees.get(node, X), trees.get(node, Y), trees.get(node, WEIGHT));
  }

  protected link(previous: Knot | undefined, knot: Knot, next: Knot | undefined): void {
    knot.previous = previous;
    knot.next = next;
    if (previous) previous.next = knot;
    if (next) next.previous = knot;
  }

  protected setPiece(knot: Knot, piece: number): void {
    knot.piece = piece;
    knot.floor = Infinity;
  }

  /** Makes a knot of a point in the piece after `previous`. The caller refreshes. */
  protected divide(previous: Knot, node: number): Knot {
    const knot = this.knotOf(node);
    const next = previous.next as Knot;
    this.trees.split(previous.piece, knot.x);
    this.setPiece(previous, this.trees.below);
    knot.piece = this.trees.above;
    this.link(previous, knot, next);
    knot.held = knot.blend(previous.held, next.held);
    return knot;
  }

  /** Undoes `divide`. */
  protected merge(knot: Knot): void {
    const previous = knot.previous as Knot;
    this.setPiece(previous, this.trees.join(previous.piece, knot.node, knot.piece));
    this.link(previous.previous, previous, knot.next);
    knot.isDropped = true;
  }

  protected drop(knot: Knot): void {
    this.merge(knot);
    this.changed(knot.previous as Knot, knot.next as Knot);
  }

  /** Solves again after a change to the knots and pieces from `first` to `last`, and has them searched. */
  protected changed(first: Knot, last: Knot): void {
    this.refresh(first, last);
    for (let knot = first; knot !== last; knot = knot.next as Knot) this.enqueue(knot);
  }

  protected refresh(first: Knot, last: Knot): void {
    let end = first;
    while (end.next && (end.inform(end.next, this.trees) || end.x < last.x)) end = end.next;
    let start = last;
    while (start.previous && (start.inform(start.previous, this.trees) || start.x > first.x)) {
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

  protected markMoving(knot: Knot): void {
    if (!knot.isMoving) this.moving.push(knot);
    knot.isMoving = true;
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
        knot.held = knot.value;
        if (knot.previous && knot.value < knot.previous.nextFloor) this.enqueue(knot.previous);
        if (knot.value < knot.floor) this.enqueue(knot);
      }
    }
  }

  /** Whether the piece after a knot has to be searched. */
  protected mayBend(knot: Knot): boolean {
    const { next, value } = knot;
    if (next === undefined || knot.piece === EMPTY) return false;
    if (value >= knot.floor && next.value >= knot.nextFloor) return false;
    knot.floor = Infinity;
    knot.nextFloor = Infinity;
    // On straight data every pull is 0, which no bound can prove. But if every point is on the line, and the
    // data beyond do not draw its ends down, there is nothing to gain.
    const tolerance = STRAIGHT * this.size;
    return (
      this.search.misfit(knot) > tolerance ||
      knot.leftMoment + knot.weight * knot.y < (value - tolerance) * (knot.leftWeight + knot.weight) ||
      next.rightMoment + next.weight * next.y < (next.value - tolerance) * (next.rightWeight + next.weight)
    );
  }

  /** Offers the best point of a piece to `accepts`, and if rounding had chosen it, every other. */
  protected tryPoints(
    knot: Knot,
    startPull: number,
    endPull: number,
    accepts: (node: number) => boolean,
  ): boolean {
    const best = this.search.run(knot, this.size, "best", startPull, endPull);
    if (best.length === 0) return false;
    if (accepts(best[0])) return true;
    if (this.ignoresTies && this.search.run(knot, this.size, "certain", startPull, endPull).length === 0)
      return false;
    return this.search.run(knot, this.size, "all", startPull, endPull).some(accepts);
  }

  protected bend(knot: Knot, mayTry: () => boolean = () => true): boolean {
    if (this.tryPoints(knot, 0, 0, (node) => mayTry() && this.tryKnot(knot, node))) return true;
    // A place that was tried and refused depends on more than the line, so any news is reason to try again.
    const slack = this.search.slack > 0 ? this.search.slack : -Infinity;
    knot.floor = knot.value - slack;
    knot.nextFloor = (knot.next as Knot).value - slack;
    return false;
  }

  /** The solve decides, because it stays accurate where heavy points swamp the pull of light ones. */
  private tryKnot(previous: Knot, node: number): boolean {
    const next = previous.next as Knot;
    const knot = this.divide(previous, node);
    this.refresh(previous, next);
    if (knot.height() > LEAST_GAIN * this.size) {
      this.enqueue(previous);
      this.enqueue(knot);
      return true;
    }
    this.merge(knot);
    this.refresh(previous, next);
    return false;
  }

  /** Moves towards the least-squares values, imposing each constraint that gets in the way. */
  private restoreShape(): void {
    for (;;) {
      const { moving } = this;
      let blocker: Knot | undefined;
      let shortest = Infinity;
      let kept = 0;
      for (const knot of moving) {
        if (knot.isDropped) continue;
        moving[kept++] = knot;
        const step = this.stepLimit(knot);
        if (step < shortest) [blocker, shortest] = [knot, step];
      }
      moving.length = kept;
      if (blocker === undefined) return this.arrive();
      this.stopAt(blocker, shortest);
    }
  }

  protected enqueue(knot: Knot): void {
    if (!knot.isQueued) this.queue.push(knot);
    knot.isQueued = true;
  }
}

/** How far along the way from `room` to the negative `target` there is no room left. */
export function shareUntilZero(room: number, target: number): number {
  return room > 0 ? room / (room - target) : 0;
}
