// The driver checks every answer, so a wrong rule that still converges shows only in its iterates. Here they are
// worked from the textbook's formulas, with dense matrices and none of the source's eliminations.
import { Matrix, solve } from "ml-matrix";
import { describe, expect, test } from "vitest";
import { cones, type ProjectOptions, steps } from "../../index.js";
import { bareProblem } from "../../testing/bare-problem.js";
import { relativeError } from "../../testing/enumerate.js";
import { seededUniform } from "../../testing/random-cones.js";
import { goldmanRuud } from "./goldman-ruud.js";

const dot = (a, b) => a.reduce((sum, value, i) => sum + value * b[i], 0);
const plus = (a, factor, b) => a.map((value, i) => value + factor * b[i]);
const solved = (matrix, right) => solve(matrix, Matrix.columnVector(right)).getColumn(0);

// The rows have length 1 and y runs from −1 to 1, so the driver's scaling changes nothing.
const y = [1, 0.3, -1, -0.1, 0.5, -0.8, -0.4, 0.9];
const A = cones
  .shape("concave", y.length)
  .toArray()
  .map((row) => row.map((entry) => entry / Math.hypot(...row)));
const [m, n] = [A.length, y.length];
const matrix = new Matrix(A);
const times = (v) => A.map((row) => dot(row, v));
const pointOf = (multipliers, data = y) => A.reduce((rest, row, i) => plus(rest, -multipliers[i], row), data);
const zeros = A.map(() => 0);

const run = (options: ProjectOptions, data = y, cone = cones.inequalities(A)) => [
  ...steps(data, cone, { maxIterations: 6, tolerance: 1e-14, ...options }),
];
const expectClose = (actual, expected) => expect(relativeError(actual, expected, y)).toBeLessThan(1e-10);

const uniform = seededUniform(1);
const warm = { active: [], point: y.map(() => uniform() - 0.5), multipliers: [0.4, 0, 0, 0.7, 0, 0.2] };

/** One row at a time, each from the latest point. */
const gaussSeidel =
  (order: number[], relaxation: number, data = y) =>
  (multipliers) =>
    order.reduce(
      (now, i) => now.with(i, Math.max(0, now[i] + relaxation * dot(A[i], pointOf(now, data)))),
      multipliers,
    );
/** All the rows from the same point. */
const jacobi = (step: number) => (multipliers) =>
  plus(multipliers, step, times(pointOf(multipliers))).map((value) => Math.max(0, value));
const forward = [...A.keys()];
const uzawaStep = run({ algorithm: "uzawa", stepSize: 1 })[0].details.step;

test.each<[ProjectOptions, (multipliers: number[]) => number[]]>([
  [{ algorithm: "hildreth" }, gaussSeidel(forward, 1)],
  [{ algorithm: "hildreth", order: "backward", relaxation: 1.3 }, gaussSeidel(forward.toReversed(), 1.3)],
  [{ algorithm: "dykstra", order: "backward" }, gaussSeidel(forward.toReversed(), 1)],
  // Three rows share a coordinate, so the default relaxation is m / 3.
  [{ algorithm: "lsps" }, jacobi(1 / 3)],
  [{ algorithm: "lsps", relaxation: 0.6 }, jacobi(0.6 / m)],
  [{ algorithm: "uzawa" }, jacobi(1.5 * uzawaStep)],
])("%j updates the multipliers by its rule, from a cold start and a warm one", (options, update) => {
  for (const start of [undefined, warm]) {
    let multipliers = start?.multipliers ?? zeros;
    const path = run({ ...options, start });
    expect(path.length).toBe(7);
    for (const step of path) {
      expectClose(step.multipliers, multipliers);
      expectClose(step.point, pointOf(multipliers));
      multipliers = update(multipliers);
    }
  }
});

test.each(["hildreth", "goldman-ruud", "dykstra"] as const)(
  "%s can shuffle into every order",
  (algorithm) => {
    const firstSweep = (seed: number) =>
      run({ algorithm, order: "random", seed, stepBy: "row" }, y.slice(0, 5), cones.shape("concave", 5))
        .slice(1, 4)
        .map((step) => step.rows)
        .join();
    expect(new Set(Array.from({ length: 30 }, (_, seed) => firstSweep(seed))).size).toBe(6);
  },
);

test("goldman-ruud follows each sweep with steps over the positive multipliers, until one is whole", () => {
  const start = { ...warm, multipliers: [0.4, 3, 2, 5, 1, 0.2] };
  const hill = y.map((value) => -value);
  const path = run({ algorithm: "goldman-ruud", start, maxIterations: 100 }, hill);
  path.slice(1).forEach(({ event, rows, multipliers, details }, k) => {
    const before = [...path[k].multipliers];
    const isDue = path[k].event === "sweep" || path[k].details.stepLength < 1;
    expect(event).toBe(isDue ? "block" : "sweep");
    if (!isDue) return expectClose(multipliers, gaussSeidel(forward, 1, hill)(before));

    expect(rows).toEqual(forward.filter((i) => before[i] > 0));
    const fit = solved(new Matrix(rows.map((i) => A[i])).transpose(), hill);
    const goal = forward.map((i) => fit[rows.indexOf(i)] ?? 0);
    const length = Math.min(1, ...rows.map((i) => (goal[i] < 0 ? before[i] / (before[i] - goal[i]) : 1)));
    expect(details.stepLength).toBeCloseTo(length, 10);
    expectClose(multipliers, plus(before, length, plus(goal, -1, before)));
  });
  expect(path.some(({ details }) => details.stepLength < 1)).toBe(true);
});

