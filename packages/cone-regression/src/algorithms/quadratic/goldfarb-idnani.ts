// D. Goldfarb and A. Idnani, "A numerically stable dual method for solving strictly convex quadratic
// programs", Mathematical Programming 27 (1983) 1–33. Each answer is then refined in twice the precision.
import { rowDot, rowTerms, type SparseRows } from "../../linalg/sparse-rows.js";
import { DoubleDoubleVector } from "../../numeric/double-double.js";
import { addScaled, maxAbs, norm } from "../../numeric/vector.js";
import { ActiveBasis } from "./active-basis.js";

/** What is left of a sum counts as round-off below this share of its terms. */
const ROUND_OFF = 32 * Number.EPSILON;
const MAX_REFINEMENTS = 40;
/** Entries count as at least this large, which ends the chase after errors in those that should be exactly 0. */
const LEAST_ENTRY = 1e-12;
/** A last refinement below this share of the point leaves a digit in hand for the promised accuracy. */
const ACCURATE_CHANGE = 1e-10;

/** A strictly convex quadratic, scaled so that its numbers are near 1. */
export interface Quadratic {
  /** The triangle R of its Hessian RᵀR. */
  readonly factor: readonly Float64Array[];
  /** Minus its gradient. */
  descent(x: Float64Array): DoubleDoubleVector;
}

/** rows · x ≤ limits. */
export interface Inequalities {
  readonly rows: SparseRows;
  readonly limits: Float64Array;
}

export interface Minimum {
  readonly point: Float64Array;
  readonly multipliers: Float64Array;
  /** Linearly independent rows that are held at equality. */
  readonly active: readonly number[];
  readonly iterations: number;
  readonly status: "optimal" | "iteration-limit" | "stalled";
}

/** Rows that no point satisfies together: a positive combination of them reads 0 ≤ a negative number. */
export interface Conflict {
  readonly conflicting: readonly number[];
}

/** Violated rows among `start`, the active rows of a like problem, are taken in before any others. */
export function minimise(
  quadratic: Quadratic,
  inequalities: Inequalities,
  start: readonly number[] = [],
): Minimum | Conflict {
  return new DualActiveSet(quadratic, inequalities).run(start);
}

/** It starts at the free minimum and takes in violated rows, keeping every multiplier non-negative. */
class DualActiveSet {
  private readonly rows: SparseRows;
  private readonly limits: Float64Array;
  private readonly basis: ActiveBasis;
  private readonly sizes: Float64Array;
  private readonly point: Float64Array;
  private readonly multipliers: Float64Array;
  /** The active rows, and those that they imply up to round-off. */
  private settled = new Set<number>();

  constructor(
    private readonly quadratic: Quadratic,
    { rows, limits }: Inequalities,
  ) {
    this.rows = rows;
    this.limits = limits;
    this.basis = new ActiveBasis(quadratic.factor, rows);
    this.sizes = this.basis.rowSizes();
    this.point = new Float64Array(rows.columnCount);
    this.multipliers = new Float64Array(rows.rowCount);
  }

  run(start: readonly number[]): Minimum | Conflict {
    const { point, multipliers, basis, rows } = this;
    const maxIterations = 100 + 20 * (rows.rowCount + rows.columnCount);
    let isAccurate = this.refine();
    let iterations = 0;
    for (; iterations < maxIterations; iterations++) {
      let row = this.mostViolated(start);
      if (row < 0) row = this.mostViolated();
      if (row < 0) {
        isAccurate = this.refine();
        row = this.mostViolated();
      }
      if (row < 0) break;
      const conflict = this.takeIn(row);
      if (conflict) return conflict;
    }
    const status = iterations === maxIterations ? "iteration-limit" : isAccurate ? "optimal" : "stalled";
    return { point, multipliers, active: basis.members, iterations, status };
  }

  private mostViolated(among?: readonly number[]): number {
    let worstRow = -1;
    let worst = 0;
    for (let place = 0; place < (among?.length ?? this.rows.rowCount); place++) {
      const row = among ? among[place] : place;
      const excess = rowDot(this.rows, row, this.point) - this.limits[row];
      if (excess <= worst * this.sizes[row] || this.settled.has(row)) continue;
      if (excess <= 4 * Number.EPSILON * rowTerms(this.rows, row, this.point, LEAST_ENTRY)) continue;
      worstRow = row;
      worst = excess / this.sizes[row];
    }
    return worstRow;
  }

