import type { ShapeSigns } from "../../../cones/shape.js";
import { interpolate } from "../../broken-line.js";
import { type BrokenLine, type KnotFit, type Sample, sizeOfY } from "../../sample.js";
import type { KnotSearch } from "../batch/search.js";
import { settleDoubts } from "./doubts.js";
import { longFit } from "./long-fit.js";

/** Points that a fit may visit in long integers: about a minute's work. */
const LONG_WORK = 5e7;

/** Round-off grows with the root of the ratio of the weights. Up to here it stays below 1e-9. */
const WEIGHT_RATIO = 1e13;

/** Up to here the squares of the gaps and of the span are both in range. */
const GAP_RATIO = 1e100;

export function suitsDoubles({ x, leastGap, leastWeight, mostWeight }: Sample): boolean {
  return mostWeight / leastWeight <= WEIGHT_RATIO && (x[x.length - 1] - x[0]) / leastGap <= GAP_RATIO;
}

/**
 * The fit that a finished search has found, made sure where double precision could not. `original` is the
 * sample before it was rescaled, which may have lost digits; the result is in its units.
 */
export function finish(search: KnotSearch, signs: ShapeSigns, original: Sample, yUnit: number): KnotFit {
  const { chain, doubts } = search;
  const budget = { work: LONG_WORK };
  let line: BrokenLine;
  if (!suitsDoubles(original)) line = longFit(original, signs, chain.innerKnots(), budget);
  else {
    line = doubts.length > 0 ? settleDoubts(chain, signs, doubts, budget) : chain.line();
    if (yUnit !== 1) line.values.forEach((value, k) => (line.values[k] = value * yUnit));
  }
  return knotFitOf(realBends(line, original, signs), signs, budget.work < 0 ? "stalled" : "optimal");
}

export function knotFitOf(
  { indices, values }: BrokenLine,
  signs: ShapeSigns,
  status: KnotFit["status"],
): KnotFit {
  const flattest = signs.slope === signs.curvature ? 0 : values.length - 2;
  const isHeld = signs.slope !== 0 && values[flattest] === values[flattest + 1];
  return { indices, values, degreesOfFreedom: indices.length - (isHeld ? 1 : 0), status };
}

/** Leaves out the knots that bend no more than the rounding of y would make a straight line bend. */
function realBends(line: BrokenLine, sample: Sample, signs: ShapeSigns): BrokenLine {
  const { indices, values } = line;
  const { x } = sample;
  const tolerance = Math.min(Number.EPSILON * sizeOfY(sample), 2e-10 * sample.mostY - 2e-10 * sample.leastY);
  const offChord = (from: number, k: number, to: number): number =>
    Math.abs(
      values[k] - interpolate(x[indices[from]], values[from], x[indices[to]], values[to], x[indices[k]]),
    );
  const levelKnot =
    signs.slope === 0 ? -1 : levelOff(values, signs.slope === signs.curvature ? 1 : -1, tolerance);
  // Kept knots are moved to the front. The knot farthest from a growing chord only ever moves on.
  let kept = 0;
  for (let k = 1, farthest = 1; k < indices.length; k++) {
    if (k + 1 < indices.length && k !== levelKnot && offChord(kept, k, k + 1) <= tolerance) {
      while (farthest < k && offChord(kept, farthest + 1, k + 1) >= offChord(kept, farthest, k + 1))
        farthest++;
      if (offChord(kept, farthest, k + 1) <= tolerance) continue;
    }
    indices[++kept] = indices[k];
    values[kept] = values[k];
    farthest = k + 1;
  }
  return kept + 1 === indices.length
    ? line
    : { indices: indices.slice(0, kept + 1), values: values.slice(0, kept + 1) };
}

/** Makes the flattest end exactly level for as far inwards as it is level to round-off, and returns that knot. */
function levelOff(values: Float64Array, inwards: 1 | -1, tolerance: number): number {
  const end = inwards === 1 ? 0 : values.length - 1;
  let k = end;
  while (Math.abs(values[k + inwards] - values[end]) <= tolerance) values[(k += inwards)] = values[end];
  return k;
}
