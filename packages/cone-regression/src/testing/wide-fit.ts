// An oracle for large fits that shares no code with the solver: the textbook methods, in 106-bit arithmetic.
// It returns only a point that meets the KKT conditions, so a guess at the knots cannot mislead it.

import { type Shape, SHAPE_SIGNS } from "../cones/shape.js";

/** The unevaluated sum of two doubles (Dekker, 1971). */
class Wide {
  constructor(
    readonly high: number,
    readonly low = 0,
  ) {}

  plus(other: Wide, sign = 1): Wide {
    const addend = sign * other.high;
    const sum = this.high + addend;
    const part = sum - this.high;
    return normalised(sum, this.high - (sum - part) + (addend - part) + (this.low + sign * other.low));
  }

  minus(other: Wide): Wide {
    return this.plus(other, -1);
  }

  times(other: Wide): Wide {
    const a = upperHalf(this.high);
    const b = upperHalf(other.high);
    const restOfA = this.high - a;
    const restOfB = other.high - b;
    const product = this.high * other.high;
    const error = a * b - product + a * restOfB + restOfA * b + restOfA * restOfB;
    return normalised(product, error + (this.high * other.low + this.low * other.high));
  }

  over(other: Wide): Wide {
    const quotient = this.high / other.high;
    return normalised(quotient, this.minus(other.times(new Wide(quotient))).high / other.high);
  }
}

const upperHalf = (value: number) => 134217729 * value - (134217729 * value - value);
const normalised = (high: number, low: number) => new Wide(high + low, low - (high + low - high));
const difference = (a: number, b: number) => new Wide(a).minus(new Wide(b));
const [ZERO, ONE] = [new Wide(0), new Wide(1)];

function increasingFit(y: Float64Array, weights: Float64Array): Float64Array {
  const pools: { start: number; weight: Wide; sum: Wide }[] = [];
  for (let i = 0; i < y.length; i++) {
    let pool = { start: i, weight: new Wide(weights[i]), sum: new Wide(weights[i]).times(new Wide(y[i])) };
    for (let top = pools.at(-1); top; top = pools.at(-1)) {
      if (top.sum.times(pool.weight).minus(pool.sum.times(top.weight)).high < 0) break;
      pool = { start: top.start, weight: top.weight.plus(pool.weight), sum: top.sum.plus(pool.sum) };
      pools.pop();
    }
    pools.push(pool);
  }
  const fitted = new Float64Array(y.length);
  pools.forEach(({ start, weight, sum }, k) =>
    fitted.fill(sum.over(weight).high, start, pools[k + 1]?.start),
  );
  return fitted;
}

/** Least squares in the values at the knots, for a line that is level after the last of them. */
function solveOnKnots(x: Float64Array, y: Float64Array, weights: Float64Array, knots: number[]): Wide[] {
  const ratios: Wide[] = [];
  const values: Wide[] = [];
  let [diagonal, right] = [ZERO, ZERO];
  knots.forEach((start, k) => {
    const end = knots[k + 1] ?? x.length;
    let [coupling, nextDiagonal, nextRight] = [ZERO, ZERO, ZERO];
    const perLength = end < x.length ? ONE.over(difference(x[end], x[start])) : ZERO;
    for (let i = start; i < end; i++) {
      const along = difference(x[i], x[start]).times(perLength);
      const onEnd = along.times(new Wide(weights[i]));
      const onStart = new Wide(weights[i]).minus(onEnd);
      diagonal = diagonal.plus(onStart.times(ONE.minus(along)));
      coupling = coupling.plus(onStart.times(along));
      nextDiagonal = nextDiagonal.plus(onEnd.times(along));
      right = right.plus(onStart.times(new Wide(y[i])));
      nextRight = nextRight.plus(onEnd.times(new Wide(y[i])));
    }
    ratios.push(coupling.over(diagonal));
    values.push(right.over(diagonal));
    diagonal = nextDiagonal.minus(ratios[k].times(coupling));
    right = nextRight.minus(ratios[k].times(right));
  });
  for (let k = knots.length - 2; k >= 0; k--) values[k] = values[k].minus(ratios[k].times(values[k + 1]));
  return values;
}

