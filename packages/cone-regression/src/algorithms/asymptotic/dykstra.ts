// Dykstra (1983), "An algorithm for restricted least squares regression": project onto each set in turn, after
// putting back what the last projection onto that set took away.
import type { GeneralAlgorithm } from "../algorithm.js";
import { correctionsFor, projectCorrected } from "./corrections.js";
import type { AsymptoticOptions } from "./options.js";
import { dualStart } from "./start.js";
import { SWEEP_OPTIONS, sweeper } from "./sweeps.js";

export const dykstra: GeneralAlgorithm<AsymptoticOptions> = {
  kind: "asymptotic",
  takesStart: true,
  optionNames: SWEEP_OPTIONS,

  *run(problem, start, options) {
    const { rows } = problem;
    const { point, multipliers } = dualStart(problem, start);
    const corrections = correctionsFor(rows, multipliers);

    // The multipliers are only reported: the method never reads them.
    const sweep = sweeper({ point, multipliers }, options, (row) => {
      multipliers[row] = projectCorrected(rows, row, point, corrections, point);
    });

    yield { point, multipliers, event: "start" };
    for (;;) yield* sweep();
  },
};
