import {
  type Inequalities,
  minimise,
  type Minimum,
  type Quadratic,
} from "../../algorithms/quadratic/goldfarb-idnani.js";
import { checkRepresentable } from "../../input/vectors.js";
import { mapEntries, rowValues, type SparseRows } from "../../linalg/sparse-rows.js";
import { exponentOf, largestExponent, timesPowerOfTwo } from "../../numeric/scaling.js";
import { maxAbs } from "../../numeric/vector.js";
import { certifyInequalities, confirm, type SizedVector } from "../../solve/certificate.js";
import type { Certificate, Status } from "../../solve/result.js";
import { type Constraints, infeasibility } from "./constraints.js";

/** Which constraints bind at a minimum, how hard, and how well that was found. */
export interface ConstraintReport {
  /** One λ for each row of A. Only an equality's can be negative. */
  readonly multipliers: Float64Array;
  /** One for each unknown: positive where `upper` binds, negative where `lower` does. */
  readonly boundMultipliers: Float64Array;
  /** The rows of A held at equality, rising. A row can be tight without being held. */
  readonly active: number[];
  readonly iterations: number;
  readonly status: Status;
  readonly certificate: Certificate;
}

/** The constraints on u, where x[j] = u[j] × 2^(level − columnExponents[j]) and every row has size near 1. */
export class ScaledConstraints implements Inequalities {
  readonly rows: SparseRows;
  readonly limits: Float64Array;
  readonly level: number;
  private readonly rowExponents: number[];

  /** `freeLevel` is the exponent of the unconstrained problem. Constraints that exclude 0 can raise it. */
  constructor(
    private readonly constraints: Constraints,
    private readonly columnExponents: readonly number[],
    freeLevel: number,
  ) {
    const { rows, limits } = constraints;
    const exponents = mapEntries(rows, (value, _, column) => exponentOf(value) - columnExponents[column]);
    const rowExponents = Array.from(limits, (_, row) => largestExponent(rowValues(exponents, row)));
    const demands = rowExponents.map((size, row) => exponentOf(Math.min(limits[row], 0)) - size);
    this.rowExponents = rowExponents;
    this.level = largestExponent([freeLevel, ...demands]);
    this.rows = mapEntries(rows, (value, row, j) =>
      timesPowerOfTwo(value, -columnExponents[j] - rowExponents[row]),
    );
    this.limits = limits.map((limit, row) => timesPowerOfTwo(limit, -this.level - rowExponents[row]));
  }

  /** `inequalities` are these, or the same rows after a change of variables. */
  minimise(quadratic: Quadratic, inequalities: Inequalities = this, start?: Minimum): Minimum {
    const outcome = minimise(quadratic, inequalities, start?.active);
    if ("conflicting" in outcome) throw infeasibility(this.constraints, outcome.conflicting);
    return outcome;
  }

  /** x for a point u. Bounds on single unknowns are met exactly, not merely to round-off. */
  toCaller(point: Float64Array, active: readonly number[]): Float64Array {
    const x = point.map((value, j) => timesPowerOfTwo(value, this.level - this.columnExponents[j]));
    const { rows, limits } = this.constraints;
    limits.forEach((limit, row) => {
      const start = rows.rowStart[row];
      if (rows.rowStart[row + 1] !== start + 1) return;
      const [j, entry] = [rows.columns[start], rows.values[start]];
      if (entry * x[j] > limit || active.includes(row)) x[j] = limit / entry + 0;
    });
    return checkRepresentable("The value of unknown", x);
  }

  fromCaller(x: Float64Array): Float64Array {
    return x.map((value, j) => timesPowerOfTwo(value, this.columnExponents[j] - this.level));
  }

  /** `descent` is minus the gradient at the point. The caller's objective is the scaled one times 4^level × `unit`. */
  report(minimum: Minimum, point: Float64Array, descent: SizedVector, unit: number = 1): ConstraintReport {
    const { origins, callerRowCount } = this.constraints;
    const multipliers = new Float64Array(callerRowCount);
    const boundMultipliers = new Float64Array(point.length);
    const active: number[] = [];
    for (const row of minimum.active) {
      const { kind, index, sign } = origins[row];
      const exponent = this.level - this.rowExponents[row] + exponentOf(unit);
      const multiplier = sign * timesPowerOfTwo(minimum.multipliers[row], exponent);
      (kind === "row" ? multipliers : boundMultipliers)[index] += multiplier;
      if (kind === "row") active.push(index);
    }
    active.sort((a, b) => a - b);
    const sizes = new Float64Array(point.length).fill(Math.max(maxAbs(point), 1));
    const { rows, limits } = this;
    const certificate = certifyInequalities(
      rows,
      { values: point, sizes },
      descent,
      minimum.multipliers,
      limits,
    );
    const status = confirm(minimum.status, certificate);
    return { multipliers, boundMultipliers, active, iterations: minimum.iterations, status, certificate };
  }
}
