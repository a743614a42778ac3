import recorded from "./recorded.json" with { type: "json" };
import type { ExperimentRecording } from "./recording.js";

/**
 * Our recording of the experiment in Dimiccoli (2016): each algorithm's distance from the exact concave fit
 * against CPU time. Every case ran for up to a second, and those with n = 1,000 and noise 0.1 for up to a minute.
 *
 * @category Signals and data sets
 * @example
 * ```ts
 * import { paperExperiment } from "@cone-regression/data";
 *
 * const { hardware, runs } = paperExperiment();
 * console.log(hardware, runs.filter((run) => run.algorithm === "admm" && run.status === "optimal").length);
 * ```
 */
export function paperExperiment(): ExperimentRecording {
  return structuredClone(recorded) as ExperimentRecording;
}
