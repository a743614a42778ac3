// A bend at the level of round-off usually cannot matter. But where heavy points pin the line on both sides of a
// light one, two knots together can move it far, although neither would move anything alone. So each piece left
// in doubt is solved again in long integers, together with enough of its neighbours.

import type { ShapeSigns } from "../../../cones/shape.js";
import { interpolate, valuesAt } from "../../broken-line.js";
import { type BrokenLine, sampleOf } from "../../sample.js";
import type { Chain } from "../batch/chain.js";
import { LAYOUT } from "../batch/layout.js";
import { type Budget, longFit } from "./long-fit.js";

const { NONE } = LAYOUT;

/** Knots `from` to `to` of a line. */
interface Stretch {
  from: number;
  to: number;
}

/** The line of a solved chain, made sure around the pieces that start at the points `doubts`. */
export function settleDoubts(
  chain: Chain,
  signs: ShapeSigns,
  doubts: readonly number[],
  budget: Budget,
): BrokenLine {
  const line = chain.line();
  const { indices, values } = line;
  const lastKnot = indices.length - 1;
  const pieces: number[] = [];
  for (let piece = 0; piece !== NONE; piece = chain.next(piece)) {
    if (chain.end(piece) > 0) pieces.push(piece);
  }
  const isInDoubt = new Set(doubts.map((start) => Math.max(start, 0)));
  const centres = [...indices.keys()].filter((k) => isInDoubt.has(indices[k]));

  const solved: (Stretch & BrokenLine)[] = [];
  for (let next = 0; next < centres.length && budget.work >= 0;) {
    const stretch = { from: centres[next], to: centres[next] + 1 };
    for (let reach = 2; budget.work >= 0; reach *= 2) {
      stretch.from = Math.max(0, stretch.from - reach);
      stretch.to = Math.min(lastKnot, stretch.to + reach);
      // A stretch takes in those that it meets, on either side.
      for (; next < centres.length && centres[next] <= stretch.to + reach; next++) {
        stretch.to = Math.min(lastKnot, Math.max(stretch.to, centres[next] + 1 + reach));
      }
      while (solved.length > 0 && solved[solved.length - 1].to > stretch.from) {
        stretch.from = Math.min(stretch.from, solved[solved.length - 1].from);
        solved.pop();
      }
      const part = solveStretch(chain, signs, line, pieces, stretch, budget);
      if (!joinsOn(chain, line, stretch, part)) continue;
      solved.push({ ...stretch, ...part });
      break;
    }
  }

  const joined = { indices: [] as number[], values: [] as number[] };
  const append = (index: number, value: number): void => {
    if (index === joined.indices[joined.indices.length - 1]) return;
    joined.indices.push(index);
    joined.values.push(value);
  };
  let k = 0;
  for (const part of solved) {
    for (; k < part.from; k++) append(indices[k], values[k]);
    part.indices.forEach((index, place) => append(index, part.values[place]));
    k = part.to + 1;
  }
  for (; k <= lastKnot; k++) append(indices[k], values[k]);
  return { indices: Int32Array.from(joined.indices), values: Float64Array.from(joined.values) };
}

/** The data beyond each end of a stretch acts on it like one point at that end, as long as its knots stay. */
function solveStretch(
  chain: Chain,
  signs: ShapeSigns,
  { indices }: BrokenLine,
  pieces: readonly number[],
  { from, to }: Stretch,
  budget: Budget,
): BrokenLine {
  const { sample, centre } = chain;
  const [first, last] = [indices[from], indices[to]];
  const y = sample.y.slice(first, last + 1).map((value) => value - centre);
  const weights = sample.weights?.slice(first, last + 1) ?? y.map(() => 1);
  if (from > 0) [weights[0], y[0]] = chain.pointBefore(pieces[from]);
  if (to < indices.length - 1) [weights[last - first], y[last - first]] = chain.pointAfter(pieces[to - 1]);
  const hasFlattestEnd = signs.slope === signs.curvature ? from === 0 : to === indices.length - 1;
  const part = longFit(
    sampleOf(sample.x.subarray(first, last + 1), y, weights),
    hasFlattestEnd ? signs : { slope: 0, curvature: signs.curvature },
    indices.slice(from, to + 1).map((index) => index - first),
    budget,
  );
  return {
    indices: part.indices.map((index) => index + first),
    values: part.values.map((value) => value + centre),
  };
}

/**
 * Whether the pieces at which a stretch was cut out have stayed where they were, so that the rest is unaffected.
 * They may have gained or lost knots that bend by round-off, as they do all along a curve that levels off.
 */
function joinsOn({ sample }: Chain, line: BrokenLine, { from, to }: Stretch, part: BrokenLine): boolean {
  const tolerance = 1e-13 * (sample.mostY - sample.leastY) + 2 * Number.EPSILON * Math.abs(sample.mostY);
  const { indices, values } = line;
  const first = indices[from];
  const x = sample.x.subarray(first, indices[to] + 1);
  const solved = valuesAt({ indices: part.indices.map((index) => index - first), values: part.values }, x);
  function stayed(k: number): boolean {
    const [start, end] = [indices[k] - first, indices[k + 1] - first];
    for (let i = start; i <= end; i++) {
      const before = interpolate(x[start], values[k], x[end], values[k + 1], x[i]);
      if (!(Math.abs(solved[i] - before) <= tolerance)) return false;
    }
    return true;
  }
  return (from === 0 || stayed(from)) && (to === indices.length - 1 || stayed(to - 1));
}
