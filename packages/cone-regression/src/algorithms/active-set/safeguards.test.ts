// What keeps the finite methods from cycling or going astray. Round-off seldom calls on it, so some of these
// tests plant the error.
import { afterEach, describe, expect, test, vi } from "vitest";
import { cones, project, steps } from "../../index.js";
import { bareProblem } from "../../testing/bare-problem.js";
import { projectByEnumeration, relativeError } from "../../testing/enumerate.js";
import { randomCones, seededUniform } from "../../testing/random-cones.js";
import { primalDualActiveSet } from "./primal-dual-active-set.js";
import { RoundOffGuard } from "./round-off-guard.js";

afterEach(() => vi.restoreAllMocks());

const dot = (a, b) => a.reduce((sum, value, i) => sum + value * b[i], 0);
const noise = (n, seed) => Array.from({ length: n }, seededUniform(seed)).map((value) => 2 * value - 1);
const ascending = (rows) => rows.toSorted((a, b) => a - b);
const concaveRows = (n) => cones.shape("concave", n).toArray();

/** Changing every wrong row at once goes round in a cycle here, and so does changing only the worst. */
const cycling = {
  y: [-2, 6, 3],
  A: [
    [-1, -4, 5],
    [-4, 4, 3],
    [-3, 4, -4],
    [-4, 5, 0],
    [-4, 5, -4],
  ],
};

describe("the staged safeguard", () => {
  /** The steps, each with the rows that it leaves violated or with a negative multiplier, and by how much. */
  const pathOf = ({ y, A }) =>
    [...steps(y, cones.inequalities(A), { algorithm: "primal-dual-active-set" })].map((step) => {
      const errors = A.map((row, i) =>
        step.active.includes(i)
          ? -step.multipliers[i] * Math.hypot(...row)
          : dot(row, step.point) / Math.hypot(...row),
      );
      return { ...step, errors, wrong: [...A.keys()].filter((i) => errors[i] > 1e-12) };
    });
  const curves = [1, 2, 3].map((seed) => ({ y: noise(100, seed), A: concaveRows(100) }));
  const returning = {
    y: [3, 2, -2, 8],
    A: [
      [-1, 3, 1, 0],
      [1, -1, 1, -4],
      [-2, 5, -3, 2],
      [-2, 3, -4, 0],
      [-2, -5, 0, -1],
    ],
  };

  test("changes every wrong row, until a set recurs or three steps fail to leave fewer wrong than ever", () => {
    const causes = [returning, ...curves].map(pathOf).map((path) => {
      let [fewest, failures] = [Infinity, 0];
      for (const [k, { active, wrong }] of path.slice(0, -1).entries()) {
        failures = wrong.length < fewest ? 0 : failures + 1;
        fewest = Math.min(fewest, wrong.length);
        const recurs = path.slice(0, k).some((earlier) => String(earlier.active) === String(active));
        expect(path[k + 1].details.stage).toBe(recurs || failures === 3 ? 1 : 0);
        if (failures === 3) return "failures";
        if (recurs) return "recurrence";
        expect(ascending(path[k + 1].rows)).toEqual(wrong);
      }
    });
    expect(causes).toContain("failures");
    expect(causes).toContain("recurrence");
  });

  test("then changes only the rows that are worse than all their neighbours that are wrong in the same way", () => {
    let spared = 0;
    for (const path of curves.map(pathOf)) {
      path.slice(1).forEach(({ details, rows }, k) => {
        if (details.stage !== 1) return;
        const { wrong, errors, active } = path[k];
        const areRivals = (i, j) => Math.abs(i - j) <= 2 && active.includes(i) === active.includes(j);
        const worst = wrong.filter((i) => !wrong.some((j) => areRivals(i, j) && errors[j] > errors[i]));
        expect(ascending(rows)).toEqual(worst);
        spared += wrong.length - worst.length;
      });
    }
    expect(spared).toBeGreaterThan(0);
  });

  test("at last makes rows uncertain, each of them once", () => {
    const { details, point } = pathOf(cycling).at(-1);
    expect(details.stage).toBe(2);
    expect(details.uncertainRows).toBeGreaterThan(0);
    expect(details.uncertainRows).toBeLessThanOrEqual(cycling.A.length);
    expect(relativeError(point, projectByEnumeration(cycling.y, cycling.A), cycling.y)).toBeLessThan(1e-12);
  });

  test("solves for the uncertain rows first, which ends the run on nearly opposite rows", () => {
    const cone = cones.inequalities([
      [-3, -3, -3, 0, 3],
      [1, -1, -3, -2, -3],
      [-1, -2, 1, 2, 3],
      [3, 3.000000001, 3, 0, -3.000000001],
      [3.000000000001, 2.999999999999, 2.999999999999, 1e-12, -3.000000000001],
    ]);
    const options = { algorithm: "primal-dual-active-set", maxIterations: 100 } as const;
    expect(project([5, 1, -3, 5, -4], cone, options).status).toBe("optimal");
  });
});

