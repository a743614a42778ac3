// A multiplier is a sum of weighted residuals, so the round-off of heavy points can drown all that light points
// have to say. Where it does, each point is tried as a knot instead. The bend that it would get has the
// opposite sign to its multiplier, and is in the units of y whatever the weights.

import type { Chain } from "./chain.js";
import { LAYOUT } from "./layout.js";
import { Moments } from "./moments.js";
import { Pieces } from "./pieces.js";

const { PIECE_SIZE, NONE } = LAYOUT;

/** Points are tried this many at a time, which bounds the memory. */
const BATCH = 256;

const table = new Float64Array((BATCH + 1) * PIECE_SIZE);
const LEFT = BATCH * PIECE_SIZE;
const before = new Moments();
const after = new Moments();

/** Of the points `first` to `stop − 1` in a linked piece, the one that would bend most as the shape allows, and how high. */
export function bestTrial(
  chain: Chain,
  piece: number,
  first: number,
  stop: number,
): { knot: number; height: number } {
  const { sample, pyramid, curvature } = chain;
  const trial = new Pieces(sample, table);
  const start = chain.start(piece);
  const end = chain.end(piece);
  let best: number = NONE;
  let bestHeight = -Infinity;
  for (let from = first; from < stop; from += BATCH) {
    const to = Math.min(from + BATCH, stop);
    after.clear();
    pyramid.addRange(after, to, end);
    for (let knot = to - 1; knot >= from; knot--) {
      trial.define((knot - from) * PIECE_SIZE, knot, end, after);
      after.addPoints(sample, knot, knot + 1);
    }
    before.clear();
    pyramid.addRange(before, start + 1, from);
    for (let knot = from; knot < to; knot++) {
      const right = (knot - from) * PIECE_SIZE;
      trial.define(LEFT, start, knot, before);
      before.addPoints(sample, knot, knot + 1);
      trial.copyLinks(LEFT, chain, piece, piece);
      trial.copyLinks(right, chain, piece, piece);
      trial.linkAfter(LEFT, right);
      trial.linkBefore(right, LEFT);
      trial.solve(LEFT);
      trial.solve(right);
      const height = -curvature * trial.height(LEFT, right);
      if (height > bestHeight) {
        bestHeight = height;
        best = knot;
      }
    }
  }
  return { knot: best, height: bestHeight };
}
