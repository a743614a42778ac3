// The knot method in long integers, for the rare problem that double precision cannot decide. It is a hundred
// times slower, but it takes as many digits as the weights call for, so that it is right for any doubles.

import type { ShapeSigns } from "../../../cones/shape.js";
import { bitLength, lastBitOf, toDouble, toInteger, toIntegers } from "../../../numeric/big-integers.js";
import { type BrokenLine, type Sample, sizeOfY } from "../../sample.js";

/** A knot is wanted if it could move the lightest point by 2⁻⁷⁰ of the size of y. */
const NEGLIGIBLE_BITS = 70n;
const GUARD_BITS = 120;

/** The first rounds drop all wrong knots at once. That is far quicker than one at a time, but need not end. */
const HASTY_ROUNDS = 16;

/** The normal equations of one piece, in the values at its two knots. */
interface Piece {
  readonly end: number;
  readonly atStart: bigint;
  readonly coupling: bigint;
  readonly atEnd: bigint;
  readonly startSum: bigint;
  readonly endSum: bigint;
}

/** A concave fit that is level after its last knot. That knot may be dropped only if the fit must also rise. */
class LongFit {
  knots: number[] = [];
  values: bigint[] = [];
  /** Points and knots visited so far. */
  work = 0;
  private readonly pieces = new Map<number, Piece>();
  private readonly negligible: bigint;
  private readonly slopeBits: bigint;

  constructor(
    private readonly x: bigint[],
    private readonly y: bigint[],
    private readonly weights: bigint[],
    private readonly bits: bigint,
    private readonly mustRise: boolean,
  ) {
    const lightest = weights.reduce((least, weight) => (weight < least ? weight : least));
    this.negligible = lightest << (bits - NEGLIGIBLE_BITS);
    this.slopeBits = BigInt(bitLength(x[x.length - 1] - x[0]));
  }

  /** Lawson and Hanson's method, with a knot added to every piece at once. Returns whether it finished. */
  run(mostWork: number): boolean {
    let bends = new Map<number, bigint>();
    for (let round = 0; this.work < mostWork;) {
      this.solve();
      const target = this.bends();
      const wrong = [...target].filter(([, bend]) => bend <= 0n);
      if (wrong.length > 0) {
        const dropped =
          round < HASTY_ROUNDS ? new Set(wrong.map(([knot]) => knot)) : stepBack(bends, target, wrong);
        this.knots = this.knots.filter((knot) => !dropped.has(knot));
        continue;
      }
      bends = target;
      round++;
      const knots = this.knots.flatMap((knot, k) => [knot, ...this.wantedKnot(k)]);
      if (knots.length === this.knots.length) return true;
      this.knots = knots;
    }
    this.solve();
    return false;
  }

  private piece(k: number): Piece {
    const { x, y, weights, bits } = this;
    const start = this.knots[k];
    const end = this.knots[k + 1] ?? x.length;
    const known = this.pieces.get(start);
    if (known?.end === end) return known;

    const length = end === x.length ? 1n : x[end] - x[start];
    let [weight, sumX, sumXX, sumY, sumXY] = [0n, 0n, 0n, 0n, 0n];
    for (let i = start; i < end; i++) {
      const distance = end === x.length ? 0n : x[i] - x[start];
      const moment = weights[i] * distance;
      weight += weights[i];
      sumX += moment;
      sumXX += moment * distance;
      sumY += weights[i] * y[i];
      sumXY += moment * y[i];
    }
    this.work += end - start;
    const atEnd = (sumXX << bits) / (length * length);
    const coupling = (sumX << bits) / length - atEnd;
    const endSum = (sumXY << bits) / length;
    const atStart = (weight << bits) - 2n * coupling - atEnd;
    const piece = { end, atStart, coupling, atEnd, startSum: (sumY << bits) - endSum, endSum };
    this.pieces.set(start, piece);
    return piece;
  }

  private solve(): void {
    let [diagonal, sum] = [0n, 0n];
    const rows = this.knots.map((_, k) => {
      const { atStart, coupling, atEnd, startSum, endSum } = this.piece(k);
      const row = { diagonal: diagonal + atStart, coupling, sum: sum + startSum };
      diagonal = atEnd - (coupling * coupling) / row.diagonal;
      sum = endSum - (coupling * row.sum) / row.diagonal;
      return row;
    });
    let value = 0n;
    this.values = rows
      .reverse()
      .map((row) => (value = (row.sum - row.coupling * value) / row.diagonal))
      .reverse();
    this.work += 5 * rows.length;
  }

