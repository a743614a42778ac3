// The block method of Dimiccoli, "Fundamentals of cone regression", Statistics Surveys 10 (2016), section 5, with
// blocks that meet at their knots. It is also the careful mode of support reduction: the objective never rises.

import { stepToZero } from "../step-back.js";
import type { KnotSearch, WantedKnot } from "./knot-search.js";
import { SEGMENT } from "./segments.js";

const { BEND, FIRST, NONE } = SEGMENT;

/** Knots that were added or dropped. The knot set is solved when this is yielded. */
export interface KnotChange {
  readonly added: readonly number[];
  readonly dropped: readonly number[];
  /** For a drop: the share α of the way to the target that the iterate could move. */
  readonly stepLength?: number;
}

/**
 * From a solved knot set, adds the knot with the lowest multiplier of all (or that of "every" segment) and steps
 * back to the shape, until no multiplier is negative.
 */
export function* blockMethod(search: KnotSearch, adds: "one" | "every"): Generator<KnotChange, void> {
  const { knots } = search;
  const visited = new Set<number>();
  const found = new Map<number, WantedKnot>();
  for (;;) {
    yield* stepBack(search);
    let wanted = search.wantedKnots("best", found);
    // Only round-off can bring a knot set back.
    if (wanted.length === 0 || visited.has(knots.fingerprint)) return search.leaveUndecided(wanted);
    visited.add(knots.fingerprint);
    if (adds === "one") wanted = [wanted.reduce((a, b) => (b.multiplier < a.multiplier ? b : a))];
    for (const { segment, knot } of wanted) knots.split(segment, knot);
    knots.solveAll();
    yield { added: wanted.map(({ knot }) => knot), dropped: [] };
  }
}

/**
 * Moves towards the target, dropping the first knot to lose its bend, until it can arrive. The iterate is known by
 * its bends alone. At first it has none, like a straight line, which suits any warm start.
 */
function* stepBack(search: KnotSearch): Generator<KnotChange, void> {
  const { knots } = search;
  for (;;) {
    const { table, sign } = knots;
    let first = { segment: NONE, stepLength: 1, target: Infinity };
    for (let segment = knots.next(FIRST); segment !== NONE; segment = knots.next(segment)) {
      const left = knots.previous(segment);
      if (search.bends(left, segment)) continue;
      // The target's bend at the segment's start, positive where it suits the shape.
      const target = sign * (knots.slope(left) - knots.slope(segment)) || 0;
      const stepLength = target < 0 ? stepToZero(table[segment + BEND], target) : 1;
      if (stepLength < first.stepLength || (stepLength === first.stepLength && target <= first.target)) {
        first = { segment, stepLength, target };
      }
    }
    const { stepLength } = first;
    let slope = knots.slope(FIRST);
    for (let segment = knots.next(FIRST); segment !== NONE; segment = knots.next(segment)) {
      const before = slope;
      slope = knots.slope(segment);
      const bend = (1 - stepLength) * table[segment + BEND] + stepLength * (sign * (before - slope));
      table[segment + BEND] = Math.max(0, bend);
    }
    if (first.segment === NONE) return;
    const knot = knots.start(first.segment);
    knots.merge(knots.previous(first.segment));
    knots.solveAll();
    yield { added: [], dropped: [knot], stepLength };
  }
}
