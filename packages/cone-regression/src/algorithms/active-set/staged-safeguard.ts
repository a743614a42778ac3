/**
 * Our own safeguard for the primal-dual active-set method. When changing every wrong row stops helping, it changes
 * only the worst among neighbours. Its last resort is the uncertain set of Curtis, Han and Robinson (2015), whose
 * rows every later step treats as true inequalities; at worst that set grows to hold all the rows.
 */
import { indicesWhere } from "../../numeric/vector.js";
import type { Iterate, Problem, Start } from "../algorithm.js";
import { isPlausible, worstAmongNeighbours } from "./block-changes.js";
import { Combination } from "./combination.js";
import { Pricing } from "./pricing.js";
import { RoundOffGuard } from "./round-off-guard.js";

/** The stages: change every wrong row; only those that are the worst among neighbours; make rows uncertain. */
const [EVERY_ROW, WORST_ROWS, UNCERTAIN_ROWS] = [0, 1, 2];
/** The steps that each stage may take without a new low in the number of wrong rows. */
const PATIENCE = [3, 60, 3];

export function* inStages(problem: Problem, start: Start | undefined): Generator<Iterate, void> {
  const { rows, target } = problem;
  const guard = new RoundOffGuard(rows, target);
  const pricing = new Pricing(rows);
  const current = new Combination(rows, target, problem.solveFace);
  const { multipliers } = current;
  const isCertain = current.isFree.fill(1);
  const details = { stage: EVERY_ROW, uncertainRows: 0 };
  let fewestWrong = Infinity;
  let failures = 0;
  if (start) current.moveTo(problem.solveFace(start.active));
  if (!isPlausible(current.point, target)) current.moveTo(problem.solveFace([]));
  yield current.report("start", [], details);

  for (;;) {
    const errors = pricing.price(current.point, current.active);
    for (const row of current.active) errors[row] = -multipliers[row];
    const wrong = indicesWhere(rows.rowCount, (row) => guard.matters(row, errors[row]));
    if (wrong.length === 0) return;

    // The uncertain rows are solved for exactly before any other row may change.
    const unsettled = wrong.filter((row) => isCertain[row] === 0);
    if (unsettled.length > 0) {
      const entering = worstAmongNeighbours(rows, unsettled, errors);
      current.active = current.active.concat(entering);
      yield* current.descend({ event: "activate", rows: entering, details });
      guard.arrive(current.active, current.point);
      continue;
    }

    const repeated = details.stage < UNCERTAIN_ROWS && guard.repeats(current.active);
    if (wrong.length < fewestWrong) {
      fewestWrong = wrong.length;
      failures = 0;
    } else if (++failures >= PATIENCE[details.stage] || repeated) {
      failures = 0;
      if (details.stage < UNCERTAIN_ROWS) {
        details.stage++;
        fewestWrong = Infinity;
        guard.forget();
      }
      if (details.stage === UNCERTAIN_ROWS) {
        for (const row of wrong) isCertain[row] = 0;
        details.uncertainRows += wrong.length;
      }
    }
    if (details.stage === UNCERTAIN_ROWS) guard.forget();

    let entering = wrong.filter((row) => multipliers[row] === 0);
    let leaving = wrong.filter((row) => multipliers[row] < 0);
    if (details.stage >= WORST_ROWS) {
      const uncertain = leaving.filter((row) => isCertain[row] === 0);
      entering = worstAmongNeighbours(rows, entering, errors);
      leaving = uncertain.length > 0 ? uncertain : worstAmongNeighbours(rows, leaving, errors);
    }
    for (const row of leaving) current.add(row, -multipliers[row]);
    const left = new Set(leaving);
    current.active = current.active.filter((row) => !left.has(row)).concat(entering);
    const event = leaving.length === 0 ? "activate" : entering.length === 0 ? "release" : "exchange";
    const face = problem.solveFace(current.active);
    if (isPlausible(face.point, target)) {
      yield* current.descend({ event, rows: leaving.concat(entering), details }, face);
    } else {
      // Faces with non-negative multipliers are far better conditioned than arbitrary ones.
      Object.assign(details, { stage: UNCERTAIN_ROWS, uncertainRows: rows.rowCount });
      isCertain.fill(0);
      const released = current.active;
      current.moveTo(problem.solveFace([]));
      yield current.report("release", released, details);
    }
  }
}
