// A concave fit within bounds on its values. It can meet its lower bound only at its ends, and its upper bound only
// at one knot or along one level segment, its top. So the bounds join the active set as at most four pinned knots.

import type { BrokenLine, KnotFit } from "../../sample.js";
import { stepToZero } from "../step-back.js";
import { FAR, IncrementalFit, LEAST_GAIN } from "./incremental-fit.js";
import { Knot } from "./knot.js";
import { ROUND_OFF } from "./tree-search.js";

/** A starting value that least squares moves by less than this share of the size of y was right already. */
const SETTLED = 2 ** -36;

/** x is distinct and rising. An absent bound is infinite. */
export interface PinnedProblem {
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly weights: Float64Array;
  readonly isIncreasing: boolean;
  readonly lower: number;
  readonly upper: number;
}

/** The multiplier of the bound on the point `index`. */
export interface BoundMultiplier {
  readonly index: number;
  readonly bound: "lower" | "upper";
  readonly multiplier: number;
}

/** Nodes count from 1, and points from 0. */
const indexOf = (knot: Knot): number => knot.node - 1;

export class PinnedFit extends IncrementalFit {
  private readonly first: Knot;
  private readonly last: Knot;
  /** The ends of the top. In an increasing fit it runs on to the far knot. */
  private top: Knot[] = [];

  /** The warm start is the fit without bounds. */
  constructor(
    private readonly problem: PinnedProblem,
    { indices, values }: BrokenLine,
  ) {
    super(problem.x.length + 1);
    const { x, y, weights, isIncreasing, lower, upper } = problem;
    for (let i = 0; i < x.length; i++) {
      this.trees.create(x[i], y[i], weights[i]);
      this.size = Math.max(this.size, Math.abs(y[i]));
    }
    this.size = Math.max(this.size, lower, -upper);

    // Capping the values at the knots keeps the line concave, and leaves those inside the top no bend.
    const isOver = (k: number): boolean => (k === values.length ? isIncreasing : values[k] > upper);
    const knots: Knot[] = [];
    const capped: Knot[] = [];
    indices.forEach((index, k) => {
      if (isOver(k - 1) && isOver(k) && isOver(k + 1)) return;
      const knot = new Knot(this.trees, index + 1);
      knot.iterate = Math.min(values[k], upper);
      knots.push(knot);
      if (isOver(k)) capped.push(knot);
    });
    if (isIncreasing) knots.push(this.createKnot(FAR, 0, 1));
    knots.forEach((knot, k) => {
      this.link(knots[k - 1], knot, undefined);
      if (k + 1 < knots.length) knot.tree = this.trees.build(knot.node + 1, knots[k + 1].node - 1);
    });
    this.first = knots[0];
    this.last = knots[knots.length - 1];
    for (const knot of capped) this.pinToTop(knot);
    this.solveAndQueue(this.first, this.last);

    const hasFarToGo = (knot?: Knot): boolean =>
      knot !== undefined && Math.abs(knot.value - knot.iterate) > SETTLED * this.size;
    this.arrive(
      (knot) => [knot.previous, knot, knot.next].some(hasFarToGo) || this.boundLimit(knot) < Infinity,
    );
  }

  /** The fit is level after its last knot. */
  run(): KnotFit & { readonly boundMultipliers: BoundMultiplier[] } {
    const status = this.repair() ? "optimal" : "stalled";
    const knots: Knot[] = [];
    for (let knot: Knot | undefined = this.first; knot && knot.x !== FAR; knot = knot.next) knots.push(knot);
    const pinned = knots.filter((knot) => knot.isPinned);
    const boundMultipliers = this.topMultipliers();
    for (const knot of pinned.filter((end) => !this.top.includes(end))) {
      boundMultipliers.push({ index: indexOf(knot), bound: "lower", multiplier: this.multiplierAt(knot) });
    }
    return {
      indices: Int32Array.from(knots.map(indexOf)),
      values: Float64Array.from(knots.map((knot) => knot.value)),
      degreesOfFreedom: knots.length - pinned.length,
      status,
      boundMultipliers,
    };
  }

  protected override releaseConstraint(): boolean {
    return super.releaseConstraint() || this.releasePin() || this.narrowTop();
  }

  protected override needsSearch(knot: Knot): boolean {
    return !(this.top.length === 2 && knot === this.top[0]) && super.needsSearch(knot);
  }

