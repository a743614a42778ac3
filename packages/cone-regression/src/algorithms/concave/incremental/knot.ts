// A knot of an incremental fit, with the summaries of the data on its two sides. Its least-squares value is the
// weighted mean of those and its own point.

import { passedSum, passedWeight } from "../recurrence.js";
import { NODE } from "./node.js";
import type { PointTrees } from "./point-trees.js";

const { WEIGHT, ANCHOR, OFFSET, MEAN, XX, XY, X, Y, OWN_WEIGHT, NODE_SIZE, EMPTY } = NODE;

/** A weight that no data can move. */
const PIN_WEIGHT = 2 ** 300;

export class Knot {
  readonly x: number;
  y: number;
  weight: number;
  previous: Knot | undefined = undefined;
  next: Knot | undefined = undefined;
  /** The interior points of the segment after it. */
  tree = EMPTY;
  /** The summaries p and z of the data before it and after it. */
  beforeWeight = 0;
  beforeSum = 0;
  afterWeight = 0;
  afterSum = 0;
  /** Its value in the least-squares fit on the present knots, and in the last iterate that had the shape. */
  value = 0;
  iterate = 0;
  /** A bound at which the value is fixed, or NaN. */
  pin = NaN;
  /** The segment after it needs no search for as long as its two ends stay at or above these. */
  floor = Infinity;
  nextFloor = Infinity;
  isMoving = false;
  isQueued = false;
  isDropped = false;

  constructor(
    trees: PointTrees,
    readonly node: number,
  ) {
    this.x = trees.get(node, X);
    this.y = trees.get(node, Y);
    this.weight = trees.get(node, OWN_WEIGHT);
  }

  get isPinned(): boolean {
    return !Number.isNaN(this.pin);
  }

  get totalWeight(): number {
    return this.beforeWeight + this.weight + this.afterWeight;
  }

  /** The value that it would take without its pin. */
  get freeValue(): number {
    return (this.beforeSum + this.weight * this.y + this.afterSum) / this.totalWeight;
  }

  /** Gives `neighbour` the summary of the data on this side of it. Returns whether that changed any bit. */
  passSummary(neighbour: Knot, { table }: PointTrees): boolean {
    const isForward = neighbour === this.next;
    const at = (isForward ? this.tree : neighbour.tree) * NODE_SIZE;
    let weight = 0;
    let sum = 0;
    if (at !== EMPTY) {
      const { isPinned } = this;
      const p = isPinned ? PIN_WEIGHT : this.weight + (isForward ? this.beforeWeight : this.afterWeight);
      const z = isPinned ? p * this.pin : this.weight * this.y + (isForward ? this.beforeSum : this.afterSum);
      const perLength = 1 / (neighbour.x - this.x);
      const behind = (table[at + ANCHOR] - this.x + table[at + OFFSET]) * perLength;
      const ahead = (neighbour.x - table[at + ANCHOR] - table[at + OFFSET]) * perLength;
      const xx = table[at + XX] * perLength * perLength;
      const xy = table[at + XY] * perLength;
      weight = passedWeight(p, table[at + WEIGHT], behind, ahead, xx);
      sum = passedSum(p, z, table[at + WEIGHT], behind, ahead, table[at + MEAN], xx, xy);
    }
    if (isForward) {
      if (weight === neighbour.beforeWeight && sum === neighbour.beforeSum) return false;
      neighbour.beforeWeight = weight;
      neighbour.beforeSum = sum;
    } else {
      if (weight === neighbour.afterWeight && sum === neighbour.afterSum) return false;
      neighbour.afterWeight = weight;
      neighbour.afterSum = sum;
    }
    return true;
  }

  /** How far an inner knot stands above the chord of its neighbours. A concave fit has none below 0. */
  height(): number {
    return this.chord(this.value - (this.previous as Knot).value, this.value - (this.next as Knot).value);
  }

  iterateHeight(): number {
    const { iterate } = this;
    return this.chord(iterate - (this.previous as Knot).iterate, iterate - (this.next as Knot).iterate);
  }

  /** The value here of the line that has these values at the two neighbours. */
  chord(atPrevious: number, atNext: number): number {
    const from = (this.previous as Knot).x;
    const to = (this.next as Knot).x;
    return (atPrevious * (to - this.x) + atNext * (this.x - from)) / (to - from);
  }
}
