// Least squares for a broken line with given knots. The system is tridiagonal in the values at the knots, and
// is eliminated from both ends: all the data before a piece then acts on it like one point at its start, and
// all the data after it like one point at its end. So any piece can be solved, split or merged on its own.

import type { Sample } from "../../sample.js";
import { LAYOUT } from "./layout.js";
import { centreOf, type Moments } from "./moments.js";

const { START, END, WEIGHT, FROM_START, TO_END, MEAN, XX, XY, START_VALUE, END_VALUE, MARGIN } = LAYOUT;
const { BEFORE_WEIGHT, BEFORE_SUM, AFTER_WEIGHT, AFTER_SUM, NONE } = LAYOUT;

export class Pieces {
  readonly x: Float64Array;
  readonly centre: number;

  constructor(
    readonly sample: Sample,
    public table: Float64Array,
  ) {
    this.x = sample.x;
    this.centre = centreOf(sample);
  }

  start(piece: number): number {
    return this.table[piece + START] | 0;
  }

  end(piece: number): number {
    return this.table[piece + END] | 0;
  }

  isLevel(piece: number): boolean {
    return this.start(piece) < 0 || this.end(piece) === this.x.length;
  }

  /** Makes `piece` the one from `start` to `end`, given the moments of the points between them. */
  define(piece: number, start: number, end: number, inside: Moments): void {
    const { table, x } = this;
    table[piece + START] = start;
    table[piece + END] = end;
    table[piece + WEIGHT] = inside.weight;
    table[piece + MEAN] = inside.mean;
    table[piece + START_VALUE] = table[piece + END_VALUE] = 0;
    table[piece + MARGIN] = -1;
    if (start < 0 || end === x.length || inside.weight === 0) {
      // All the weight of a level piece bears on its one real knot.
      table[piece + FROM_START] = start < 0 ? 1 : 0;
      table[piece + TO_END] = start < 0 ? 0 : 1;
      table[piece + XX] = table[piece + XY] = 0;
      return;
    }
    const perLength = 1 / (x[end] - x[start]);
    table[piece + FROM_START] = (inside.anchor - x[start] + inside.offset) * perLength;
    table[piece + TO_END] = (x[end] - inside.anchor - inside.offset) * perLength;
    table[piece + XX] = inside.xx * perLength * perLength;
    table[piece + XY] = inside.xy * perLength;
  }

  /** Works out what comes before `piece`, from the piece before it, if any. */
  linkBefore(piece: number, previous: number): void {
    this.setToPoint(piece + BEFORE_WEIGHT, this.start(piece));
    if (previous !== NONE) this.eliminate(previous, BEFORE_WEIGHT, TO_END, FROM_START, 1, piece);
  }

  linkAfter(piece: number, next: number): void {
    this.setToPoint(piece + AFTER_WEIGHT, this.end(piece));
    if (next !== NONE) this.eliminate(next, AFTER_WEIGHT, FROM_START, TO_END, -1, piece);
  }

  /** Gives `piece` what comes before one piece and after another, which may be in another table. */
  copyLinks(piece: number, source: Pieces, before: number, after: number): void {
    const { table } = this;
    table[piece + BEFORE_WEIGHT] = source.table[before + BEFORE_WEIGHT];
    table[piece + BEFORE_SUM] = source.table[before + BEFORE_SUM];
    table[piece + AFTER_WEIGHT] = source.table[after + AFTER_WEIGHT];
    table[piece + AFTER_SUM] = source.table[after + AFTER_SUM];
  }

  /** The weight and the y of the point that stands for all the data up to the start of a linked piece. */
  pointBefore(piece: number): [number, number] {
    const weight = this.table[piece + BEFORE_WEIGHT];
    return [weight, this.table[piece + BEFORE_SUM] / weight];
  }

  pointAfter(piece: number): [number, number] {
    const weight = this.table[piece + AFTER_WEIGHT];
    return [weight, this.table[piece + AFTER_SUM] / weight];
  }

