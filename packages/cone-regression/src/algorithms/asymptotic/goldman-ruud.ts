// Goldman and Ruud (1993), "Nonparametric multivariate regression subject to constraint": between Hildreth's
// sweeps, minimise over all the positive multipliers at once. Dimiccoli's survey only sketches that step. It is
// reconstructed here: head for the block's minimum, and drop each multiplier that reaches zero on the way.
import { indicesWhere } from "../../numeric/vector.js";
import type { GeneralAlgorithm, Iterate, Problem, State } from "../algorithm.js";
import { updateMultiplier } from "./hildreth.js";
import type { AsymptoticOptions } from "./options.js";
import { dualStart } from "./start.js";
import { SWEEP_OPTIONS, sweeper } from "./sweeps.js";

/** The longest cycle of blocks that is noticed. */
const REMEMBERED_BLOCKS = 8;

function positiveRows({ multipliers }: State): number[] {
  return indicesWhere(multipliers.length, (row) => multipliers[row] > 0);
}

/** Moves towards the minimum over the block's multipliers while they stay ≥ 0, and returns the share covered. */
function stepOverBlock(problem: Problem, { point, multipliers }: State, block: readonly number[]): number {
  const goal = problem.solveFace(block);
  const zeroAt = (row: number): number =>
    goal.multipliers[row] < 0 ? multipliers[row] / (multipliers[row] - goal.multipliers[row]) : Infinity;
  const length = block.reduce((shortest, row) => Math.min(shortest, zeroAt(row)), 1);

  for (const row of block) {
    const moved = (1 - length) * multipliers[row] + length * goal.multipliers[row];
    multipliers[row] = zeroAt(row) <= length ? 0 : Math.max(0, moved);
  }
  for (let i = 0; i < point.length; i++) point[i] = (1 - length) * point[i] + length * goal.point[i];
  return length;
}

function* minimiseOverPositive(problem: Problem, state: State): Generator<Iterate, void> {
  for (let stepLength = 0; stepLength < 1;) {
    const block = positiveRows(state);
    if (block.length === 0) return;
    stepLength = stepOverBlock(problem, state, block);
    yield { ...state, event: "block", rows: block, details: { stepLength } };
  }
}

export const goldmanRuud: GeneralAlgorithm<AsymptoticOptions> = {
  kind: "asymptotic",
  takesStart: true,
  optionNames: SWEEP_OPTIONS,

  *run(problem, start, options) {
    const state = dualStart(problem, start);
    const sweep = sweeper(state, options, (row) => updateMultiplier(problem.rows, state, row, 1));

    yield { ...state, event: "start" };
    // Each round ends lower on the dual than the last, so only rounding can bring a block back.
    const recent: string[] = [];
    for (;;) {
      yield* sweep();
      yield* minimiseOverPositive(problem, state);
      const block = positiveRows(state).join();
      if (recent.includes(block)) return;
      if (recent.push(block) > REMEMBERED_BLOCKS) recent.shift();
    }
  },
};
