import {
  BULGE,
  FIRST_TO_MEAN,
  FIRST_X,
  LAST_X,
  MEAN_TO_LAST,
  MEAN_Y,
  MISFIT,
  SLOPE,
  SPREAD,
  STRIDE,
  TOTAL_WEIGHT,
  UNIT_BULGE,
  WEIGHT,
  X,
  Y,
} from "./node-layout.js";

/**
 * A stretch of a straight piece, whose inner points are those of one tree.
 *
 * A tent is the function that is 0 at a piece's ends and turns down by a unit of slope at one x between them.
 * The pull at that x is Σ weight × residual × tent, and a concave fit gains from a knot wherever it is positive.
 * Within a stretch, pull is linear in x but for the residuals of the stretch's own points.
 *
 * Arguments and results are fields, since numbers passed between hot functions would each be allocated.
 */
export class Span {
  /** The ends, and at each the pull and the line's value. */
  from = 0;
  to = 0;
  fromPull = 0;
  toPull = 0;
  fromValue = 0;
  toValue = 0;
  slope = 0;
  /** From `measureRoot`. */
  rootX = 0;
  rootValue = 0;
  rootPull = 0;
  /** From `measureBounds`: the tree's pulls are under the line through these, at its first and last points. */
  firstBound = 0;
  lastBound = 0;
  /** And its residuals are at most this in size. */
  misfit = 0;

  /** Becomes what lies before (side 0) or after (side 1) the root that `whole` has measured. */
  becomeSide(whole: Span, side: number): void {
    this.slope = whole.slope;
    this.from = side === 0 ? whole.from : whole.rootX;
    this.fromPull = side === 0 ? whole.fromPull : whole.rootPull;
    this.fromValue = side === 0 ? whole.fromValue : whole.rootValue;
    this.to = side === 0 ? whole.rootX : whole.to;
    this.toPull = side === 0 ? whole.rootPull : whole.toPull;
    this.toValue = side === 0 ? whole.rootValue : whole.toValue;
  }

  measureRoot({ numbers, children }: { numbers: Float64Array; children: Int32Array }, tree: number): void {
    const { from, to, fromValue, toValue, slope } = this;
    const at = tree * STRIDE;
    const before = numbers[at + X] - from;
    const after = to - numbers[at + X];
    const value = before < after ? fromValue + slope * before : toValue - slope * after;
    const own = numbers[at + WEIGHT] * (numbers[at + Y] - value) * before;
    const left = children[2 * tree] * STRIDE;
    const right = children[2 * tree + 1] * STRIDE;
    const leftArm = numbers[left + FIRST_X] - from + numbers[left + FIRST_TO_MEAN];
    const rightArm = numbers[right + LAST_X] - to - numbers[right + MEAN_TO_LAST];
    const leftSide = this.fromPull + own + moment(numbers, left, leftArm, fromValue, slope);
    const rightSide = this.toPull - moment(numbers, right, rightArm, toValue, slope);
    this.rootX = numbers[at + X];
    this.rootValue = value;
    this.rootPull = (leftSide * after + rightSide * before) / (to - from);
  }

  measureBounds(numbers: Float64Array, tree: number): void {
    const { from, to, fromPull, toPull, fromValue, toValue, slope } = this;
    const at = tree * STRIDE;
    const first = numbers[at + FIRST_X];
    const last = numbers[at + LAST_X];

    // A residual is that from the tree's own line, plus the gap between the lines, which is widest at an end.
    const turn = numbers[at + SLOPE] - slope;
    const leftArm = first - from + numbers[at + FIRST_TO_MEAN];
    const rightArm = last - to - numbers[at + MEAN_TO_LAST];
    const meanGap = numbers[at + MEAN_Y] - fromValue - slope * leftArm;
    const firstGap = meanGap - turn * numbers[at + FIRST_TO_MEAN];
    const lastGap = meanGap + turn * numbers[at + MEAN_TO_LAST];
    const gap = turn > 0 ? lastGap : firstGap;
    const excess = numbers[at + MISFIT] + gap;
    const byBulge = numbers[at + BULGE] + (gap > 0 ? gap * numbers[at + UNIT_BULGE] : 0);
    const byExcess = excess > 0 ? excess * numbers[at + UNIT_BULGE] : 0;
    const bulge = byBulge < byExcess ? byBulge : byExcess;

    const leftSide = fromPull + moment(numbers, at, leftArm, fromValue, slope);
    const rightSide = toPull - moment(numbers, at, rightArm, toValue, slope);
    const perLength = 1 / (to - from);
    this.firstBound = (fromPull * (to - first) + rightSide * (first - from)) * perLength + bulge;
    this.lastBound = (leftSide * (to - last) + toPull * (last - from)) * perLength + bulge;
    this.misfit = numbers[at + MISFIT] + Math.max(gap, turn > 0 ? -firstGap : -lastGap);
  }
}

/** Σ weight × residual × (x − origin) over a tree whose mean is `arm` past an origin where the line has `value`. */
function moment(numbers: Float64Array, at: number, arm: number, value: number, slope: number): number {
  const force = numbers[at + TOTAL_WEIGHT] * (numbers[at + MEAN_Y] - value - slope * arm);
  return force * arm + numbers[at + SPREAD] * (numbers[at + SLOPE] - slope);
}