describe.each(["staged", "uncertain-set"] as const)("with the safeguard %s", (safeguard) => {
  const y = noise(30, 3);
  const A = concaveRows(30);
  const expected = project(y, cones.shape("concave", 30)).point;
  const fullStart = { active: [...A.keys()], point: undefined, multipliers: undefined };

  test.each([undefined, fullStart])(
    "a face too ill-conditioned to solve is never taken: start %#",
    (start) => {
      const problem = bareProblem(y, A);
      let isFirst = true;
      const solveFace = (active) => {
        const face = problem.solveFace(active);
        if (active.length === 0 || !isFirst) return face;
        isFirst = false;
        return { ...face, point: problem.target.map((value) => 1.001 * value) };
      };
      const points = [];
      for (const { point, details } of primalDualActiveSet.run({ ...problem, solveFace }, start, {
        safeguard,
      })) {
        expect(dot(point, point)).toBeLessThanOrEqual(dot(y, y));
        expect(details.uncertainRows).toBeLessThanOrEqual(A.length);
        points.push(point.slice());
      }
      expect(relativeError(points.at(-1), expected, y)).toBeLessThan(1e-12);
    },
  );
});

describe("the uncertain set's subproblem", () => {
  const options = { safeguard: "uncertain-set" } as const;

  test("starts from the rows with a positive multiplier, and its solves are counted", () => {
    const problem = bareProblem(noise(60, 1), concaveRows(60));
    const asked = [];
    const solveFace = (active) => (asked.push([...active]), problem.solveFace(active));
    let last = { positive: [], faceSolves: 0, uncertainRows: 0 };
    for (const { multipliers, details } of primalDualActiveSet.run(
      { ...problem, solveFace },
      undefined,
      options,
    )) {
      expect(details.faceSolves).toBe(asked.length);
      expect(last.positive.filter((row) => !asked[last.faceSolves].includes(row))).toEqual([]);
      last = { ...last, ...details, positive: [...multipliers.keys()].filter((row) => multipliers[row] > 0) };
    }
    expect(last.uncertainRows).toBeGreaterThan(0);
  });

  test("takes back a held row that was left out as dependent, if it does not hold", () => {
    const problem = bareProblem(cycling.y, cycling.A);
    let solves = 0;
    const solveFace = (active) => problem.solveFace(solves++ === 0 ? active.slice(1) : active);
    const [first] = primalDualActiveSet.run({ ...problem, solveFace }, { active: [0, 1] } as never, options);
    expect(ascending(first.active)).toEqual([0, 1]);
  });
});

test("critical-index recovers when a hidden violation passes a row off as critical", () => {
  // Both rows are violated, but only the first is active in the answer.
  const y = [3, 1];
  const A = [
    [1, 0],
    [1, -1],
  ];
  vi.spyOn(RoundOffGuard.prototype, "matters").mockReturnValueOnce(false);
  const path = [...steps(y, cones.inequalities(A), { algorithm: "critical-index" })];
  expect(path[1]).toMatchObject({ event: "reduce-size", rows: [1] });
  expect(path.at(-1).active).toEqual([0]);
  expect(relativeError(path.at(-1).point, [0, 1], y)).toBeLessThan(1e-15);
});

test("meyer takes in no row that only round-off violates", () => {
  for (const { y, A } of randomCones("degenerate", 40)) {
    for (const { event, rows, multipliers } of steps(y, cones.inequalities(A), { algorithm: "meyer" })) {
      if (event === "activate") expect(multipliers[rows[0]]).toBeGreaterThan(0);
    }
  }
});

test("mixed-basis meets one wall at a time, even where the data are symmetric", () => {
  const y = [-1, -1, -1, -1];
  const A = y.map((_, i) => y.map((_, j) => Number(i === j)));
  const releases = [...steps(y, cones.inequalities(A), { algorithm: "mixed-basis" })].slice(1, -1);
  expect(new Set(releases.map(({ details }) => details.remaining.toFixed(12))).size).toBe(4);
});

test("the guard's threshold doubles when an active set recurs or the point stands still, and only then", () => {
  const { rows, target } = bareProblem([1], [[1]]);
  const guard = new RoundOffGuard(rows, target);
  const thresholdAfter = (active: number[], value: number) => {
    guard.arrive(active, Float64Array.of(value));
    return [1, 2, 4, 8].find((units) => guard.matters(0, 1.5 * units * Number.EPSILON));
  };
  expect(thresholdAfter([0, 1], 0.9)).toBe(1);
  expect(thresholdAfter([0, 2], 0.8)).toBe(1);
  expect(thresholdAfter([1, 0], 0.7)).toBe(2);
  expect(thresholdAfter([1, 2], 0.7)).toBe(4);
});
