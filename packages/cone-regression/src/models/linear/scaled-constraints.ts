import {
  type Inequalities,
  minimise,
  type Minimum,
  type Quadratic,
} from "../../algorithms/quadratic/goldfarb-idnani.js";
import { mapEntries, rowValues, type SparseRows } from "../../linalg/sparse-rows.js";
import { exponentOf, largestExponent, timesPowerOfTwo } from "../../numeric/scaling.js";
import { maxAbs } from "../../numeric/vector.js";
import type { Certificate, Status } from "../../solve/result.js";
import { checkRepresentable, confirm, share } from "../standard/response.js";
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

/** Minus the gradient at a point, and for each entry the size of the terms that it is the sum of. */
export interface Force {
  readonly values: Float64Array;
  readonly sizes: Float64Array;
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
  minimise(quadratic: Quadratic, inequalities: Inequalities = this): Minimum {
    const outcome = minimise(quadratic, inequalities);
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
    checkRepresentable("The value of unknown", x);
    return x;
  }

  fromCaller(x: Float64Array): Float64Array {
    return x.map((value, j) => timesPowerOfTwo(value, this.columnExponents[j] - this.level));
  }

  /** The caller's objective is the scaled one times 4^level × `unit`. */
  report(minimum: Minimum, point: Float64Array, force: Force, unit: number = 1): ConstraintReport {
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
    const certificate = this.certify(point, minimum.multipliers, force);
    const status = confirm(minimum.status, certificate);
    return { multipliers, boundMultipliers, active, iterations: minimum.iterations, status, certificate };
  }

  private certify(point: Float64Array, multipliers: Float64Array, force: Force): Certificate {
    const { rowStart, columns, values } = this.rows;
    const magnitude = Math.max(maxAbs(point), 1);
    const imbalance = force.values.slice();
    const terms = force.sizes.slice();
    let [feasibility, mostNegative, slack, total] = [0, 0, 0, 0];
    this.limits.forEach((limit, row) => {
      if (limit === Infinity) return;
      let excess = -limit;
      let size = Math.abs(limit);
      for (let k = rowStart[row]; k < rowStart[row + 1]; k++) {
        excess += values[k] * point[columns[k]];
        size += Math.abs(values[k]) * magnitude;
        imbalance[columns[k]] -= values[k] * multipliers[row];
        terms[columns[k]] += Math.abs(values[k] * multipliers[row]);
      }
      feasibility = Math.max(feasibility, share(excess, size));
      mostNegative = Math.max(mostNegative, -multipliers[row] * size);
      slack += Math.abs(multipliers[row] * excess);
      total += Math.abs(multipliers[row]) * size;
    });
    return {
      feasibility,
      dualFeasibility: share(mostNegative, total),
      stationarity: share(maxAbs(imbalance), maxAbs(terms)),
      complementarity: share(slack, total),
    };
  }
}
