/**
 * The safeguard of Curtis, Han and Robinson (2015), whom primal-dual-active-set.ts cites.
 *
 * Each row is held at equality, ignored, or uncertain. A step solves exactly the subproblem in which the uncertain
 * rows are inequalities, and then every wrong row changes sides at once. The only safeguard is to make rows
 * uncertain. The framework leaves open when to do so. Counting each row's changes is our reconstruction of one of
 * their strategies; the limit on the count, and the method for the subproblem, are our choices.
 */
import { indicesWhere } from "../../numeric/vector.js";
import type { Change, Iterate, Problem, Start } from "../algorithm.js";
import { isPlausible, worstAmongNeighbours } from "./block-changes.js";
import { Combination } from "./combination.js";
import { Pricing } from "./pricing.js";
import { RoundOffGuard } from "./round-off-guard.js";

/** A row that is found wrong this many times becomes uncertain. So there are at most this many steps a row. */
const MOST_CHANGES = 5;

/** Yields once for each subproblem. `faceSolves` counts the linear systems so far, which is the true cost. */
export function* withUncertainSet(problem: Problem, start: Start | undefined): Generator<Iterate, void> {
  const { rows, target } = problem;
  const details = { uncertainRows: 0, faceSolves: 0 };
  const guard = new RoundOffGuard(rows, target);
  const pricing = new Pricing(rows);
  const current = new Combination(rows, target, (chosen) => {
    details.faceSolves++;
    return problem.solveFace(chosen);
  });
  const { multipliers, isFree: isHeld } = current;
  const timesWrong = new Uint8Array(rows.rowCount);
  const isUncertain = (row: number): boolean => timesWrong[row] === MOST_CHANGES;
  const rowsWhere = (test: (row: number) => boolean): number[] => indicesWhere(rows.rowCount, test);

  /** Lawson and Hanson's method from the last multipliers, with those of the held rows free in sign. */
  const solveSubproblem = (): void => {
    guard.forget();
    let entering = rowsWhere((row) => isHeld[row] === 1 || (isUncertain(row) && multipliers[row] > 0));
    current.active = [];
    do {
      current.active = current.active.concat(entering);
      Array.from(current.descend({ event: "activate" }));
      if (guard.repeats(current.active)) guard.loosen();
      // A held row that was left out as dependent must come back if the rows that implied it have gone.
      const errors = pricing
        .price(current.point, current.active)
        .map((product, row) => (isHeld[row] === 1 ? Math.abs(product) : isUncertain(row) ? product : 0));
      const unsettled = rowsWhere((row) => guard.matters(row, errors[row]));
      entering = worstAmongNeighbours(rows, unsettled, errors);
    } while (entering.length > 0);
  };

  for (const row of start?.active ?? []) isHeld[row] = 1;
  for (let before: number[] | undefined; ; before = current.active.slice()) {
    solveSubproblem();
    if (!isPlausible(current.point, target)) {
      // Faces with non-negative multipliers are far better conditioned than arbitrary ones.
      timesWrong.fill(MOST_CHANGES);
      isHeld.fill(0);
      current.moveTo(problem.solveFace([]));
      solveSubproblem();
    }
    details.uncertainRows = rowsWhere(isUncertain).length;
    const change: Change = before ? changeBetween(before, current.active) : { event: "start", rows: [] };
    yield current.report(change.event, change.rows, details);

    const products = pricing.price(current.point, current.active);
    const wrong = rowsWhere(
      (row) => !isUncertain(row) && guard.matters(row, isHeld[row] === 1 ? -multipliers[row] : products[row]),
    );
    if (wrong.length === 0) return;
    for (const row of wrong) {
      timesWrong[row]++;
      isHeld[row] = isHeld[row] === 1 || isUncertain(row) ? 0 : 1;
      current.add(row, -multipliers[row]);
    }
  }
}

function changeBetween(before: readonly number[], after: readonly number[]): Change {
  const [was, is] = [new Set(before), new Set(after)];
  const left = before.filter((row) => !is.has(row));
  const joined = after.filter((row) => !was.has(row));
  if (left.length === 0) return { event: joined.length === 0 ? "block" : "activate", rows: joined };
  return { event: joined.length === 0 ? "release" : "exchange", rows: left.concat(joined) };
}
