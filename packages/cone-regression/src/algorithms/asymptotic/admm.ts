// The alternating direction method of multipliers, as in Boyd et al. (2011), "Distributed optimization and
// statistical learning via the alternating direction method of multipliers". It splits Av ≤ 0 into Av = z and
// z ≤ 0, and factors I + ρAᵀA, so it does not need the AAᵀ = νI that Dimiccoli's survey asks for.
import { refuse } from "../../input/error.js";
import { readPositive } from "../../input/options.js";
import { PenalisedSystem } from "../../linalg/penalised-system.js";
import { addRow, multiply, rowDot } from "../../linalg/sparse-rows.js";
import { addScaled, norm } from "../../numeric/vector.js";
import type { GeneralAlgorithm, Problem, Start, State } from "../algorithm.js";
import { checkStorage } from "../size-limit.js";
import type { AsymptoticOptions } from "./options.js";
import { dualStart } from "./start.js";

const LARGEST_PENALTY = 1e12;
/** The factors by which ρ may change at once. A smaller change would not repay a new factorisation. */
const PENALTY_CHANGE = { least: 2, most: 10 };
/** The iterations between changes of ρ. Convergence is proved for a fixed ρ, so they grow without end. */
const STRETCH = { first: 10, growth: 1.25 };

const clamp = (value: number, limit: number): number => Math.min(Math.max(value, 1 / limit), limit);

class Splitting implements State {
  readonly point: Float64Array;
  readonly multipliers: Float64Array;
  /** Av. */
  private readonly product: Float64Array;
  /** z: the copy of Av that is held at or below zero. */
  private readonly copy: Float64Array;
  private readonly move: Float64Array;
  private readonly system: PenalisedSystem;
  private earlier: { copy: Float64Array; multipliers: Float64Array };
  penalty = 0;

  constructor(
    private readonly problem: Problem,
    start: Start | undefined,
  ) {
    this.system = new PenalisedSystem(problem.rows);
    checkStorage("admm", this.system.size, "hildreth");
    ({ point: this.point, multipliers: this.multipliers } = dualStart(problem, start));
    this.product = multiply(problem.rows, this.point);
    // The method's state is z and λ, so a start's point enters only here.
    this.copy = multiply(problem.rows, start?.point ?? this.point).map((value, row) =>
      this.multipliers[row] > 0 ? 0 : Math.min(0, value),
    );
    this.move = new Float64Array(this.point.length);
    this.earlier = { copy: this.copy.slice(), multipliers: this.multipliers.slice() };
  }

  setPenalty(penalty: number): void {
    this.penalty = penalty;
    this.system.factor(new Float64Array(this.copy.length).fill(penalty));
  }

  /** (I + ρAᵀA) v = y − Aᵀ(λ − ρz), solved for the change in v so that a large ρ costs no accuracy. */
  updatePoint(): void {
    const { point, multipliers, product, copy, move, penalty } = this;
    const { target, rows } = this.problem;
    for (let i = 0; i < move.length; i++) move[i] = target[i] - point[i];
    for (let row = 0; row < copy.length; row++) {
      addRow(rows, row, -multipliers[row] - penalty * (product[row] - copy[row]), move);
    }
    this.system.solve(move);
    addScaled(point, 1, move);
  }

  /** z ← min(0, Av + λ/ρ), then λ ← λ + ρ(Av − z), which is max(0, λ + ρAv). */
  updateCopyAndMultipliers(): void {
    const { point, multipliers, product, copy, penalty } = this;
    for (let row = 0; row < copy.length; row++) {
      product[row] = rowDot(this.problem.rows, row, point);
      const unclipped = multipliers[row] + penalty * product[row];
      copy[row] = Math.min(0, unclipped / penalty);
      multipliers[row] = Math.max(0, unclipped);
    }
  }

  /**
   * The iteration contracts in the norm ρ‖z‖² + ‖λ‖²/ρ. This moves ρ halfway, on a log scale, to where the two
   * parts of the move since the last call would be equal, as Applegate et al. (2021) do for linear programmes.
   */
  balancedPenalty(): number {
    const { copy, multipliers, penalty, earlier } = this;
    this.earlier = { copy: copy.slice(), multipliers: multipliers.slice() };
    addScaled(earlier.copy, -1, copy);
    addScaled(earlier.multipliers, -1, multipliers);
    const factor = Math.sqrt(norm(earlier.multipliers) / norm(earlier.copy) / penalty);
    if (!(Math.max(factor, 1 / factor) > PENALTY_CHANGE.least)) return penalty;
    return clamp(penalty * clamp(factor, PENALTY_CHANGE.most), LARGEST_PENALTY);
  }
}

function readPenalty(value: unknown): number {
  const penalty = readPositive("penalty", value);
  if (penalty > 1 / LARGEST_PENALTY && penalty < LARGEST_PENALTY) return penalty;
  refuse("penalty", penalty, "between 1e-12 and 1e12");
}

export const admm: GeneralAlgorithm<AsymptoticOptions> = {
  kind: "asymptotic",
  takesStart: true,
  optionNames: ["penalty"],

  *run(problem, start, { penalty: fixed }) {
    const first = fixed === undefined ? 1 : readPenalty(fixed);
    const splitting = new Splitting(problem, start);
    const { point, multipliers } = splitting;
    let details = { penalty: first };

    yield { point, multipliers, event: "start", details };
    splitting.setPenalty(first);
    for (let stretch = STRETCH.first; ; stretch *= STRETCH.growth) {
      for (let k = 0; k < stretch; k++) {
        splitting.updatePoint();
        splitting.updateCopyAndMultipliers();
        yield { point, multipliers, event: "sweep", details };
      }
      const penalty = fixed ?? splitting.balancedPenalty();
      if (penalty !== splitting.penalty) splitting.setPenalty(penalty);
      details = { penalty };
    }
  },
};