  /** The fall in slope at each knot that may be dropped. */
  private bends(): Map<number, bigint> {
    const { knots, values, x } = this;
    const slopes = knots.map((knot, k) =>
      k + 1 < knots.length
        ? ((values[k + 1] - values[k]) << this.slopeBits) / (x[knots[k + 1]] - x[knot])
        : 0n,
    );
    const droppable = knots.slice(1, this.mustRise ? undefined : -1);
    return new Map(droppable.map((knot, k) => [knot, slopes[k] - slopes[k + 1]]));
  }

  /** The point of piece k with the most negative multiplier, if that is not negligible. */
  private wantedKnot(k: number): number[] {
    const { x, y, weights, knots, values } = this;
    const start = knots[k];
    const isLevel = k + 1 === knots.length;
    const end = isLevel ? x.length : knots[k + 1];
    const length = isLevel ? 1n : x[end] - x[start];
    const rise = isLevel ? 0n : values[k + 1] - values[k];
    const toEnd = (i: number): bigint => (isLevel ? 1n : x[end] - x[i]);
    const loads: bigint[] = [];
    let shear = 0n;
    for (let i = start + 1; i < end; i++) {
      const load = weights[i] * (y[i] - values[k] - (rise * (x[i] - x[start])) / length);
      loads.push(load * length);
      shear += load * toEnd(i);
    }
    let [pull, most, best] = [0n, 0n, [] as number[]];
    for (let i = start + 1; i < end; i++) {
      pull += shear * (x[i] - x[i - 1]);
      shear -= loads[i - start - 1];
      if (pull > most && pull > this.negligible * (x[i] - x[start]) * toEnd(i)) [most, best] = [pull, [i]];
    }
    this.work += end - start;
    return best;
  }
}

/** Moves `bends` towards `target` until one reaches zero, and returns the knots that did. */
function stepBack(
  bends: Map<number, bigint>,
  target: Map<number, bigint>,
  wrong: [number, bigint][],
): Set<number> {
  const unbent = wrong.map(([knot]) => knot).filter((knot) => !bends.get(knot));
  if (unbent.length > 0) return new Set(unbent);
  const first = wrong
    .map(([knot, bend]) => ({ knot, from: bends.get(knot) ?? 0n, to: bend }))
    .reduce((a, b) => (a.from * (b.from - b.to) <= b.from * (a.from - a.to) ? a : b));
  for (const [knot, bend] of target) {
    const moved = (first.from * bend - first.to * (bends.get(knot) ?? 0n)) / (first.from - first.to);
    bends.set(knot, moved > 0n ? moved : 0n);
  }
  return new Set([first.knot]);
}

/** What is left of the work that one fit may spend in long integers. */
export interface Budget {
  work: number;
}

/** The fit of a curved shape, from a guess at its knots. If the budget ends below 0, it is only the last iterate. */
export function longFit(
  sample: Sample,
  signs: ShapeSigns,
  guess: Iterable<number>,
  budget: Budget,
): BrokenLine {
  const n = sample.x.length;
  const isMirrored = signs.slope === signs.curvature;
  const inOrder = <Item>(items: Item[]): Item[] => (isMirrored ? items.reverse() : items);
  const mirror = (index: number): number => (isMirrored ? n - 1 - index : index);
  const bits =
    GUARD_BITS + Math.ceil(Math.log2(n) + Math.log2(sample.mostWeight) - Math.log2(sample.leastWeight));
  const exponent = lastBitOf(sizeOfY(sample)) + 53 - bits;
  const fit = new LongFit(
    inOrder(toIntegers(isMirrored ? sample.x.map((x) => -x) : sample.x)),
    inOrder(Array.from(sample.y, (y) => toInteger(-signs.curvature * y, exponent))),
    sample.weights ? inOrder(toIntegers(sample.weights)) : new Array<bigint>(n).fill(1n),
    BigInt(bits),
    signs.slope !== 0,
  );
  fit.knots = [...new Set([0, ...Array.from(guess, mirror), n - 1])].sort((a, b) => a - b);
  budget.work = fit.run(budget.work) ? Math.max(0, budget.work - fit.work) : -1;

  const { knots, values } = fit;
  if (knots[knots.length - 1] < n - 1) {
    knots.push(n - 1);
    values.push(values[values.length - 1]);
  }
  return {
    indices: Int32Array.from(inOrder(knots), mirror),
    values: Float64Array.from(inOrder(values), (value) => -signs.curvature * toDouble(value, exponent) + 0),
  };
}
