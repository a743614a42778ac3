// Mehrotra (1992), "On the implementation of a primal-dual interior point method". With slacks s, Newton's
// method follows v + Aᵀλ = y, Av + s = 0, sᵢλᵢ = μ as μ falls to zero, keeping every sᵢ and λᵢ positive.
import { PenalisedSystem } from "../../linalg/penalised-system.js";
import { addRow, multiply, rowDot } from "../../linalg/sparse-rows.js";
import { addScaled, dot, indicesWhere, maxAbs } from "../../numeric/vector.js";
import type { GeneralAlgorithm, Iterate, Problem } from "../algorithm.js";
import { checkStorage } from "../size-limit.js";
import { pointOf } from "./start.js";

/** A step covers at most this share of the way to the boundary. */
const TO_BOUNDARY = 0.99;
/** A slack below this is lost in the rounding of Av. Dividing by less would turn that noise into multipliers. */
const SLACK_FLOOR = 1e-15;
/** Even where sᵢ and λᵢ both vanish, and so fall only like √μ, nothing is left to gain below this. */
const SMALLEST_GAP = 1e-32;
/** A run takes tens of steps. This ends one whose gap round-off keeps from falling. */
const MOST_STEPS = 500;

/** An iterate, or a direction in which to move one. */
interface Variables {
  readonly point: Float64Array;
  readonly slacks: Float64Array;
  readonly multipliers: Float64Array;
}

/** Factors Newton's equations at `iterate`. The function returned solves them for given changes in the sᵢλᵢ. */
function linearise(
  problem: Problem,
  system: PenalisedSystem,
  { point, slacks, multipliers }: Variables,
): (productChange: Float64Array, residualShare: number) => Variables {
  const { rows } = problem;
  const weights = multipliers.map((multiplier, row) => multiplier / (slacks[row] + SLACK_FLOOR));
  system.factor(weights);
  const infeasibility = multiply(rows, point);
  addScaled(infeasibility, 1, slacks);
  const stationarity = new Float64Array(point.length);
  pointOf(problem, multipliers, stationarity);
  addScaled(stationarity, -1, point);

  return (productChange, residualShare) => {
    const direction = {
      point: stationarity.slice(),
      slacks: new Float64Array(slacks.length),
      multipliers: new Float64Array(slacks.length),
    };
    // Eliminating Δs leaves Δλ = D (AΔv + g), and eliminating Δλ leaves (I + AᵀDA) Δv = y − v − Aᵀλ − AᵀDg.
    for (let row = 0; row < slacks.length; row++) {
      const shift = residualShare * infeasibility[row] + productChange[row] / multipliers[row];
      direction.multipliers[row] = weights[row] * shift;
      addRow(rows, row, -direction.multipliers[row], direction.point);
    }
    system.solve(direction.point);
    for (let row = 0; row < slacks.length; row++) {
      direction.multipliers[row] += weights[row] * rowDot(rows, row, direction.point);
      direction.slacks[row] =
        (productChange[row] - slacks[row] * direction.multipliers[row]) / multipliers[row];
    }
    return direction;
  };
}

/** The step at which the first slack or multiplier reaches zero. */
function stepToBoundary(iterate: Variables, direction: Variables): number {
  let fastestFall = 0;
  for (let row = 0; row < iterate.slacks.length; row++) {
    const slackFall = -direction.slacks[row] / iterate.slacks[row];
    fastestFall = Math.max(fastestFall, slackFall, -direction.multipliers[row] / iterate.multipliers[row]);
  }
  return 1 / fastestFall;
}

/** μ, the mean of the sᵢλᵢ, after a step. */
function gapAfter(iterate: Variables, direction: Variables, length: number): number {
  let sum = 0;
  for (let row = 0; row < iterate.slacks.length; row++) {
    const slack = iterate.slacks[row] + length * direction.slacks[row];
    sum += slack * (iterate.multipliers[row] + length * direction.multipliers[row]);
  }
  return sum / iterate.slacks.length;
}

/** The cone may have no interior, so only s and λ start inside their bounds. Av + s = 0 is met in the limit. */
function infeasibleStart({ target, rows }: Problem): Variables {
  const product = multiply(rows, target);
  return {
    point: target.slice(),
    slacks: product.map((value) => Math.max(-value, 0) + 1),
    // Multipliers sum residuals, so they grow with the problem. Too small a start costs far more than too large.
    multipliers: new Float64Array(rows.rowCount).fill(Math.min(rows.rowCount, rows.columnCount)),
  };
}

export const interiorPoint: GeneralAlgorithm = {
  kind: "asymptotic",
  takesStart: false,
  optionNames: [],

  *run(problem): Generator<Iterate, void> {
    const system = new PenalisedSystem(problem.rows);
    checkStorage("interior-point", system.size, "hildreth");
    const iterate = infeasibleStart(problem);
    const { point, slacks, multipliers } = iterate;
    let gap = dot(slacks, multipliers) / Math.max(slacks.length, 1);

    // If y is already in the cone this is the answer, so it reports the multipliers that go with y.
    yield { point, multipliers: new Float64Array(slacks.length), event: "start", details: { gap } };
    for (let count = 0; count < MOST_STEPS && gap > SMALLEST_GAP; count++) {
      const newton = linearise(problem, system, iterate);

      // The predictor aims at μ = 0. By Mehrotra's cube, the less it gains, the more the corrector centres.
      const toZero = slacks.map((slack, row) => -slack * multipliers[row]);
      const predictor = newton(toZero, 1);
      const predictedGap = gapAfter(iterate, predictor, Math.min(1, stepToBoundary(iterate, predictor)));
      const centring = Math.min(1, predictedGap / gap) ** 3;
      const toCentre = toZero.map(
        (change, row) => change + centring * gap - predictor.slacks[row] * predictor.multipliers[row],
      );
      // Av + s falls only as fast as μ. Any faster, and a cone with no interior would send λ to infinity.
      const corrector = newton(toCentre, 1 - centring);

      const stepLength = Math.min(1, TO_BOUNDARY * stepToBoundary(iterate, corrector));
      if (!(stepLength > 0 && Number.isFinite(maxAbs(corrector.point)))) return;
      // Tapia's indicator, which has no units: a row is active if its slack falls faster than its multiplier.
      const active = indicesWhere(
        slacks.length,
        (row) => predictor.slacks[row] / slacks[row] < predictor.multipliers[row] / multipliers[row],
      );
      gap = gapAfter(iterate, corrector, stepLength);
      addScaled(point, stepLength, corrector.point);
      addScaled(slacks, stepLength, corrector.slacks);
      addScaled(multipliers, stepLength, corrector.multipliers);
      yield { point, multipliers, active, event: "sweep", details: { gap, centring, stepLength } };
    }
  },
};
