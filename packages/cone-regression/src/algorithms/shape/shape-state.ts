// The tuned methods work on knots, and the driver on the rows A of `shapeRows`. This finds a broken line's active
// rows, and the multipliers that solve Aᵀλ = Wr: running sums of the weighted residuals, taken twice for a curve.

import type { ShapeSigns } from "../../cones/shape.js";
import { multiplyTransposed, type SparseRows } from "../../linalg/sparse-rows.js";
import { addScaled, indicesWhere } from "../../numeric/vector.js";
import type { State } from "../algorithm.js";
import { fractionAlong, valuesAt } from "../broken-line.js";
import { KnotSet } from "../concave/batch/knot-set.js";
import { isHeldLevel, isMirrored } from "../concave/reflection.js";
import { type BrokenLine, type Rescaled, type Sample, sizeOfY } from "../sample.js";

/** A curved shape's rows are those of its inner points, and then that of its flattest end, if it has one. */
export const rowOfKnot = (knot: number, n: number): number =>
  knot === 0 || knot === n - 1 ? n - 2 : knot - 1;

const rowCount = (signs: ShapeSigns, n: number): number => Math.max(0, n - (signs.slope === 0 ? 2 : 1));

/** The points of a curved shape whose rows are not among `active`, rising. */
export function knotsOfRows(n: number, active: readonly number[]): number[] {
  const isActive = new Uint8Array(n);
  for (const row of active) isActive[row] = 1;
  return indicesWhere(n, (knot) => !isActive[rowOfKnot(knot, n)]);
}

/** The rows that a broken line holds with equality: all but those of its steps, or of its bends. */
export function rowsOfLine(signs: ShapeSigns, n: number, { indices, values }: BrokenLine): number[] {
  const isSlack = new Uint8Array(n);
  if (signs.curvature === 0) {
    for (let k = 1; k < indices.length; k++) if (values[k] !== values[k - 1]) isSlack[indices[k] - 1] = 1;
  } else {
    for (let k = 1; k + 1 < indices.length; k++) isSlack[rowOfKnot(indices[k], n)] = 1;
    if (n > 1 && !isHeldLevel(signs, values)) isSlack[rowOfKnot(0, n)] = 1;
  }
  return indicesWhere(rowCount(signs, n), (row) => !isSlack[row]);
}

/** The least-squares fit on some knots as the driver wants it. `line` is in the sample's units. */
export function stateOf(signs: ShapeSigns, rows: SparseRows, rescaled: Rescaled, line: BrokenLine): State {
  const { sample, yUnit, weightUnit } = rescaled;
  const point = valuesAt(line, sample.x);
  const active = rowsOfLine(signs, point.length, line);
  const residuals = sample.y.map((value, i) => value - point[i]);
  let multipliers: Float64Array;
  if (signs.curvature === 0) multipliers = monotoneMultipliers(signs, sample, line, residuals);
  else {
    const knots = knotsOfRows(point.length, active);
    multipliers = curvedMultipliers(signs, sample, knots, residuals);
    // The round-off of heavy points lands on the knots, which may be light. A step of refinement hands it back.
    const { weights } = sample;
    const errors =
      weights && multiplyTransposed(rows, multipliers).map((wr, i) => residuals[i] - wr / weights[i]);
    if (errors?.every(Number.isFinite))
      addScaled(multipliers, 1, curvedMultipliers(signs, sample, knots, errors));
  }
  return {
    point: point.map((value) => value * yUnit),
    multipliers: multipliers.map((value) => withinRange(value * yUnit * weightUnit)),
    active,
  };
}

const withinRange = (value: number): number =>
  Math.max(-Number.MAX_VALUE, Math.min(value || 0, Number.MAX_VALUE));

/** Each pool's residuals are summed from both ends towards its heaviest point, which can best bear the round-off. */
function monotoneMultipliers(
  { slope }: ShapeSigns,
  { weights }: Sample,
  { indices, values }: BrokenLine,
  residuals: Float64Array,
): Float64Array {
  const multipliers = new Float64Array(residuals.length - 1);
  const weightAt = (i: number): number => weights?.[i] ?? 1;
  for (let k = 1; k < indices.length; k++) {
    if (values[k] !== values[k - 1]) continue;
    const [first, last] = [indices[k - 1], indices[k]];
    let heaviest = first;
    let total = 0;
    let imbalance = 0;
    for (let i = first; i <= last; i++) {
      if (weightAt(i) > weightAt(heaviest)) heaviest = i;
      total += weightAt(i);
      imbalance += weightAt(i) * residuals[i];
    }
    const weighted = (i: number): number => slope * weightAt(i) * (residuals[i] - imbalance / total);
    for (let i = first, sum = 0; i < heaviest; i++) multipliers[i] = sum += weighted(i);
    for (let i = last, sum = 0; i > heaviest; i--) multipliers[i - 1] = sum -= weighted(i);
  }
  return multipliers;
}

/** λᵢ = ±Σ w r Γᵢ over a segment, where the triangle Γᵢ is 0 at its knots and has its apex at point i. */
function curvedMultipliers(
  signs: ShapeSigns,
  sample: Sample,
  knots: number[],
  residuals: Float64Array,
): Float64Array {
  const { x, weights } = sample;
  const n = x.length;
  const multipliers = new Float64Array(rowCount(signs, n));
  if (n === 1) return multipliers;
  // Rounding the fit leaves the residuals slightly out of balance. Fitting them on the same knots finds how.
  const size = sizeOfY(sample);
  const knotSet = new KnotSet({ ...sample, y: residuals, leastY: -size, mostY: size }, signs, knots);
  knotSet.solveAll();
  const line = knotSet.line();
  const imbalance = valuesAt(line, x);
  const weighted = (i: number): number =>
    signs.curvature * (weights?.[i] ?? 1) * (residuals[i] - (imbalance[i] || 0));
  const flattest = isMirrored(signs) ? 0 : n - 1;
  const heldEnd = signs.slope !== 0 && !knots.includes(flattest) ? flattest : -1;

  for (let k = 0; k + 1 < line.indices.length; k++) {
    const [start, end] = [line.indices[k], line.indices[k + 1]];
    // An end that is held level is no knot: the triangles stay level on that side, and it has a multiplier too.
    const fromStart = (i: number): number => (start === heldEnd ? 1 : fractionAlong(x[start], x[end], x[i]));
    const toEnd = (i: number): number => (end === heldEnd ? 1 : fractionAlong(x[end], x[start], x[i]));
    // Each row is scaled by the gaps beside its point.
    const add = (i: number, term: number): void => {
      const perGap = (j: number): number =>
        Math.abs(fractionAlong(x[i], x[j], x[end]) - fractionAlong(x[i], x[j], x[start]));
      multipliers[rowOfKnot(i, n)] +=
        term * (i === 0 ? perGap(1) : i === n - 1 ? perGap(n - 2) : (perGap(i - 1) + perGap(i + 1)) / 2);
    };
    const [first, last] = [start === heldEnd ? start : start + 1, end === heldEnd ? end : end - 1];
    for (let i = first, sum = 0; i <= last; i++) add(i, (sum += weighted(i) * fromStart(i)) * toEnd(i));
    for (let i = last, sum = 0; i >= first; sum += weighted(i) * toEnd(i), i--) add(i, sum * fromStart(i));
  }
  return multipliers;
}
