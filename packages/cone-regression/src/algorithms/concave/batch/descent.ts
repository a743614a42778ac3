// The block method of Dimiccoli, "Fundamentals of cone regression", Statistics Surveys 10 (2016), section 5:
// an active set as a partition into straight blocks, changed one knot at a time. The blocks here meet at their
// knots, and the step back is that of Lawson and Hanson, "Solving Least Squares Problems" (1974), chapter 23.

import type { Chain } from "./chain.js";
import { LAYOUT } from "./layout.js";
import type { KnotSearch } from "./search.js";

const { BEND, NONE } = LAYOUT;

/** Knots that were added or dropped. The chain is solved when this is yielded. */
export interface KnotChange {
  readonly added: readonly number[];
  readonly dropped: readonly number[];
  /** For a drop: how far the last iterate of the right shape could move towards the least-squares fit. */
  readonly stepLength?: number;
}

/**
 * From a solved chain, adds the knot with the most negative multiplier (or one to "every" piece that wants one)
 * and steps back to the right shape, until no knot is wanted. The objective falls each time.
 */
export function* descend(search: KnotSearch, adds: "one" | "every"): Generator<KnotChange, void> {
  const { chain } = search;
  const visited = new Set<number>();
  for (;;) {
    yield* stepBack(search);
    search.beginPass();
    let wanted: { piece: number; knot: number; multiplier: number }[] = [];
    for (let piece = 0; piece !== NONE; piece = chain.next(piece)) {
      const knot = search.wantedKnot(piece, "best");
      if (knot !== NONE) wanted.push({ piece, knot, multiplier: search.multiplier });
    }
    if (wanted.length === 0) return;
    if (visited.has(chain.fingerprint)) {
      // Only round-off can bring a set of knots back.
      for (const { piece } of wanted) search.doubts.push(chain.start(piece));
      return;
    }
    visited.add(chain.fingerprint);
    if (adds === "one") wanted = [wanted.reduce((a, b) => (b.multiplier < a.multiplier ? b : a))];
    for (const { piece, knot } of wanted) chain.split(piece, knot);
    chain.solveAll();
    yield { added: wanted.map(({ knot }) => knot), dropped: [] };
  }
}

/** The change of slope at the start of a solved piece, positive where it suits the shape. */
const bendAt = (chain: Chain, piece: number): number =>
  chain.curvature * (chain.slope(piece) - chain.slope(chain.previous(piece)));

/**
 * Moves towards the least-squares fit, dropping the first knot to lose its bend, until it can arrive. The
 * iterate is known by its bends alone. At first it has none, like a straight line, which suits any start.
 */
function* stepBack(search: KnotSearch): Generator<KnotChange, void> {
  const { chain } = search;
  for (;;) {
    const { table } = chain;
    let first = { piece: NONE as number, stepLength: 1, bend: Infinity };
    for (let piece = chain.next(0); piece !== NONE; piece = chain.next(piece)) {
      if (search.bends(chain.previous(piece), piece)) continue;
      const from = table[piece + BEND];
      const bend = bendAt(chain, piece) || 0;
      const stepLength = bend < 0 ? from / (from - bend) || 0 : 1;
      if (stepLength < first.stepLength || (stepLength === first.stepLength && bend <= first.bend)) {
        first = { piece, stepLength, bend };
      }
    }
    const { stepLength } = first;
    for (let piece = chain.next(0); piece !== NONE; piece = chain.next(piece)) {
      table[piece + BEND] = Math.max(
        0,
        (1 - stepLength) * table[piece + BEND] + stepLength * bendAt(chain, piece),
      );
    }
    if (first.piece === NONE) return;
    const knot = chain.start(first.piece);
    chain.merge(chain.previous(first.piece));
    chain.solveAll();
    yield { added: [], dropped: [knot], stepLength };
  }
}
