// Arrow, Hurwicz and Uzawa (1958), "Studies in Linear and Non-linear Programming": projected gradient ascent on
// the dual function. With the objective ½‖v − y‖² it converges for any step in (0, 2 / ‖AAᵀ‖).
import { readPositive } from "../../input/options.js";
import { multiply, multiplyTransposed, rowDot, type SparseRows } from "../../linalg/sparse-rows.js";
import { uniformStream } from "../../numeric/random.js";
import { norm } from "../../numeric/vector.js";
import type { GeneralAlgorithm, Iterate, Problem, State } from "../algorithm.js";
import type { AsymptoticOptions } from "./options.js";
import { dualStart, pointOf } from "./start.js";

/** They bring the estimate within about 1%, however close the other eigenvalues lie. */
const POWER_ITERATIONS = 60;

/** ‖AAᵀ‖, by the power method. For unit rows it is at least 1. */
function largestEigenvalue(rows: SparseRows): number {
  const uniform = uniformStream(1);
  const direction = new Float64Array(rows.rowCount).map(() => uniform() - 0.5);
  const image = new Float64Array(rows.columnCount);
  let length = norm(direction);
  for (let k = 0; k < POWER_ITERATIONS && length > 0; k++) {
    for (let row = 0; row < direction.length; row++) direction[row] /= length;
    length = norm(multiply(rows, multiplyTransposed(rows, direction, image), direction));
  }
  return Math.max(length, 1);
}

/** λ ← max(0, λ + ρAv), then v ← y − Aᵀλ. */
function ascend(problem: Problem, { point, multipliers }: State, step: number): void {
  for (let row = 0; row < multipliers.length; row++) {
    multipliers[row] = Math.max(0, multipliers[row] + step * rowDot(problem.rows, row, point));
  }
  pointOf(problem, multipliers, point);
}

export const uzawa: GeneralAlgorithm<AsymptoticOptions> = {
  kind: "asymptotic",
  takesStart: true,
  optionNames: ["stepSize"],

  *run(problem, start, { stepSize = 1.5 }) {
    const step = readPositive("stepSize", stepSize, 2) / largestEigenvalue(problem.rows);
    const state = dualStart(problem, start);
    const swept: Iterate = { ...state, event: "sweep", details: { step } };

    yield { ...swept, event: "start" };
    for (;;) {
      ascend(problem, state, step);
      yield swept;
    }
  },
};
