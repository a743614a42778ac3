// Inside a piece the multipliers are the weighted residuals accumulated twice, and they vanish at its knots.
// Like the bending moment of a beam under those loads, they can be had exactly at the end of a block from the
// block's moments alone, and bounded inside it. Only the blocks that the bound leaves in doubt are opened.

import type { Chain } from "./chain.js";
import { LAYOUT } from "./layout.js";

const { WEIGHT, FROM_START, TO_END, MEAN, XX, XY, START_VALUE, END_VALUE } = LAYOUT;
const { NONE, LEVEL_BITS, MOMENTS_SIZE } = LAYOUT;

/**
 * Finds the most negative multiplier of a solved piece. Round-off grows with the distance walked, and the
 * multipliers are smallest beside the knots, so it walks from each knot to the middle.
 */
export class MultiplierSearch {
  /** The point with the most negative multiplier, if any is negative. */
  knot: number = NONE;
  least = 0;
  /** Whether that multiplier is too negative to be round-off. */
  isClear = false;
  /** The multipliers that are not clearly positive lie before `sureFrom`, or from `sureTo` on. */
  sureFrom = 0;
  sureTo = 0;
  /** A lower bound on multiplier ÷ distance walked, over those that are clearly positive. */
  leastShear = 0;

  private roundOff = 0;
  /** The farthest point of the present walk whose multiplier is not clearly positive. */
  private unsure = 0;
  private slack = 1;
  private slope = 0;
  /** 1 for a walk to the right, −1 for one to the left. */
  private direction = 1;
  /** The knot that the walk set out from, and the fit there. */
  private originX = 0;
  private originY = 0;
  /** How far the walk has come, the multiplier there, and its slope. */
  private distance = 0;
  private multiplier = 0;
  private shear = 0;

  /**
   * The multiplier found is within a factor `slack` of the most negative. `roundOff` is the error that a multiplier
   * may gather for each unit of distance walked.
   */
  run(chain: Chain, piece: number, slack: number, roundOff: number): void {
    const { table, x, curvature } = chain;
    const start = chain.start(piece);
    const end = chain.end(piece);
    this.slack = slack;
    this.roundOff = roundOff;
    this.slope = chain.slope(piece);
    this.knot = NONE;
    this.least = 0;
    this.leastShear = Infinity;

    // Each knot bears its share of the load, and that is the slope with which the multipliers leave it.
    const startValue = table[piece + START_VALUE];
    const endValue = table[piece + END_VALUE];
    const rise = endValue - startValue;
    const fromStart = table[piece + FROM_START];
    const load = table[piece + WEIGHT] * (table[piece + MEAN] - startValue - rise * fromStart);
    const torque = table[piece + XY] - rise * table[piece + XX];
    const middle = middleOf(x, start, end);
    this.originY = startValue;
    this.shear = curvature * (load * table[piece + TO_END] - torque);
    this.sureFrom = start < 0 ? 0 : this.walk(chain, start, middle, 1) + 1;
    this.originY = endValue;
    this.shear = curvature * (load * fromStart + torque);
    this.sureTo = end === x.length ? end : this.walk(chain, end, middle - 1, -1);
    this.isClear =
      this.knot !== NONE &&
      this.least < -roundOff * Math.abs(x[this.knot] - x[this.knot < middle ? start : end]);
  }

  /** Crosses the points strictly between the knot `origin` and `stop`, and returns the last unsure one. */
  private walk(chain: Chain, origin: number, stop: number, direction: number): number {
    const { pyramid } = chain;
    this.direction = direction;
    this.originX = chain.x[origin];
    this.unsure = origin;
    this.distance = this.multiplier = 0;
    for (let next = origin + direction; next !== stop;) {
      // The border between the points crossed and those to come, which is where a block would have to begin.
      const border = direction > 0 ? next : next + 1;
      const room = direction * (stop - next);
      let level = pyramid.levelAt(border, room);
      while (level > 0 && !this.crossBlock(chain, level, next)) level--;
      const count = level > 0 ? 1 << (LEVEL_BITS * level) : pyramid.runLength(direction * border, room);
      if (level === 0) this.crossPoints(chain, next, next + direction * count);
      next += direction * count;
    }
    return this.unsure;
  }

