/**
 * D. R. Wilhelmsen, "A nearest point algorithm for convex polyhedral cones and applications to positive linear
 * approximation", Mathematics of Computation 30 (1976) 48–57.
 *
 * It visits subcones of the polar cone, each nearer to the target than the last. Any edge on the target's side
 * of the supporting hyperplane will do for the next one, and the nearest point of each is found afresh. Taking
 * the edges in turn is our choice.
 */
import { rowDot } from "../../linalg/sparse-rows.js";
import type { GeneralAlgorithm } from "../algorithm.js";
import { Combination } from "./combination.js";
import { RoundOffGuard } from "./round-off-guard.js";

export const wilhelmsen: GeneralAlgorithm = {
  kind: "finite",
  takesStart: false,
  optionNames: [],
  *run(problem) {
    const { rows, target } = problem;
    const guard = new RoundOffGuard(rows, target);
    const subcone = new Combination(rows, target, problem.solveFace);
    yield subcone.report("start");

    let passedOver = 0;
    for (let edge = 0; passedOver < rows.rowCount; edge = (edge + 1) % rows.rowCount) {
      passedOver++;
      if (subcone.multipliers[edge] > 0 || !guard.matters(edge, rowDot(rows, edge, subcone.point))) continue;
      if (subcone.active.includes(edge)) continue;
      subcone.active.push(edge);
      yield* subcone.descend({ event: "activate", rows: [edge] });
      guard.arrive(subcone.active, subcone.point);
      passedOver = 0;
    }
  },
};