test("goldman-ruud ends by itself when a block comes back", () => {
  const path = goldmanRuud.run(bareProblem(y, A), undefined, {});
  expect(Array.from({ length: 20 }, () => path.next().done)).toContain(true);
});

describe("admm", () => {
  /** Boyd's three updates, with the penalty that each step reports. Returns z and λ after each. */
  function expectBoyd(path, copy, multipliers) {
    const states = [{ copy, multipliers }];
    for (const step of path.slice(1)) {
      const { penalty } = step.details;
      const system = matrix.transpose().mmul(matrix).mul(penalty).add(Matrix.eye(n));
      const point = solved(system, pointOf(plus(multipliers, -penalty, copy)));
      copy = plus(times(point), 1 / penalty, multipliers).map((value) => Math.min(0, value));
      multipliers = plus(multipliers, penalty, plus(times(point), -1, copy));
      expectClose(step.point, point);
      expectClose(step.multipliers, multipliers);
      states.push({ copy, multipliers });
    }
    return states;
  }

  test("keeps a given penalty, and starts z from a warm start's point on the rows with no multiplier", () => {
    const path = run({ algorithm: "admm", penalty: 0.05, start: warm, maxIterations: 25 });
    expect(new Set(path.map((step) => step.details.penalty))).toEqual(new Set([0.05]));
    const copy = times(warm.point).map((value, i) => (warm.multipliers[i] > 0 ? 0 : Math.min(0, value)));
    expectBoyd(path, copy, warm.multipliers);
  });

  test("rebalances after ever longer stretches: halfway, by at most tenfold, and not for less than twofold", () => {
    const path = run({ algorithm: "admm", maxIterations: 60 });
    const firstCopy = times(y).map((value) => Math.min(0, value));
    const states = expectBoyd(path, firstCopy, zeros);
    const ends = [0, 10, 23, 39, 59];
    const factors = [];
    let penalty = 1;
    path.forEach((step, k) => {
      expect(step.details.penalty / penalty).toBeCloseTo(1, 6);
      if (ends.indexOf(k) < 1) return;
      const earlier = states[ends[ends.indexOf(k) - 1]];
      const moved = (part) => Math.hypot(...plus(states[k][part], -1, earlier[part]));
      const factor = Math.sqrt(moved("multipliers") / moved("copy") / penalty);
      if (factor < 0.5 || factor > 2) penalty *= Math.min(Math.max(factor, 0.1), 10);
      factors.push(factor);
    });
    expect(Math.max(...factors)).toBeGreaterThan(10);
    expect(factors.some((factor) => factor > 0.5 && factor < 2)).toBe(true);
  });
});

test.each([1, -1])("interior-point takes Mehrotra's steps, with Tapia's active rows, on %d × y", (sign) => {
  const data = y.map((value) => sign * value);
  let point = data;
  let slacks = times(data).map((value) => Math.max(-value, 0) + 1);
  let multipliers = A.map(() => m);

  /** Newton's equations for v + Aᵀλ = y, Av + s = 0 and the products sᵢλᵢ, in the unknowns (Δv, Δs, Δλ). */
  const newton = (productChange, residualShare) => {
    const jacobian = Matrix.zeros(n + 2 * m, n + 2 * m)
      .setSubMatrix(Matrix.eye(n), 0, 0)
      .setSubMatrix(matrix.transpose(), 0, n + m)
      .setSubMatrix(matrix, n, 0)
      .setSubMatrix(Matrix.eye(m), n, n)
      .setSubMatrix(Matrix.diag(multipliers), n + m, n)
      .setSubMatrix(Matrix.diag(slacks), n + m, n + m);
    const infeasibility = plus(zeros, -residualShare, plus(times(point), 1, slacks));
    const all = solved(jacobian, [
      ...plus(pointOf(multipliers, data), -1, point),
      ...infeasibility,
      ...productChange,
    ]);
    const falls = [...slacks, ...multipliers].map((value, i) => -all[n + i] / value);
    const toBoundary = 1 / Math.max(0, ...falls);
    return { dv: all.slice(0, n), ds: all.slice(n, n + m), dλ: all.slice(n + m), falls, toBoundary };
  };

  const path = run({ algorithm: "interior-point", maxIterations: 5 }, data);
  expect(path.length).toBe(6);
  for (const step of path.slice(1)) {
    const gap = dot(slacks, multipliers) / m;
    const toZero = slacks.map((slack, i) => -slack * multipliers[i]);
    const { ds, dλ, falls, toBoundary } = newton(toZero, 1);
    const reach = Math.min(1, toBoundary);
    const centring = (dot(plus(slacks, reach, ds), plus(multipliers, reach, dλ)) / m / gap) ** 3;
    const toCentre = toZero.map((change, i) => change + centring * gap - ds[i] * dλ[i]);
    const corrector = newton(toCentre, 1 - centring);
    const length = Math.min(1, 0.99 * corrector.toBoundary);
    point = plus(point, length, corrector.dv);
    slacks = plus(slacks, length, corrector.ds);
    multipliers = plus(multipliers, length, corrector.dλ);

    expectClose(step.point, point);
    expectClose(step.multipliers, multipliers);
    expect(step.active).toEqual(forward.filter((i) => falls[i] > falls[m + i]));
    const details = { gap: dot(slacks, multipliers) / m, centring, stepLength: length };
    for (const name in details) expect(step.details[name]).toBeCloseTo(details[name], 10);
  }
});
