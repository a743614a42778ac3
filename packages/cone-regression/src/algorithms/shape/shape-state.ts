// The tuned methods work on knots. The driver speaks of the rows of `shapeRows`: this translates.

import type { ShapeSigns } from "../../cones/shape.js";
import { multiplyTransposed, type SparseRows } from "../../linalg/sparse-rows.js";
import { addScaled, indicesWhere } from "../../numeric/vector.js";
import type { State } from "../algorithm.js";
import { fractionAlong, valuesAt } from "../broken-line.js";
import { Chain } from "../concave/batch/chain.js";
import { type BrokenLine, type Rescaled, type Sample, sizeOfY } from "../sample.js";

/** A curved shape's rows are those of its inner points, and then that of its flattest end, if it has one. */
export const rowOfKnot = (knot: number, n: number): number =>
  knot === 0 || knot === n - 1 ? n - 2 : knot - 1;

const curvedRowCount = (signs: ShapeSigns, n: number): number => Math.max(0, n - (signs.slope === 0 ? 2 : 1));

/** The points whose rows are not among `active`, rising. */
export function knotsOfRows(signs: ShapeSigns, n: number, active: readonly number[]): number[] {
  const isActive = new Uint8Array(n);
  for (const row of active) isActive[row] = 1;
  return indicesWhere(n, (knot) => !isActive[rowOfKnot(knot, n)]);
}

/** The rows that a broken line holds with equality: all but those of its bends. */
export function rowsOfLine(signs: ShapeSigns, n: number, { indices, values }: BrokenLine): number[] {
  if (signs.curvature === 0) {
    const isStep = new Uint8Array(n);
    for (let k = 1; k < indices.length; k++) if (values[k] !== values[k - 1]) isStep[indices[k] - 1] = 1;
    return indicesWhere(n - 1, (row) => !isStep[row]);
  }
  const isSlack = new Uint8Array(n);
  for (let k = 1; k + 1 < indices.length; k++) isSlack[indices[k] - 1] = 1;
  const flattest = signs.slope === signs.curvature ? 0 : indices.length - 2;
  if (n > 1 && values[flattest] !== values[flattest + 1]) isSlack[n - 2] = 1;
  return indicesWhere(curvedRowCount(signs, n), (row) => !isSlack[row]);
}

/** The least-squares fit on some knots as the driver wants it. `line` is in the sample's units. */
export function stateOf(
  signs: ShapeSigns,
  rows: SparseRows,
  { sample, yUnit, weightUnit }: Rescaled,
  line: BrokenLine,
): State {
  const point = valuesAt(line, sample.x);
  const active = rowsOfLine(signs, point.length, line);
  const residuals = sample.y.map((value, i) => value - point[i]);
  const multipliers =
    signs.curvature === 0
      ? monotoneMultipliers(signs, sample, line, residuals)
      : refinedMultipliers(signs, rows, sample, knotsOfRows(signs, point.length, active), residuals);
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
    const loadAt = (i: number): number => slope * weightAt(i) * (residuals[i] - imbalance / total);
    for (let i = first, sum = 0; i < heaviest; i++) multipliers[i] = sum += loadAt(i);
    for (let i = last, sum = 0; i > heaviest; i--) multipliers[i - 1] = sum -= loadAt(i);
  }
  return multipliers;
}

/** The round-off of heavy points lands on the knots, which may be light. A second round hands it back. */
function refinedMultipliers(
  signs: ShapeSigns,
  rows: SparseRows,
  sample: Sample,
  knots: number[],
  residuals: Float64Array,
): Float64Array {
  const { weights } = sample;
  const multipliers = curvedMultipliers(signs, sample, knots, residuals);
  if (weights) {
    const defects = multiplyTransposed(rows, multipliers).map((load, i) => residuals[i] - load / weights[i]);
    if (defects.every(Number.isFinite))
      addScaled(multipliers, 1, curvedMultipliers(signs, sample, knots, defects));
  }
  return multipliers;
}

function curvedMultipliers(
  signs: ShapeSigns,
  sample: Sample,
  knots: number[],
  residuals: Float64Array,
): Float64Array {
  const { x, weights } = sample;
  const n = x.length;
  const multipliers = new Float64Array(curvedRowCount(signs, n));
  if (n === 1) return multipliers;
  // Rounding the fit leaves the residuals slightly out of balance. Fitting them on the same knots finds how.
  const size = sizeOfY(sample);
  const chain = new Chain({ ...sample, y: residuals, leastY: -size, mostY: size }, signs, knots);
  chain.solveAll();
  const line = chain.line();
  const { indices } = line;
  const imbalance = valuesAt(line, x);
  const loadAt = (i: number): number =>
    signs.curvature * (weights?.[i] ?? 1) * (residuals[i] - (imbalance[i] || 0));
  const isHeld = signs.slope !== 0 && !knots.includes(signs.slope === signs.curvature ? 0 : n - 1);

  // The multiplier of a bend at j: the loads of its piece, weighted by the tent that peaks at j.
  for (let k = 0; k + 1 < indices.length; k++) {
    const [start, end] = [indices[k], indices[k + 1]];
    const isStartHeld = isHeld && signs.slope === signs.curvature && start === 0;
    const isEndHeld = isHeld && signs.slope !== signs.curvature && end === n - 1;
    const fromStart = (i: number): number => (isStartHeld ? 1 : fractionAlong(x[start], x[end], x[i]));
    const toEnd = (i: number): number => (isEndHeld ? 1 : fractionAlong(x[end], x[start], x[i]));
    const add = (i: number, moment: number): void => {
      const perGap = (j: number): number =>
        Math.abs(fractionAlong(x[i], x[j], x[end]) - fractionAlong(x[i], x[j], x[start]));
      multipliers[rowOfKnot(i, n)] +=
        moment * (i === 0 ? perGap(1) : i === n - 1 ? perGap(n - 2) : (perGap(i - 1) + perGap(i + 1)) / 2);
    };
    const [first, last] = [isStartHeld ? start : start + 1, isEndHeld ? end : end - 1];
    for (let i = first, sum = 0; i <= last; i++) add(i, (sum += loadAt(i) * fromStart(i)) * toEnd(i));
    for (let i = last, sum = 0; i >= first; sum += loadAt(i) * toEnd(i), i--) add(i, sum * fromStart(i));
  }
  return multipliers;
}
