// Data without noise makes a knot of nearly every point. Halving pieces would reach them only slowly.

import type { ShapeSigns } from "../../../cones/shape.js";
import type { Sample } from "../../sample.js";
import type { Chain } from "./chain.js";
import { LAYOUT } from "./layout.js";

const { NONE } = LAYOUT;

/** Noise all but never bends the same way at this many points in a row. */
const SMOOTH_RUN = 16;

/** Whether the data has the shape already, with a clear bend at every point. */
export function bendsEverywhere(sample: Sample, { slope, curvature }: ShapeSigns): boolean {
  const { y } = sample;
  const last = y.length - 1;
  return (
    slope * (y[1] - y[0]) >= 0 &&
    slope * (y[last] - y[last - 1]) >= 0 &&
    bendsBetween(sample, curvature, 0, last, "clearly")
  );
}

/**
 * Adds the points of the pieces along which the data has the shape, except those that stand no more than `noise`
 * off the chord of their neighbours. It is a guess, which a sweep corrects.
 */
export function fillSmoothPieces(chain: Chain, noise: number): void {
  const { sample, curvature } = chain;
  const { x, y } = sample;
  const knots: number[] = [];
  for (let piece = 0; piece !== NONE; piece = chain.next(piece)) {
    const start = chain.start(piece);
    const end = chain.end(piece);
    if (end - start <= SMOOTH_RUN || chain.isLevel(piece)) continue;
    if (!bendsBetween(sample, curvature, start, end, "up to round-off")) continue;
    for (let i = start + 1, last = start; i < end; i++) {
      const bend = curvature * ((y[i + 1] - y[i]) * (x[i] - x[last]) - (y[i] - y[last]) * (x[i + 1] - x[i]));
      if (bend > noise * (x[i + 1] - x[last])) knots.push((last = i));
    }
  }
  chain.splitAt(knots);
}

/** Noisy data fails at once. */
function bendsBetween(
  { x, y }: Sample,
  curvature: number,
  start: number,
  end: number,
  how: "clearly" | "up to round-off",
): boolean {
  const least = (how === "clearly" ? 2 : -2) * Number.EPSILON;
  for (let i = start + 1; i < end; i++) {
    const before = x[i] - x[i - 1];
    const after = x[i + 1] - x[i];
    const bend = curvature * ((y[i + 1] - y[i]) * before - (y[i] - y[i - 1]) * after);
    const size = Math.abs(y[i - 1]) * after + Math.abs(y[i + 1]) * before + Math.abs(y[i]) * (before + after);
    if (!(bend > least * size)) return false;
  }
  return true;
}