  /** A knot at the top cannot bend the wrong way unless a neighbour passes the bound first. */
  protected override stepLimit(knot: Knot): number {
    return knot.isPinned ? Infinity : Math.min(super.stepLimit(knot), this.boundLimit(knot));
  }

  protected override stopAt(knot: Knot, step: number): void {
    if (this.boundLimit(knot) > step) return super.stopAt(knot, step);
    this.advance(step);
    if (knot.value > this.problem.upper) {
      this.pinToTop(knot);
      this.solveAndQueue(this.top[0], this.top[this.top.length - 1]);
    } else {
      knot.pin = this.problem.lower;
      this.solve(knot, knot);
    }
  }

  private boundLimit(knot: Knot): number {
    const { lower, upper } = this.problem;
    if (knot.x === FAR) return Infinity;
    if (knot.value > upper) return stepToZero(upper - knot.iterate, upper - knot.value);
    const isEnd = knot === this.first || knot === this.last;
    return isEnd && knot.value < lower ? stepToZero(knot.iterate - lower, knot.value - lower) : Infinity;
  }

  /** Stretches the top to take in `knot`. The caller solves. */
  private pinToTop(knot: Knot): void {
    knot.pin = this.problem.upper;
    const ends = [knot, ...this.top, ...(this.problem.isIncreasing ? [this.last] : [])];
    ends.sort((a, b) => a.x - b.x);
    const [left, right] = [ends[0], ends[ends.length - 1]];
    this.top = left === right ? [left] : [left, right];
    while (left !== right && left.next !== right) this.merge(left.next as Knot);
  }

  /** How far past its bound a pinned knot would go if it were free. */
  private overshoot(knot: Knot): number {
    return (this.top.includes(knot) ? 1 : -1) * (knot.freeValue - knot.pin);
  }

  private multiplierAt(knot: Knot): number {
    return this.overshoot(knot) * knot.totalWeight;
  }

  /** The multipliers of the top's two ends, moved to their weighted mean x. Only there is no bend wanted in it. */
  private topMultipliers(): BoundMultiplier[] {
    const { x } = this.problem;
    const bound = "upper";
    const at = (index: number, multiplier: number): BoundMultiplier => ({ index, bound, multiplier });
    if (this.top.length < 2) return this.top.map((knot) => at(indexOf(knot), this.multiplierAt(knot)));
    const [left, right] = this.top;
    if (right.x === FAR) return [at(x.length - 1, this.multiplierAt(left))];
    const total = this.multiplierAt(left) + this.multiplierAt(right);
    const offset = total > 0 ? (this.multiplierAt(right) / total) * (right.x - left.x) : 0;
    let index = indexOf(left);
    while (index + 1 < indexOf(right) && x[index + 1] - left.x < offset) index++;
    const share = (offset - (x[index] - left.x)) / (x[index + 1] - x[index]);
    return [at(index, total * (1 - share)), at(index + 1, total * share)];
  }

  private releasePin(): boolean {
    const knot = [this.first, this.last, ...this.top].find(
      (candidate) => candidate.isPinned && this.overshoot(candidate) < -LEAST_GAIN * this.size,
    );
    if (knot === undefined) return false;
    knot.pin = NaN;
    this.top = this.top.filter((end) => end !== knot);
    if (this.top[0]?.x === FAR) this.top = [];
    this.solveAndQueue(knot.previous ?? knot, knot.next ?? knot);
    return true;
  }

  /** The top cannot bend upwards, but either end of it can sink about a point inside, against that end's pin. */
  private narrowTop(): boolean {
    if (this.top.length < 2) return false;
    const [left, right] = this.top;
    return [left, right].some((end) => {
      if (end.x === FAR) return false;
      const atOtherEnd = (this.overshoot(end) - ROUND_OFF * this.size) * end.totalWeight * (right.x - left.x);
      const [atStart, atEnd] = end === left ? [0, atOtherEnd] : [atOtherEnd, 0];
      return this.tryPoints(left, atStart, atEnd, (node) => this.trySinking(end, node));
    });
  }

  private trySinking(end: Knot, node: number): boolean {
    const { upper } = this.problem;
    const [left, right] = this.top;
    const knot = this.split(left, node);
    knot.pin = upper;
    end.pin = NaN;
    this.solve(left, right);
    if (end.value < upper - LEAST_GAIN * this.size) {
      this.top = end === left ? [knot, right] : [left, knot];
      this.solveAndQueue(left, right);
      return true;
    }
    end.pin = upper;
    this.merge(knot);
    this.solve(left, right);
    return false;
  }
}
