import { FAR, KnotChain, LEAST_GAIN, shareUntilZero } from "./knot-chain.js";
import type { Knot } from "./knot.js";
import { ROUNDING } from "./piece-search.js";
import { PointTrees } from "./point-trees.js";

/** A starting value that least squares moves by less than this share of the size of y was right already. */
const SETTLED = 2 ** -36;

/** A concave fit to distinct, rising x, with bounds on its values. An absent bound is infinite. */
export interface BoundedProblem {
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly weights: Float64Array;
  readonly isIncreasing: boolean;
  readonly lower: number;
  readonly upper: number;
}

/** A bound's multiplier: the force with which the data press the point `index` against it. */
export interface BoundMultiplier {
  readonly index: number;
  readonly bound: "lower" | "upper";
  readonly multiplier: number;
}

export interface BoundedSolution {
  readonly knots: { readonly index: number; readonly value: number }[];
  readonly boundMultipliers: BoundMultiplier[];
  readonly degreesOfFreedom: number;
  readonly isExact: boolean;
}

/**
 * A concave chain can meet its lower bound only at its ends, and its upper bound only at one knot or along one
 * level piece, its top. So the bounds join the active-set method as at most four pinned knots.
 */
export class BoundedChain extends KnotChain {
  private readonly first: Knot;
  private readonly last: Knot;
  /** The ends of the top. In an increasing chain it runs on to the far knot. */
  private top: Knot[] = [];

  /** `start` is the fit without bounds, and `startKnots` its knots, with both ends. */
  constructor(
    private readonly problem: BoundedProblem,
    start: Float64Array,
    startKnots: readonly number[],
  ) {
    super(new PointTrees(problem.x.length + 1));
    const { x, y, weights, isIncreasing, lower, upper } = problem;
    for (let i = 0; i < x.length; i++) {
      this.trees.create(x[i], y[i], weights[i]);
      this.size = Math.max(this.size, Math.abs(y[i]));
    }
    this.size = Math.max(this.size, lower, -upper);

    // Capping the values at the knots keeps the chain concave, and leaves those inside the top no bend.
    const isOver = (place: number): boolean =>
      place === startKnots.length ? isIncreasing : start[startKnots[place]] > upper;
    const knots: Knot[] = [];
    startKnots.forEach((index, place) => {
      if (isOver(place - 1) && isOver(place) && isOver(place + 1)) return;
      const knot = this.knotOf(index + 1);
      knot.held = Math.min(start[index], upper);
      knots.push(knot);
    });
    if (isIncreasing) knots.push(this.knotOf(this.trees.create(FAR, 0, 1)));
    knots.forEach((knot, place) => {
      this.link(knots[place - 1], knot, undefined);
      if (place + 1 < knots.length) knot.piece = this.trees.build(knot.node + 1, knots[place + 1].node - 1);
    });
    this.first = knots[0];
    this.last = knots[knots.length - 1];
    for (const knot of knots) if (knot.x !== FAR && start[knot.node - 1] > upper) this.pinToTop(knot);
    this.changed(this.first, this.last);

    const hasFarToGo = (knot?: Knot): boolean =>
      knot !== undefined && Math.abs(knot.value - knot.held) > SETTLED * this.size;
    this.arrive(
      (knot) => [knot.previous, knot, knot.next].some(hasFarToGo) || this.boundLimit(knot) < Infinity,
    );
  }

  solve(): BoundedSolution {
    const isExact = this.settle();
    const lastIndex = this.problem.x.length - 1;
    const knots: BoundedSolution["knots"] = [];
    const boundMultipliers = this.topForces();
    let degreesOfFreedom = 0;
    for (let knot: Knot | undefined = this.first; knot !== undefined && knot.x !== FAR; knot = knot.next) {
      const index = knot.node - 1;
      knots.push({ index, value: knot.value });
      if (knot.next?.x === FAR && index < lastIndex) knots.push({ index: lastIndex, value: knot.value });
      if (!knot.isPinned) degreesOfFreedom++;
      else if (!this.top.includes(knot))
        boundMultipliers.push({ index, bound: "lower", multiplier: this.force(knot) });
    }
    return { knots, boundMultipliers, degreesOfFreedom, isExact };
  }

