/**
 * B. N. Pshenichny and Yu. M. Danilin, "Numerical Methods in Extremal Problems", Mir, 1978, chapter III.
 *
 * A primal method: every iterate lies in the cone. It minimises on the face of the rows that it holds, stops at
 * any other row that gets in the way and holds that too, and at a face's minimum lets go of a row whose
 * multiplier is negative. The book minimises by conjugate gradients, which for a distance take one step. The
 * start at the apex and the rule against cycling are ours.
 */
import { scattered } from "../../linalg/least-squares/updated-qr.js";
import { multiply } from "../../linalg/sparse-rows.js";
import { indicesWhere } from "../../numeric/vector.js";
import type { Change, GeneralAlgorithm, Problem, Start } from "../algorithm.js";
import { readInnerSolver } from "./inner-solver.js";
import type { ActiveSetOptions } from "./options.js";
import { Pricing } from "./pricing.js";
import { RoundOffGuard } from "./round-off-guard.js";

/** How far a start may be from a row's hyperplane and still count as on it. */
const ON_FACE = 1e-13;

export const pshenichnyDanilin: GeneralAlgorithm<ActiveSetOptions> = {
  kind: "finite",
  takesStart: true,
  optionNames: ["innerSolver"],
  *run(problem, start, options) {
    const { rows, target } = problem;
    const fitBy = readInnerSolver("pshenichny-danilin", rows, options)(rows, target);
    const guard = new RoundOffGuard(rows, target);
    const pricing = new Pricing(rows);
    const point = feasibleStart(problem, start);
    const slacks = multiply(rows, point).map((product) => -product);
    // Where more rows meet than there are dimensions, steps of length zero can cycle. Bland's least index cannot.
    let byBlandsRule = false;
    // These follow from the active rows, so only round-off can make them look violated.
    let dependent: number[] = [];
    let fit = fitBy(scattered(start?.active ?? indicesWhere(rows.rowCount, () => true)));
    let active = fit.independent.slice();
    let change: Change = { event: "block", rows: active };
    yield { event: "start", point, multipliers: fit.multipliers, active };

    for (;;) {
      const violations = pricing.price(fit.point, active.concat(dependent));
      const { blocking, stepLength } = ratioTest(slacks, violations, guard, byBlandsRule);
      for (let i = 0; i < point.length; i++)
        point[i] = (1 - stepLength) * point[i] + stepLength * fit.point[i];
      for (let row = 0; row < rows.rowCount; row++) {
        slacks[row] = (1 - stepLength) * slacks[row] - stepLength * violations[row];
      }
      const { multipliers, factor } = fit;
      yield { ...change, details: { stepLength }, point, multipliers, active, factor };

      if (blocking >= 0) {
        fit = fitBy([...active, blocking]);
        if (!fit.independent.includes(blocking)) dependent.push(blocking);
        change = { event: "activate", rows: [blocking] };
      } else {
        if (guard.repeats(active)) {
          if (byBlandsRule) guard.loosen();
          else guard.forget();
          byBlandsRule = true;
        }
        const errors = fit.multipliers.map((multiplier) => -multiplier);
        const leaving = byBlandsRule
          ? errors.findIndex((error, row) => guard.matters(row, error))
          : guard.worst(errors);
        if (leaving < 0) return;
        fit = fitBy(active.filter((row) => row !== leaving));
        dependent = [];
        change = { event: "release", rows: [leaving] };
      }
      active = fit.independent.slice();
    }
  },
};

/** The first row that the point would break on its way to the face's minimum, or −1, and how far it gets. */
function ratioTest(
  slacks: Float64Array,
  violations: Float64Array,
  guard: RoundOffGuard,
  byBlandsRule: boolean,
): { blocking: number; stepLength: number } {
  let blocking = -1;
  let stepLength = 1;
  for (let row = 0; row < slacks.length; row++) {
    if (!guard.matters(row, violations[row])) continue;
    const reach = guard.matters(row, slacks[row]) ? slacks[row] / (slacks[row] + violations[row]) : 0;
    const winsTie = reach === stepLength && !byBlandsRule && violations[row] > violations[blocking];
    if (blocking < 0 || reach < stepLength || winsTie) [blocking, stepLength] = [row, reach];
  }
  return { blocking, stepLength };
}

/** The start's point if it lies in the cone and on its own face, and otherwise the apex, which is on every face. */
function feasibleStart({ rows, target }: Problem, start: Start | undefined): Float64Array {
  const apex = new Float64Array(target.length);
  if (!start) return apex;
  const products = multiply(rows, start.point);
  const onFace = start.active.every((row) => products[row] >= -ON_FACE);
  return onFace && products.every((product) => product <= ON_FACE) ? start.point.slice() : apex;
}