  /** The fit at both ends of a piece that is linked on both sides. */
  solve(piece: number): void {
    const { table } = this;
    const weight = table[piece + WEIGHT];
    const toEnd = table[piece + TO_END];
    const fromStart = table[piece + FROM_START];
    const mean = table[piece + MEAN];
    const xx = table[piece + XX];
    const xy = table[piece + XY];
    const before = table[piece + BEFORE_WEIGHT];
    const after = table[piece + AFTER_WEIGHT];
    const beforeSum = table[piece + BEFORE_SUM];
    const afterSum = table[piece + AFTER_SUM];

    // Cramer's rule, multiplied out so that the terms which would cancel never appear.
    const atStart = weight * toEnd * toEnd + xx;
    const atEnd = weight * fromStart * fromStart + xx;
    const coupling = weight * toEnd * fromStart - xx;
    const inverse = 1 / (before * (after + atEnd) + after * atStart + weight * xx);
    const startTerms = after * (weight * toEnd * mean - xy) + weight * (xx * mean - fromStart * xy);
    const endTerms = before * (weight * fromStart * mean + xy) + weight * (xx * mean + toEnd * xy);
    let startValue = (beforeSum * (after + atEnd) + startTerms - coupling * afterSum) * inverse;
    let endValue = (afterSum * (before + atStart) + endTerms - coupling * beforeSum) * inverse;
    if (this.start(piece) < 0) startValue = endValue;
    else if (this.end(piece) === this.x.length) endValue = startValue;

    table[piece + MARGIN] -= Math.max(
      Math.abs(startValue - table[piece + START_VALUE]),
      Math.abs(endValue - table[piece + END_VALUE]),
    );
    table[piece + START_VALUE] = startValue;
    table[piece + END_VALUE] = endValue;
  }

  slope(piece: number): number {
    if (this.isLevel(piece)) return 0;
    const { table, x } = this;
    return (
      (table[piece + END_VALUE] - table[piece + START_VALUE]) / (x[this.end(piece)] - x[this.start(piece)])
    );
  }

  /** Over a solved piece and its knots. */
  areResidualsWithin(piece: number, limit: number): boolean {
    const { x, y } = this.sample;
    const first = Math.max(this.start(piece), 0);
    const last = Math.min(this.end(piece), x.length - 1);
    const slope = this.slope(piece);
    const value = this.table[piece + START_VALUE];
    for (let i = first; i <= last; i++) {
      if (!(Math.abs(y[i] - this.centre - value - slope * (x[i] - x[first])) <= limit)) return false;
    }
    return true;
  }

  /** How far the knot between two solved pieces stands above the chord of its neighbours. */
  height(left: number, right: number): number {
    const { table, x } = this;
    const value = table[right + START_VALUE];
    const aboveLeft = value - table[left + START_VALUE];
    const aboveRight = value - table[right + END_VALUE];
    const start = this.start(left);
    const end = this.end(right);
    if (start < 0) return aboveRight;
    if (end === x.length) return aboveLeft;
    const knotX = x[this.start(right)];
    return (aboveLeft * (x[end] - knotX) + aboveRight * (knotX - x[start])) / (x[end] - x[start]);
  }

  private setToPoint(at: number, knot: number): void {
    const { y, weights } = this.sample;
    const isReal = knot >= 0 && knot < y.length;
    const weight = isReal && weights ? weights[knot] : 1;
    this.table[at] = weight;
    this.table[at + 1] = isReal ? weight * (y[knot] - this.centre) : 0;
  }

  /** Eliminates the far knot of `source`, and adds what is left to the same side of its neighbour `target`. */
  private eliminate(
    source: number,
    side: number,
    farField: number,
    nearField: number,
    direction: number,
    target: number,
  ): void {
    const { table } = this;
    const weight = table[source + WEIGHT];
    const far = table[source + farField];
    const near = table[source + nearField];
    const mean = table[source + MEAN];
    const xx = table[source + XX];
    const xy = direction * table[source + XY];
    const outer = table[source + side];
    const outerSum = table[source + side + 1];

    const inverse = 1 / (outer + weight * far * far + xx);
    const terms = outer * (weight * near * mean + xy) + weight * (xx * mean + far * xy);
    table[target + side] += (outer * (weight * near * near + xx) + weight * xx) * inverse;
    table[target + side + 1] += (terms - (weight * far * near - xx) * outerSum) * inverse;
  }
}