  protected override improve(): boolean {
    return super.improve() || this.releasePin() || this.narrowTop();
  }

  protected override mayBend(knot: Knot): boolean {
    return !(this.top.length === 2 && knot === this.top[0]) && super.mayBend(knot);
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
      this.changed(this.top[0], this.top[this.top.length - 1]);
    } else {
      knot.pin = this.problem.lower;
      this.refresh(knot, knot);
    }
  }

  private boundLimit(knot: Knot): number {
    const { lower, upper } = this.problem;
    if (knot.x === FAR) return Infinity;
    if (knot.value > upper) return shareUntilZero(upper - knot.held, upper - knot.value);
    const isEnd = knot === this.first || knot === this.last;
    return isEnd && knot.value < lower ? shareUntilZero(knot.held - lower, knot.value - lower) : Infinity;
  }

  /** Stretches the top to take in `knot`. The caller refreshes. */
  private pinToTop(knot: Knot): void {
    knot.pin = this.problem.upper;
    const ends = [knot, ...this.top, ...(this.problem.isIncreasing ? [this.last] : [])].sort(
      (a, b) => a.x - b.x,
    );
    const [left, right] = [ends[0], ends[ends.length - 1]];
    this.top = left === right ? [left] : [left, right];
    while (left !== right && left.next !== right) this.merge(left.next as Knot);
  }

  /** How far past its bound a pinned knot would go if it were free. */
  private pressure(knot: Knot): number {
    return (this.top.includes(knot) ? 1 : -1) * (knot.freeValue - knot.pin);
  }

  private force(knot: Knot): number {
    return this.pressure(knot) * knot.totalWeight;
  }

  /** The boundMultipliers on the top's two ends, moved to their centre. Only there do they leave it no wish to bend. */
  private topForces(): BoundMultiplier[] {
    const { x } = this.problem;
    const at = (index: number, multiplier: number): BoundMultiplier => ({
      index,
      bound: "upper",
      multiplier,
    });
    if (this.top.length < 2) return this.top.map((knot) => at(knot.node - 1, this.force(knot)));
    const [left, right] = this.top;
    if (right.x === FAR) return [at(x.length - 1, this.force(left))];
    const total = this.force(left) + this.force(right);
    const offset = total > 0 ? (this.force(right) / total) * (right.x - left.x) : 0;
    let index = left.node - 1;
    while (index + 2 < right.node && x[index + 1] - left.x < offset) index++;
    const share = (offset - (x[index] - left.x)) / (x[index + 1] - x[index]);
    return [at(index, total * (1 - share)), at(index + 1, total * share)];
  }

  private releasePin(): boolean {
    const knot = [this.first, this.last, ...this.top].find(
      (candidate) => candidate.isPinned && this.pressure(candidate) < -LEAST_GAIN * this.size,
    );
    if (knot === undefined) return false;
    knot.pin = NaN;
    this.top = this.top.filter((end) => end !== knot);
    if (this.top[0]?.x === FAR) this.top = [];
    this.changed(knot.previous ?? knot, knot.next ?? knot);
    return true;
  }

  /** The top cannot bend upwards, but either end of it can sink about a point inside. */
  private narrowTop(): boolean {
    if (this.top.length < 2) return false;
    const [left, right] = this.top;
    return [left, right].some((end) => {
      if (end.x === FAR) return false;
      const pull = (ROUNDING * this.size - this.pressure(end)) * end.totalWeight * (right.x - left.x);
      const [startPull, endPull] = end === left ? [0, pull] : [pull, 0];
      return this.tryPoints(left, startPull, endPull, (node) => this.trySinking(end, node));
    });
  }

  private trySinking(end: Knot, node: number): boolean {
    const { upper } = this.problem;
    const [left, right] = this.top;
    const knot = this.divide(left, node);
    knot.pin = upper;
    end.pin = NaN;
    this.refresh(left, right);
    if (end.value < upper - LEAST_GAIN * this.size) {
      this.top = end === left ? [knot, right] : [left, knot];
      this.changed(left, right);
      return true;
    }
    end.pin = upper;
    this.merge(knot);
    this.refresh(left, right);
    return false;
  }
}
