import {
  EMPTY,
  FIRST_TO_MEAN,
  FIRST_X,
  LAST_X,
  MEAN_TO_LAST,
  MEAN_Y,
  SLOPE,
  SPREAD,
  STRIDE,
  TOTAL_WEIGHT,
} from "./node-layout.js";
import type { PointTrees } from "./point-trees.js";

/** A weight that no data can move. */
const PIN_WEIGHT = 2 ** 300;

/**
 * A point at which a chain of straight pieces may bend.
 *
 * To the value at a knot, all the data on one side amount to a single observation: a weight, and a moment,
 * which is that weight times a mean. Each knot works these out from its neighbour's, as a Kalman filter does.
 */
export class Knot {
  previous: Knot | undefined = undefined;
  next: Knot | undefined = undefined;
  /** The tree of the points strictly between this knot and the next. */
  piece = EMPTY;
  leftWeight = 0;
  leftMoment = 0;
  rightWeight = 0;
  rightMoment = 0;
  /** The least-squares value for the present knots. */
  value = 0;
  /** The value in the last iterate that had the right shape. */
  held = 0;
  /** A bound at which the value is fixed, or NaN. */
  pin = NaN;
  /** The piece needs no knot for as long as its two ends stay at or above these. */
  floor = Infinity;
  nextFloor = Infinity;
  isMoving = false;
  isQueued = false;
  isDropped = false;

  constructor(
    readonly node: number,
    readonly x: number,
    public y: number,
    public weight: number,
  ) {}

  get isPinned(): boolean {
    return !Number.isNaN(this.pin);
  }

  get totalWeight(): number {
    return this.leftWeight + this.weight + this.rightWeight;
  }

  /** The value that it would take without its pin. */
  get freeValue(): number {
    return (this.leftMoment + this.weight * this.y + this.rightMoment) / this.totalWeight;
  }

  /** Tells `neighbour` of the data up to it from this side. Returns whether that is news. */
  inform(neighbour: Knot, { numbers }: PointTrees): boolean {
    const isForward = neighbour === this.next;
    const at = (isForward ? this.piece : neighbour.piece) * STRIDE;
    let weight = 0;
    let moment = 0;
    if (at !== EMPTY) {
      const behind = this.weight + (isForward ? this.leftWeight : this.rightWeight);
      const behindMoment = this.weight * this.y + (isForward ? this.leftMoment : this.rightMoment);
      const ownWeight = this.isPinned ? PIN_WEIGHT : behind;
      const ownMean = this.isPinned ? this.pin : behindMoment / behind;

      // The line through this observation and the piece's points, and how well it is known at the neighbour.
      const total = ownWeight + numbers[at + TOTAL_WEIGHT];
      const ownShare = ownWeight / total;
      const pieceShare = numbers[at + TOTAL_WEIGHT] / total;
      const toMean = numbers[at + FIRST_X] - (isForward ? this.x : neighbour.x) + numbers[at + FIRST_TO_MEAN];
      const fromMean = (isForward ? neighbour.x : this.x) - numbers[at + LAST_X] + numbers[at + MEAN_TO_LAST];
      const run = isForward ? toMean : -fromMean;
      const arm = ownWeight * pieceShare * run;
      const spread = numbers[at + SPREAD] + arm * run;
      const product = numbers[at + SPREAD] * numbers[at + SLOPE] + arm * (numbers[at + MEAN_Y] - ownMean);
      const reach = ownShare * (neighbour.x - this.x) + pieceShare * (isForward ? fromMean : -toMean);
      const resistance = spread / total + reach * reach;
      const mean = ownShare * ownMean + pieceShare * numbers[at + MEAN_Y];
      // Only gaps whose squares underflow leave no resistance, and those points are as good as tied.
      weight = resistance > 0 ? spread / resistance : total;
      moment = weight * mean + (resistance > 0 ? (product * reach) / resistance : 0);
    }
    if (isForward) {
      if (weight === neighbour.leftWeight && moment === neighbour.leftMoment) return false;
      neighbour.leftWeight = weight;
      neighbour.leftMoment = moment;
    } else {
      if (weight === neighbour.rightWeight && moment === neighbour.rightMoment) return false;
      neighbour.rightWeight = weight;
      neighbour.rightMoment = moment;
    }
    return true;
  }

  /** How far an inner knot stands above the chord of its neighbours. A concave chain has none below 0. */
  height(): number {
    const previous = this.previous as Knot;
    const next = this.next as Knot;
    return this.blend(this.value - previous.value, this.value - next.value);
  }

  heldHeight(): number {
    const previous = this.previous as Knot;
    const next = this.next as Knot;
    return this.blend(this.held - previous.held, this.held - next.held);
  }

  /** The value here of the line that has these values at the two neighbours. */
  blend(atPrevious: number, atNext: number): number {
    const from = (this.previous as Knot).x;
    const to = (this.next as Knot).x;
    return (atPrevious * (to - this.x) + atNext * (this.x - from)) / (to - from);
  }
}
