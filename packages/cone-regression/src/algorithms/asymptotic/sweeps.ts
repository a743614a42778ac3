import { readChoice, readInteger } from "../../input/options.js";
import { uniformStream } from "../../numeric/random.js";
import type { Iterate, State } from "../algorithm.js";
import type { AsymptoticOptions } from "./options.js";

export const SWEEP_OPTIONS = ["order", "seed", "stepBy"] as const;

/**
 * Checks the options of a method that visits one row at a time. The function returned makes one sweep: it
 * calls `visit` on each row, and yields `state` after each or after all.
 */
export function sweeper(
  state: State,
  { order = "forward", seed = 1, stepBy = "sweep" }: AsymptoticOptions,
  visit: (row: number) => void,
): () => Generator<Iterate, void> {
  readChoice("order", order, ["forward", "backward", "alternating", "random"]);
  readChoice("stepBy", stepBy, ["sweep", "row"]);
  const uniform = uniformStream(readInteger("seed", seed, 0));
  const sequence = new Int32Array(state.multipliers.length).map((_, row) => row);
  if (order === "backward") sequence.reverse();
  const swept: Iterate = { ...state, event: "sweep" };

  return function* () {
    if (order === "random") shuffle(sequence, uniform);
    if (stepBy === "sweep" || sequence.length === 0) {
      visitAll(sequence, visit);
      yield swept;
    } else {
      for (const row of sequence) {
        visit(row);
        yield { ...state, event: "project", rows: [row] };
      }
    }
    if (order === "alternating") sequence.reverse();
  };
}

function visitAll(sequence: Int32Array, visit: (row: number) => void): void {
  for (let k = 0; k < sequence.length; k++) visit(sequence[k]);
}

function shuffle(sequence: Int32Array, uniform: () => number): void {
  for (let k = sequence.length - 1; k > 0; k--) {
    const other = Math.floor(uniform() * (k + 1));
    const row = sequence[k];
    sequence[k] = sequence[other];
    sequence[other] = row;
  }
}
