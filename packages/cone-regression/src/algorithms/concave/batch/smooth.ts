// Data without noise make a knot of nearly every point. Sweeps, which at most double the knots, would be slow.

import type { ShapeSigns } from "../../../cones/shape.js";
import type { Sample } from "../../sample.js";
import type { KnotSet } from "./knot-set.js";

/** Noise all but never bends the same way at this many points in a row. */
const SMOOTH_RUN = 16;

/** The rounding of a bend, as a share of the sizes of its terms. */
const ROUND_OFF = 2 * Number.EPSILON;

/** Whether the data have the shape already, with a clear bend at every point. */
export function bendsEverywhere(sample: Sample, { slope, curvature }: ShapeSigns): boolean {
  const { y } = sample;
  const last = y.length - 1;
  const isMonotone = slope * (y[1] - y[0]) >= 0 && slope * (y[last] - y[last - 1]) >= 0;
  return isMonotone && bendsBetween(sample, -curvature, 0, last, ROUND_OFF);
}

/**
 * Makes knots of the points of each segment along which the data have the shape, except those that stand no more
 * than `leastHeight` off the chord of their neighbours. It is a guess, which a sweep corrects.
 */
export function fillSmoothSegments(knots: KnotSet, leastHeight: number): void {
  const { sample, sign } = knots;
  const { x, y } = sample;
  const added: number[] = [];
  for (const segment of knots.segments()) {
    const start = knots.start(segment);
    const end = knots.end(segment);
    if (end - start <= SMOOTH_RUN || knots.isLevel(segment)) continue;
    if (!bendsBetween(sample, sign, start, end, -ROUND_OFF)) continue;
    for (let i = start + 1, last = start; i < end; i++) {
      const bend = sign * ((y[i] - y[last]) * (x[i + 1] - x[i]) - (y[i + 1] - y[i]) * (x[i] - x[last]));
      if (bend > leastHeight * (x[i + 1] - x[last])) added.push((last = i));
    }
  }
  knots.addAll(added);
}

/** Whether each bend between two points exceeds the share `least` of its terms. Noisy data fail at once. */
function bendsBetween({ x, y }: Sample, sign: number, start: number, end: number, least: number): boolean {
  for (let i = start + 1; i < end; i++) {
    const before = x[i] - x[i - 1];
    const after = x[i + 1] - x[i];
    const bend = sign * ((y[i] - y[i - 1]) * after - (y[i + 1] - y[i]) * before);
    const size = Math.abs(y[i - 1]) * after + Math.abs(y[i + 1]) * before + Math.abs(y[i]) * (before + after);
    if (!(bend > least * size)) return false;
  }
  return true;
}