/** Lawson and Hanson's active-set method, in the falls of slope at the knots. */
function concaveFit(
  x: Float64Array,
  y: Float64Array,
  weights: Float64Array,
  rises: boolean,
  guess: number[],
) {
  const n = x.length;
  const size = y.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const fitted = new Float64Array(n);
  const bends = new Float64Array(n);
  const weightedResiduals = [new Float64Array(n), new Float64Array(n)];
  let knots = [0, ...guess.filter((knot) => knot > 0 && knot < n - 1), n - 1];

  /** Fills in a segment's fitted values, and finds its point with the most negative multiplier, if any. */
  function wantedKnot(start: number, end: number, value: Wide, slope: Wide): number | undefined {
    fitted[start] = value.high;
    let [depthSlope, weight] = [ZERO, 0];
    for (let i = start + 1; i < end; i++) {
      const here = value.plus(slope.times(difference(x[i], x[start])));
      const weighted = new Wide(y[i]).minus(here).times(new Wide(weights[i]));
      fitted[i] = here.high;
      weightedResiduals[0][i] = weighted.high;
      weightedResiduals[1][i] = weighted.low;
      weight += weights[i];
      depthSlope = depthSlope.plus(end < n ? weighted.times(difference(x[end], x[i])) : weighted);
    }
    if (end < n) depthSlope = depthSlope.over(difference(x[end], x[start]));
    // A multiplier's depth is how far it lies below 0.
    let [depth, most, best] = [ZERO, 0, -1];
    for (let i = start + 1; i < end; i++) {
      depth = depth.plus(depthSlope.times(difference(x[i], x[i - 1])));
      depthSlope = depthSlope.minus(new Wide(weightedResiduals[0][i], weightedResiduals[1][i]));
      if (depth.high > most && depth.high > 1e-28 * size * weight * (x[i] - x[start]))
        [most, best] = [depth.high, i];
    }
    return best < 0 ? undefined : best;
  }

  for (let round = 0; round < 5000; round++) {
    const values = solveOnKnots(x, y, weights, knots);
    const slopes = knots.map((knot, k) =>
      k + 1 < knots.length ? values[k + 1].minus(values[k]).over(difference(x[knots[k + 1]], x[knot])) : ZERO,
    );
    const targets = knots.map((knot, k) =>
      k === 0 || (knot === n - 1 && !rises) ? 1 : slopes[k - 1].minus(slopes[k]).high,
    );
    const steps = knots.map((knot, k) =>
      targets[k] > 0 ? 2 : bends[knot] / (bends[knot] - targets[k]) || 0,
    );
    const step = steps.reduce((least, next) => Math.min(least, next), 1);
    knots.forEach((knot, k) => {
      bends[knot] = steps[k] === step ? 0 : Math.max(0, (1 - step) * bends[knot] + step * targets[k]);
    });
    const next = steps.includes(step)
      ? knots.filter((_, k) => steps[k] !== step)
      : knots.flatMap((knot, k) => {
          const wanted = wantedKnot(knot, knots[k + 1] ?? n, values[k], slopes[k]);
          return wanted === undefined ? knot : [knot, wanted];
        });
    if (next.length === knots.length) return fitted;
    knots = next;
  }
  throw new Error("The oracle did not reach the KKT conditions.");
}

/** The fit for strictly rising x and positive weights. `knotsNear` are values of x, and only save time. */
export function wideFit(
  shape: Shape,
  x: Float64Array,
  y: Float64Array,
  weights: Float64Array = new Float64Array(x.length).fill(1),
  knotsNear: ArrayLike<number> = [],
): Float64Array {
  const { slope, curvature } = SHAPE_SIGNS[shape];
  const sign = -curvature || slope;
  const isMirrored = slope === curvature;
  const inOrder = (values: Float64Array) => (isMirrored ? values.slice().reverse() : values);
  const turned = inOrder(y.map((value) => sign * value));
  if (curvature === 0 || x.length === 1) return increasingFit(turned, weights).map((value) => sign * value);

  const guess: number[] = [];
  for (let i = 0; i < x.length; i++) {
    if (x[i] === knotsNear[guess.length]) guess.push(isMirrored ? x.length - 1 - i : i);
  }
  const positions = isMirrored ? inOrder(x).map((value) => -value) : x;
  const fitted = concaveFit(
    positions,
    turned,
    inOrder(weights),
    slope !== 0,
    isMirrored ? guess.reverse() : guess,
  );
  return inOrder(fitted).map((value) => sign * value);
}
