// A bend at the level of round-off usually cannot matter. But where heavy points pin the line on both sides of a
// light one, two knots together can move it far, although neither would move anything alone. So each undecided
// segment is fitted again in big integers, in a window of its neighbours. The window widens until its outermost
// segments stay where they were: the KKT conditions then still hold outside it.

import { interpolate, valuesAt } from "../../broken-line.js";
import { type BrokenLine, sampleOf } from "../../sample.js";
import type { KnotSet } from "../batch/knot-set.js";
import { isMirrored } from "../reflection.js";
import { type Budget, exactFit } from "./exact-fit.js";

/** A segment has stayed where it was if it moved by less than this share of the range of y, or by y's rounding. */
const STAYED = 1e-13;

/** The knots `from` to `to` of a line. */
interface Window {
  readonly from: number;
  readonly to: number;
}

/** The line of a solved knot set, made exact around the segments that start at the points `undecided`. */
export function refitUndecided(knots: KnotSet, undecided: readonly number[], budget: Budget): BrokenLine {
  const line = knots.line();
  const lastKnot = line.indices.length - 1;
  const segments = knots.segments().filter((segment) => knots.end(segment) > 0);
  const starts = new Set(undecided.map((start) => Math.max(start, 0)));
  const waiting = [...line.indices.keys()].filter((k) => starts.has(line.indices[k]));

  const refits: (Window & BrokenLine)[] = [];
  for (let next = 0; next < waiting.length && budget.work >= 0;) {
    let [from, to] = [waiting[next], waiting[next] + 1];
    for (let reach = 2; budget.work >= 0; reach *= 2) {
      from = Math.max(0, from - reach);
      to = Math.min(lastKnot, to + reach);
      // A window takes in the undecided segments that it comes near, and the earlier windows that it overlaps.
      for (; next < waiting.length && waiting[next] <= to + reach; next++) {
        to = Math.min(lastKnot, Math.max(to, waiting[next] + 1 + reach));
      }
      while ((refits.at(-1)?.to ?? 0) > from) from = Math.min(from, (refits.pop() as Window).from);

      const refit = fitWindow(knots, line, segments, { from, to }, budget);
      if (!joinsOn(knots, line, { from, to }, refit)) continue;
      refits.push({ from, to, ...refit });
      break;
    }
  }
  return spliced(line, refits);
}

/** The data beyond each end of a window count as their summary, which holds as long as their knots stay. */
function fitWindow(
  knots: KnotSet,
  { indices }: BrokenLine,
  segments: readonly number[],
  { from, to }: Window,
  budget: Budget,
): BrokenLine {
  const { sample, centre, signs } = knots;
  const [first, last] = [indices[from], indices[to]];
  const [isAtStart, isAtEnd] = [from === 0, to === indices.length - 1];
  const y = sample.y.slice(first, last + 1).map((value) => value - centre);
  const weights = sample.weights?.slice(first, last + 1) ?? y.map(() => 1);
  const end = last - first;
  if (!isAtStart) ({ weight: weights[0], y: y[0] } = knots.summary(segments[from], "before"));
  if (!isAtEnd) ({ weight: weights[end], y: y[end] } = knots.summary(segments[to - 1], "after"));
  const hasFlattestEnd = isMirrored(signs) ? isAtStart : isAtEnd;
  const refit = exactFit(
    sampleOf(sample.x.subarray(first, last + 1), y, weights),
    hasFlattestEnd ? signs : { slope: 0, curvature: signs.curvature },
    indices.slice(from, to + 1).map((index) => index - first),
    budget,
  );
  return { indices: refit.indices, values: refit.values.map((value) => value + centre) };
}

/** The outermost segments may gain or lose knots that bend by round-off, as all along a curve that levels off. */
function joinsOn({ sample }: KnotSet, line: BrokenLine, { from, to }: Window, refit: BrokenLine): boolean {
  const tolerance = STAYED * (sample.mostY - sample.leastY) + 2 * Number.EPSILON * Math.abs(sample.mostY);
  const { indices, values } = line;
  const first = indices[from];
  const x = sample.x.subarray(first, indices[to] + 1);
  const refitted = valuesAt(refit, x);
  function hasStayed(k: number): boolean {
    const [start, end] = [indices[k] - first, indices[k + 1] - first];
    for (let i = start; i <= end; i++) {
      const before = interpolate(x[start], values[k], x[end], values[k + 1], x[i]);
      if (!(Math.abs(refitted[i] - before) <= tolerance)) return false;
    }
    return true;
  }
  return (from === 0 || hasStayed(from)) && (to === indices.length - 1 || hasStayed(to - 1));
}

/** The line with each refit in place of its window's knots. A refit counts its points from the window's first. */
function spliced(line: BrokenLine, refits: readonly (Window & BrokenLine)[]): BrokenLine {
  const indices: number[] = [];
  const values: number[] = [];
  const append = (index: number, value: number): void => {
    if (index === indices.at(-1)) return;
    indices.push(index);
    values.push(value);
  };
  let k = 0;
  for (const refit of refits) {
    for (; k < refit.from; k++) append(line.indices[k], line.values[k]);
    refit.indices.forEach((index, place) => append(line.indices[refit.from] + index, refit.values[place]));
    k = refit.to + 1;
  }
  for (; k < line.indices.length; k++) append(line.indices[k], line.values[k]);
  return { indices: Int32Array.from(indices), values: Float64Array.from(values) };
}
