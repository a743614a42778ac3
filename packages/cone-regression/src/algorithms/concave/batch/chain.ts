import type { ShapeSigns } from "../../../cones/shape.js";
import type { Sample } from "../../sample.js";
import { LAYOUT } from "./layout.js";
import { Moments } from "./moments.js";
import { Pieces } from "./pieces.js";
import { Pyramid } from "./pyramid.js";

const { START_VALUE, END_VALUE, BEND, PIECE_SIZE, NONE } = LAYOUT;
const PREVIOUS = PIECE_SIZE;
const NEXT = PIECE_SIZE + 1;
const RECORD_SIZE = PIECE_SIZE + 2;

/** Room for the pieces of a small fit. */
export const newTable = (): Float64Array => new Float64Array(128 * RECORD_SIZE);

const inside = new Moments();

function scramble(knot: number): number {
  const mixed = Math.imul(knot + 1, 0x9e3779b1);
  return Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b);
}

/**
 * The pieces of a broken line, as a linked list. Its memory grows with the knots, not with the points.
 *
 * A shape that is monotone as well as curved has a level piece beyond its flattest end. The end point is then
 * a knot like any other, and dropping it holds that end's slope at zero.
 */
export class Chain extends Pieces {
  readonly pyramid: Pyramid;
  readonly curvature: number;
  /** The first piece is always the one at place 0. */
  last = 0;
  count = 1;
  /** A number that all but surely differs between different sets of knots. */
  fingerprint = 0;
  private used = RECORD_SIZE;
  private free: number = NONE;

  /** `knots` must rise. Those that are not strictly between the chain's ends are ignored. */
  constructor(sample: Sample, signs: ShapeSigns, knots: ArrayLike<number>, table: Float64Array = newTable()) {
    super(sample, table);
    this.pyramid = new Pyramid(sample);
    this.curvature = signs.curvature;
    let start = signs.slope === signs.curvature ? -1 : 0;
    const end = sample.x.length - (signs.slope === -signs.curvature ? 0 : 1);
    table[PREVIOUS] = table[NEXT] = NONE;
    this.reserve(knots.length);
    for (let k = 0; k < knots.length; k++) {
      if (knots[k] <= start || knots[k] >= end) continue;
      this.measure(this.last, start, knots[k]);
      this.insertAfter(this.last);
      start = knots[k];
    }
    this.measure(this.last, start, end);
  }

  previous(piece: number): number {
    return this.table[piece + PREVIOUS] | 0;
  }

  next(piece: number): number {
    return this.table[piece + NEXT] | 0;
  }

  /** Adds a knot. `piece` becomes the left part, and both parts are linked. */
  split(piece: number, knot: number): void {
    const right = this.insertAfter(piece);
    this.fingerprint += scramble(knot);
    this.measure(right, knot, this.end(piece));
    this.measure(piece, this.start(piece), knot);
    this.copyLinks(right, this, piece, piece);
    this.linkAfter(piece, right);
  }

  /** Adds rising knots, each strictly inside a piece, and leaves the pieces unlinked. */
  splitAt(knots: readonly number[]): void {
    this.reserve(knots.length);
    for (let piece = 0, k = 0; k < knots.length; piece = this.next(piece)) {
      const end = this.end(piece);
      if (knots[k] >= end) continue;
      let start = this.start(piece);
      for (; k < knots.length && knots[k] < end; start = knots[k++]) {
        this.measure(piece, start, knots[k]);
        this.fingerprint += scramble(knots[k]);
        piece = this.insertAfter(piece);
      }
      this.measure(piece, start, end);
    }
  }

  /** Drops the knot at the end of `piece`, which takes in the next piece and stays linked. */
  merge(piece: number): void {
    const { table } = this;
    const right = this.next(piece);
    this.fingerprint -= scramble(this.end(piece));
    this.measure(piece, this.start(piece), this.end(right));
    this.copyLinks(piece, this, piece, right);
    this.connect(piece, this.next(right));
    table[right + NEXT] = this.free;
    this.free = right;
    this.count--;
  }

  linkAllAfter(): void {
    for (let piece = this.last; piece !== NONE; piece = this.previous(piece)) {
      this.linkAfter(piece, this.next(piece));
    }
  }

  /** The least-squares fit for the present knots, in O(knots). */
  solveAll(): void {
    this.linkAllAfter();
    for (let piece = 0; piece !== NONE; piece = this.next(piece)) {
      this.linkBefore(piece, this.previous(piece));
      this.solve(piece);
    }
  }

  /** The knots at which the line is free to bend, or to leave the level. */
  innerKnots(): number[] {
    const knots: number[] = [];
    for (let piece = this.next(0); piece !== NONE; piece = this.next(piece)) knots.push(this.start(piece));
    return knots;
  }

  /** The solved line, from the first point to the last. */
  line(): { indices: Int32Array; values: Float64Array } {
    const { table, centre } = this;
    const lastPoint = this.x.length - 1;
    const size = this.count + 1 - Number(this.end(0) === 0) - Number(this.start(this.last) === lastPoint);
    const indices = new Int32Array(size);
    const values = new Float64Array(size);
    values[0] = table[START_VALUE] + centre;
    for (let piece = 0, k = 0; piece !== NONE; piece = this.next(piece)) {
      const end = Math.min(this.end(piece), lastPoint);
      if (end > indices[k]) indices[++k] = end;
      // A level piece keeps one value at both ends, to the last bit.
      values[k] =
        this.end(piece) > lastPoint && k > 0 && end > this.start(piece)
          ? values[k - 1]
          : table[piece + END_VALUE] + centre;
    }
    return { indices, values };
  }

  private measure(piece: number, start: number, end: number): void {
    inside.clear();
    this.pyramid.addRange(inside, start + 1, end);
    this.define(piece, start, end, inside);
  }

  private reserve(pieces: number): void {
    const needed = this.used + pieces * RECORD_SIZE;
    if (needed <= this.table.length) return;
    const most = (this.x.length + 2) * RECORD_SIZE;
    const larger = new Float64Array(Math.max(needed, Math.min(2 * needed, most)));
    larger.set(this.table.subarray(0, this.used));
    this.table = larger;
  }

  private insertAfter(piece: number): number {
    let added = this.free;
    if (added !== NONE) this.free = this.next(added);
    else {
      this.reserve(1);
      added = this.used;
      this.used += RECORD_SIZE;
    }
    this.table[added + BEND] = 0;
    this.connect(added, this.next(piece));
    this.connect(piece, added);
    this.count++;
    return added;
  }

  private connect(piece: number, next: number): void {
    this.table[piece + NEXT] = next;
    if (next === NONE) this.last = piece;
    else this.table[next + PREVIOUS] = piece;
  }
}
