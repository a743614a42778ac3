import type { SignalName } from "../synthetic/signals.js";

/** One algorithm, from one start, on one concave fit. */
export interface ExperimentRun {
  readonly signal: SignalName;
  readonly n: number;
  readonly noise: number;
  /**
   * Its name in `project`, or `meyer-primal` for `meyer` with the primal formulation. Both of these remove an edge
   * by Lawson and Hanson's step back, not by Meyer's published rule.
   */
  readonly algorithm: string;
  /** `none` for an algorithm that takes no start. */
  readonly start: "empty" | "full" | "pav" | "none";
  /** The CPU time that it was allowed. */
  readonly budgetMs: number;
  readonly status: "optimal" | "iteration-limit" | "time-limit" | "stalled";
  readonly iterations: number;
  /** The CPU time at each sample. The last is the end of the run. */
  readonly ms: readonly number[];
  /** The Euclidean distance from the exact fit at each sample, in the units of y. */
  readonly distance: readonly number[];
}

/** What `npm run experiment` writes. */
export interface ExperimentRecording {
  readonly hardware: string;
  readonly method: string;
  /** The conditions, in the words of whoever ran it. */
  readonly note: string;
  readonly runs: readonly ExperimentRun[];
}