  /** Raises a row's multiplier until the row holds, releasing each active row whose multiplier reaches 0. */
  private takeIn(row: number): Conflict | undefined {
    const { basis, multipliers, point, sizes } = this;
    const { members } = basis;
    for (;;) {
      const coordinates = basis.coordinates(row);
      const shares = basis.shares(coordinates);
      const freedom = norm(coordinates.subarray(members.length));
      const noise =
        ROUND_OFF * shares.reduce((sum, share, k) => sum + Math.abs(share) * sizes[members[k]], sizes[row]);
      const isDependent = freedom <= noise;
      if (isDependent) {
        shares.set(shares.map((share, k) => (Math.abs(share) * sizes[members[k]] <= noise ? 0 : share)));
        if (multipliers[row] === 0 && this.isImplied(row, shares, noise)) {
          this.settled.add(row);
          return undefined;
        }
      }

      const excess = Math.max(0, rowDot(this.rows, row, point) - this.limits[row]);
      let step = isDependent ? Infinity : excess / freedom / freedom;
      let leaving = -1;
      shares.forEach((share, k) => {
        if (share > 0 && multipliers[members[k]] / share < step) {
          [step, leaving] = [multipliers[members[k]] / share, k];
        }
      });
      if (step === Infinity) return { conflicting: [row, ...members.filter((_, k) => shares[k] < 0)] };

      if (!isDependent) basis.move(point, -step, coordinates, members.length);
      members.forEach((held, k) => (multipliers[held] = Math.max(0, multipliers[held] - step * shares[k])));
      multipliers[row] += step;
      if (leaving < 0) {
        basis.add(row, coordinates);
        this.settled.add(row);
        return undefined;
      }
      this.release(leaving);
    }
  }

  /** Whether a combination of active rows holds wherever they are tight, as the far side of an equality does. */
  private isImplied(row: number, shares: Float64Array, noise: number): boolean {
    const { limits, sizes } = this;
    let excess = -limits[row];
    let roundOff = ROUND_OFF * Math.abs(limits[row]);
    this.basis.members.forEach((held, k) => {
      excess += shares[k] * limits[held];
      if (shares[k] !== 0) roundOff += (noise / sizes[held]) * Math.abs(limits[held]);
    });
    return excess <= roundOff;
  }

  private release(position: number): void {
    this.multipliers[this.basis.members[position]] = 0;
    this.basis.remove(position);
    this.settled = new Set(this.basis.members);
  }

  /** Solves for the active rows to the last digits, releasing any whose multiplier is negative. False if it cannot. */
  private refine(): boolean {
    const { basis, multipliers, point, rows, limits, sizes } = this;
    const { members } = basis;
    let change = Infinity;
    for (let round = 0; round < MAX_REFINEMENTS && change > Number.EPSILON; round++) {
      const residual = this.quadratic.descent(point);
      for (const row of members) residual.addRow(rows, row, -multipliers[row]);
      const precise = new DoubleDoubleVector(point);
      const gaps = Float64Array.from(members, (row) => limits[row] - precise.rowDot(rows, row));
      const correction = basis.solve(residual.rounded(), gaps);
      addScaled(point, 1, correction.point);
      members.forEach((row, k) => (multipliers[row] += correction.multipliers[k]));
      const next = maxAbs(correction.point) / Math.max(maxAbs(point), LEAST_ENTRY);
      const hasSettled = round > 1 && next < ACCURATE_CHANGE && next > change / 2;
      change = next;
      if (hasSettled) break;
    }

    const shortfalls = members.map((row) => -multipliers[row] * sizes[row]);
    const largest = Math.max(...shortfalls);
    if (largest > ROUND_OFF * maxAbs(point)) {
      this.release(shortfalls.indexOf(largest));
      return this.refine();
    }
    for (const row of members) multipliers[row] = Math.max(0, multipliers[row]);
    return change < ACCURATE_CHANGE;
  }
}
