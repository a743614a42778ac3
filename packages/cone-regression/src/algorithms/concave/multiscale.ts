// Support reduction (Groeneboom, Jongbloed and Wellner, "The support reduction algorithm for computing
// non-parametric function estimates in mixture models", Scandinavian Journal of Statistics 35, 2008), with a knot
// added to every segment in each sweep, and the multipliers searched on a pyramid of tiles. The lessons
// "A million points" and "Tiles and scales" derive it, in the words and symbols that this folder uses.

import type { ShapeSigns } from "../../cones/shape.js";
import { inModerateUnits, type KnotFit, type Sample } from "../sample.js";
import { blockMethod } from "./batch/block-method.js";
import { KnotSearch } from "./batch/knot-search.js";
import { KnotSet } from "./batch/knot-set.js";
import { SEGMENT } from "./batch/segments.js";
import { bendsEverywhere, fillSmoothSegments } from "./batch/smooth.js";
import { knotFitOf, polish, suitsDoubles } from "./exact/polish.js";

const { SEGMENT_SIZE, FIRST, NONE } = SEGMENT;

/** Hasty sweeps do not watch the objective, so they can go round in a circle. They stop after this many. */
const mostHastySweeps = (n: number): number => 20 + 4 * Math.log2(n);

/** Retries pay once there are this many segments, and a sweep multiplies them by less than this. */
const RETRIES = { fewestSegments: 128, mostGrowth: 1.2, perSegment: 8 };

/** A sweep that adds this many knots without getting any further is going round in a circle. */
const PATIENCE = 32;

/** By this many segments, the knots show which stretches of the data the fit will follow. */
const ENOUGH_TO_FILL = 1024;

/** Each careful step solves every segment. After this many segments, polishing the few open places is cheaper. */
const MOST_CAREFUL_WORK = 1e7;

/** Fits start in one table for this many segments, since allocating it would cost more than a small fit does. */
const SHARED_CAPACITY = 1024;
const table = new Float64Array(SHARED_CAPACITY * SEGMENT_SIZE);

/** The fit of a curved shape to at least two points. */
export function multiscale(original: Sample, signs: ShapeSigns, warmStart: ArrayLike<number>): KnotFit {
  const { sample, yUnit } = inModerateUnits(original);
  if (bendsEverywhere(sample, signs) && suitsDoubles(original)) {
    const indices = new Int32Array(sample.x.length);
    for (let i = 0; i < indices.length; i++) indices[i] = i;
    return knotFitOf({ indices, values: original.y.slice() }, signs, "optimal");
  }
  const search = new KnotSearch(new KnotSet(sample, signs, warmStart, table));
  for (const run = sweeps(search); !run.next().done;);
  return polish(search, original, yUnit);
}

/** Hasty sweeps, and then careful steps if those fail. Yields after each change, and leaves the knot set solved. */
export function* sweeps(search: KnotSearch): Generator<unknown, void> {
  const { knots } = search;
  const limit = mostHastySweeps(knots.x.length);
  const visited: number[] = [];
  let retries = 0;
  let isFilled = false;
  while (visited.length < limit && !visited.includes(knots.fingerprint)) {
    visited.push(knots.fingerprint);
    if (!isFilled && knots.segmentCount >= ENOUGH_TO_FILL) {
      fillSmoothSegments(knots, search.clearHeight);
      isFilled = true;
    }
    const before = knots.segmentCount;
    if (sweep(search, "drop and add", retries) === 0) return;
    const after = knots.segmentCount;
    const areRetriesDue = after >= RETRIES.fewestSegments && after < RETRIES.mostGrowth * before;
    retries = areRetriesDue ? RETRIES.perSegment * after : 0;
    yield;
  }
  while (sweep(search, "drop") > 0) yield;
  const careful = blockMethod(search, "every");
  for (let work = 0; work < MOST_CAREFUL_WORK; work += knots.segmentCount) {
    if (careful.next().done) return;
    yield;
  }
  while (sweep(search, "drop") > 0) yield;
  search.leaveUndecided(search.wantedKnots("good"));
}

/**
 * A hasty sweep from left to right. It drops each knot that bends the wrong way and, if it may, adds one to each
 * segment that wants one. Every decision sees the exact fit on the knots of that moment. Returns how many changed.
 *
 * After each of its first `retries` additions it searches again on both sides of the new knot, which settles the
 * neighbourhood while it is still in the processor's cache. Otherwise new segments wait for the next sweep.
 */
export function sweep(search: KnotSearch, may: "drop" | "drop and add", retries: number = 0): number {
  const { knots } = search;
  let changes = 0;
  let searchedTo = may === "drop" ? knots.x.length : -1;
  let reached = -1;
  let addedHere = 0;
  search.beginPass();
  knots.summariseAllAfter();
  for (let segment = FIRST; segment !== NONE;) {
    let previous = knots.previous(segment);
    knots.summariseBefore(segment, previous);
    knots.solve(segment);
    while (previous !== NONE) {
      knots.summariseAfter(previous, segment);
      knots.solve(previous);
      if (search.bends(previous, segment)) break;
      knots.merge(previous);
      changes++;
      segment = previous;
      previous = knots.previous(segment);
      knots.solve(segment);
    }
    const end = knots.end(segment);
    if (knots.start(segment) > reached) {
      reached = knots.start(segment);
      addedHere = 0;
    }
    let knot = NONE;
    if (end > searchedTo) {
      if (retries > 0 && previous !== NONE) knot = search.wantedKnot(previous, "good");
      if (knot !== NONE) segment = previous;
      else knot = search.wantedKnot(segment, "good");
    }
    if (knot === NONE) segment = knots.next(segment);
    else {
      knots.split(segment, knot);
      changes++;
      if (retries > 0 && ++addedHere < PATIENCE) retries--;
      else searchedTo = end;
    }
  }
  return changes;
}
