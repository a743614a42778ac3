import { extent, type Vector } from "../algebra/vectors.js";

/** About as many points as a browser draws without a pause. */
export const MOST_POINTS = 4000;

/** Maps values onto the cells 0 … count − 1. */
function cellsAcross(values: Vector, count: number): (value: number) => number {
  const [least, most] = extent(values);
  // Halved, so that the difference cannot overflow.
  const span = most / 2 - least / 2 || 1;
  return (value) => Math.min(count - 1, Math.floor(((value / 2 - least / 2) / span) * count));
}

const everyIndex = (values: Vector): number[] => Array.from(values, (_, i) => i);
const inOrder = (indices: Iterable<number>): number[] => [...new Set(indices)].sort((a, b) => a - b);

/**
 * The indices of at most `most` points that look like all of them. It keeps one point from every occupied cell
 * of the finest grid that allows, and the four extremes: a point that stands alone is always drawn. O(n).
 */
export function thinPoints(x: Vector, y: Vector, most: number = MOST_POINTS): number[] {
  if (x.length <= most) return everyIndex(x);
  const side = 512;
  const [column, row] = [cellsAcross(x, side), cellsAcross(y, side)];
  const occupant = new Int32Array(side * side).fill(-1);
  let extremes: number[] = [];
  for (let i = 0; i < x.length; i++) {
    if (!Number.isFinite(x[i]) || !Number.isFinite(y[i])) continue;
    occupant[column(x[i]) * side + row(y[i])] = i;
    if (extremes.length === 0) extremes = [i, i, i, i];
    if (x[i] < x[extremes[0]]) extremes[0] = i;
    if (x[i] > x[extremes[1]]) extremes[1] = i;
    if (y[i] < y[extremes[2]]) extremes[2] = i;
    if (y[i] > y[extremes[3]]) extremes[3] = i;
  }
  const candidates = occupant.filter((i) => i >= 0);
  for (let across = side; ; across = Math.floor(across / 1.2)) {
    const coarse = (fine: number): number => Math.floor((fine * across) / side);
    // Scrambled priorities: always taking a cell's first or last point would draw the grid as stripes.
    const priority = (i: number): number => Math.imul(i + 1, 0x9e3779b1) >>> 0;
    const kept = new Map<number, number>();
    for (const i of candidates) {
      const cell = coarse(column(x[i])) * side + coarse(row(y[i]));
      const rival = kept.get(cell);
      if (rival === undefined || priority(i) > priority(rival)) kept.set(cell, i);
    }
    if (kept.size + extremes.length <= most || kept.size <= 1)
      return inOrder([...kept.values(), ...extremes]);
  }
}

/** Whether each point is nearly alone in its part of the picture. Those must stand out when the crowd is faint. */
export function loners(x: Vector, y: Vector): boolean[] {
  const side = 24;
  const [column, row] = [cellsAcross(x, side), cellsAcross(y, side)];
  const cells = Array.from(x, (at, i) => column(at) * side + row(y[i]));
  const counts = new Int32Array(side * side);
  for (const cell of cells) counts[cell]++;
  return cells.map((cell) => counts[cell] <= 2);
}

/**
 * The indices of a line's vertices that look like all of them: of each run within one narrow column, its first,
 * last, lowest and highest. Spikes and gaps stay. O(n).
 */
export function thinLine(x: Vector, y: Vector, most: number = MOST_POINTS): number[] {
  if (x.length <= most) return everyIndex(x);
  const column = cellsAcross(x, Math.floor(most / 4));
  const runOf = (i: number): number => (Number.isFinite(x[i]) && Number.isFinite(y[i]) ? column(x[i]) : -1);
  const kept: number[] = [];
  for (let first = 0, next = 0; first < x.length; first = next) {
    let lowest = first;
    let highest = first;
    for (const run = runOf(first); next < x.length && runOf(next) === run; next++) {
      if (y[next] < y[lowest]) lowest = next;
      if (y[next] > y[highest]) highest = next;
    }
    kept.push(first, lowest, highest, next - 1);
  }
  return inOrder(kept);
}