  private crossPoints(chain: Chain, first: number, stop: number): void {
    const { x, y, weights } = chain.sample;
    const { curvature, centre } = chain;
    const { direction, originX, originY, slope, roundOff } = this;
    let { distance, multiplier, shear, least, leastShear, knot, unsure } = this;
    for (let i = first; i !== stop; i += direction) {
      const along = x[i] - originX;
      multiplier += shear * (Math.abs(along) - distance);
      distance = Math.abs(along);
      const residual = y[i] - centre - originY - slope * along;
      shear -= (weights === undefined ? curvature : curvature * weights[i]) * residual;
      if (!(multiplier > roundOff * distance)) {
        unsure = i;
        if (multiplier < least) {
          least = multiplier;
          knot = i;
        }
      } else if (multiplier < leastShear * distance) leastShear = multiplier / distance;
    }
    this.distance = distance;
    this.multiplier = multiplier;
    this.shear = shear;
    this.least = least;
    this.leastShear = leastShear;
    this.knot = knot;
    this.unsure = unsure;
  }

  /** Steps over the whole block whose nearest point is `first`, unless something worth finding could be in it. */
  private crossBlock(chain: Chain, level: number, first: number): boolean {
    const { x, curvature } = chain;
    const { direction, originX, slope } = this;
    const blocks = chain.pyramid.levels[level - 1];
    const at = (first >> (LEVEL_BITS * level)) * MOMENTS_SIZE;
    const last = first + direction * ((1 << (LEVEL_BITS * level)) - 1);
    const weight = blocks[at];
    const anchor = blocks[at + 1];
    const offset = blocks[at + 2];
    const xx = blocks[at + 4];
    const xy = blocks[at + 5];
    const yy = blocks[at + 6];

    const meanResidual = blocks[at + 3] - this.originY - slope * (anchor - originX + offset);
    const load = weight * meanResidual;
    const torque = xy - slope * xx;
    const atFirst = this.multiplier + this.shear * (Math.abs(x[first] - originX) - this.distance);
    const length = Math.abs(x[last] - x[first]);
    const turning = direction * (load * (x[last] - anchor - offset) - torque);
    const atLast = atFirst + this.shear * length - curvature * turning;
    // The multipliers sag below their chord by at most length ÷ 4 × Σ w|r|, which Cauchy–Schwarz bounds.
    const squares = Math.abs(yy - slope * (xy + torque)) + 1e-12 * yy + load * meanResidual;
    const bound = (atFirst < atLast ? atFirst : atLast) - (length / 4) * Math.sqrt(weight * squares);
    if (!(bound > this.slack * (atLast < this.least ? atLast : this.least))) return false;

    if (atLast < this.least) {
      this.least = atLast;
      this.knot = last;
    }
    this.distance = Math.abs(x[last] - originX);
    if (!(bound > this.roundOff * this.distance)) this.unsure = last;
    else if (bound < this.leastShear * this.distance) this.leastShear = bound / this.distance;
    this.multiplier = atLast;
    this.shear -= curvature * load;
    return true;
  }
}

/** The first point that is reached from the end: roughly half way in x. A level piece has only one knot to leave. */
function middleOf(x: Float64Array, start: number, end: number): number {
  if (start < 0) return 0;
  if (end === x.length) return end;
  const quarter = (x[end] - x[start]) / 4;
  let low = start;
  let high = end;
  while (high - low > 1) {
    const middle = (low + high) >>> 1;
    if (x[middle] - x[start] < quarter) low = middle;
    else if (x[end] - x[middle] < quarter) high = middle;
    else return middle;
  }
  return high;
}
