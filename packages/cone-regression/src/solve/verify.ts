import type { State } from "../algorithms/algorithm.js";
import { DEPENDENCE_ANGLE } from "../linalg/sparse-qr.js";
import { multiplyTransposed, rowDot, rowTerms } from "../linalg/sparse-rows.js";
import { extent, indicesWhere } from "../numeric/vector.js";
import { type FaceFactor, type PreciseFace, solveFace } from "./face.js";
import type { ScaledProjection } from "./scaled-projection.js";

/** What refinement leaves of an exact zero is below this. */
const ZERO = 1e-20;
/** Entries count as at least this large, so that a row over zeros has some round-off too. */
const LEAST_ENTRY = 1e-4;
/** A row with this much slack, as a share of its terms, needs no product in double-double. */
const CLEARLY_SLACK = 1e-10;

/** A point that is proved to lie within `error` of the exact projection. */
export interface Verified extends Required<State> {
  readonly error: number;
  /** How far it is from the projection onto the face first proposed. */
  readonly moved: number;
}

/**
 * Tries to prove that the exact answer is on or beside the face that an iterate proposes.
 *
 * Small violations bound nothing on an ill-conditioned cone, so the face takes in every violated row until
 * its point is feasible. That point is the exact projection of y shifted along the rows whose multipliers
 * are negative. A projection never stretches distances, so the length of that shift bounds the error.
 */
export function verify(
  problem: ScaledProjection,
  proposal: Required<State>,
  allowedError: number,
  rounds: number,
  firstFactor?: FaceFactor,
): Verified | undefined {
  let { active, multipliers } = proposal;
  let proposed: Float64Array | undefined;
  for (let round = 0; round < rounds; round++) {
    const face = solveFace(problem, active, multipliers, round === 0 ? firstFactor : undefined);
    if (!face.converged) return undefined;
    proposed ??= face.point.high;
    multipliers = face.multipliers.map((value) => Math.max(value, 0));

    const held = new Set(active);
    const violated = violatedRows(problem, face, held);
    if (violated.some((row) => held.has(row))) return undefined;
    if (violated.length > 0) {
      active = [...active, ...violated];
      continue;
    }
    const error = errorFromNegativeMultipliers(problem, face.multipliers);
    if (error <= allowedError) {
      const point = face.point.high.map((value, j) =>
        Math.abs(value) * problem.leverage[j] < ZERO ? 0 : value,
      );
      return { point, multipliers, active, error, moved: problem.distance(proposed, point) };
    }
    active = active.filter((row) => face.multipliers[row] >= 0);
  }
  return undefined;
}

/** Rows violated by more than the rounding of their own entries. Held rows were only nearly dependent. */
function violatedRows(
  { rows, leverage }: ScaledProjection,
  { point }: PreciseFace,
  held: Set<number>,
): number[] {
  const floor = LEAST_ENTRY / extent(leverage).most;
  return indicesWhere(rows.rowCount, (row) => {
    const product = rowDot(rows, row, point.high);
    const size = rowTerms(rows, row, point.high, floor);
    if (held.has(row)) return product > 100 * DEPENDENCE_ANGLE * size;
    return product > -CLEARLY_SLACK * size && point.rowDot(rows, row) > 2 * Number.EPSILON * size;
  });
}

function errorFromNegativeMultipliers(problem: ScaledProjection, multipliers: Float64Array): number {
  const { rows, inverseWeights, leverage } = problem;
  const negative = multipliers.map((value) => Math.min(value, 0));
  const combination = multiplyTransposed(rows, negative);
  let squaredShift = 0;
  let softest = 0;
  for (let j = 0; j < combination.length; j++) {
    squaredShift += inverseWeights[j] * combination[j] ** 2;
    softest = Math.max(softest, Math.sqrt(inverseWeights[j]) * leverage[j]);
  }
  return softest * Math.sqrt(squaredShift);
}

/** A cheap necessary condition: a point within `distance` of the cone violates no row by more than this. */
export function mayBeWithin(problem: ScaledProjection, point: Float64Array, distance: number): boolean {
  const { rows, leverage } = problem;
  const reach = leverage.map((value) => distance / value);
  for (let row = 0; row < rows.rowCount; row++)
    if (rowDot(rows, row, point) > rowTerms(rows, row, reach)) return false;
  return true;
}
