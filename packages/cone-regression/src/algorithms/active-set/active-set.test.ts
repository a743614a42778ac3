import { describe, expect, test } from "vitest";
import { cones, project, type ProjectOptions, steps } from "../../index.js";
import { type AlgorithmName, ALGORITHMS } from "../../solve/registry.js";
import { projectByEnumeration, relativeError } from "../../testing/enumerate.js";
import { CONE_KINDS, randomCones, seededUniform } from "../../testing/random-cones.js";

const names = (Object.keys(ALGORITHMS) as AlgorithmName[]).filter(
  (name) => ALGORITHMS[name].kind === "finite",
);
const withStarts = names.filter((name) => ALGORITHMS[name].takesStart);
const cases = Object.fromEntries(CONE_KINDS.map((kind) => [kind, randomCones(kind, 25, 3)]));

const dot = (a, b) => a.reduce((sum, value, i) => sum + value * b[i], 0);
const noise = (n, seed) => Array.from({ length: n }, seededUniform(seed)).map((value) => 2 * value - 1);
const matrix = (m, n, seed) => {
  const entries = noise(m * n, seed);
  return Array.from({ length: m }, (_, i) => entries.slice(i * n, (i + 1) * n));
};
const run = (y, cone, options: ProjectOptions) => [...steps(y, cone, options)];

const n = 40;
const concave = cones.shape("concave", n);
const hill = noise(n, 5).map((value, i) => Math.sin((3 * i) / n) + 0.2 * value);
const hillFit = project(hill, concave).point;

/** The last step is the method's own work: the driver refines only the result. */
function expectExact({ y, A, weights, expected }, options: ProjectOptions) {
  const cone = cones.inequalities(A);
  const result = project(y, cone, { ...options, weights });
  expect(result.status).toBe("optimal");
  expect(relativeError(result.point, expected, y)).toBeLessThan(1e-9);
  expect(relativeError(run(y, cone, { ...options, weights }).at(-1).point, expected, y)).toBeLessThan(1e-9);
}

describe.each(names)("%s", (algorithm) => {
  test.each(CONE_KINDS)("agrees with enumeration on %s cones, from every start", (kind) => {
    const starts = withStarts.includes(algorithm) ? (["empty", "full"] as const) : [undefined];
    for (const start of starts) for (const each of cases[kind]) expectExact(each, { algorithm, start });
  });

  test("leaves y alone if there are no rows, or only zero rows, or y is zero", () => {
    for (const [y, A] of [
      [[1, 2], { rows: 0, columns: 2, entries: [] }],
      [[1, 2], [[0, 0]]],
      [[0, 0], [[1, -1]]],
    ]) {
      const result = project(y, cones.inequalities(A), { algorithm });
      expect([result.status, [...result.point]]).toEqual(["optimal", y]);
    }
  });

  test("meets the optimality conditions on a dense cone with twice as many rows as columns", () => {
    const [A, y] = [matrix(50, 25, 1), noise(25, 2)];
    const { point, multipliers } = run(y, cones.inequalities(A), { algorithm }).at(-1);
    const polar = y.map((_, j) => A.reduce((sum, row, i) => sum + multipliers[i] * row[j], 0));
    expect(Math.max(...A.map((row) => dot(row, point)))).toBeLessThan(1e-12);
    expect(Math.min(...multipliers)).toBeGreaterThan(-1e-12);
    expect(Math.max(...y.map((value, j) => Math.abs(value - point[j] - polar[j])))).toBeLessThan(1e-12);
    expect(Math.abs(dot(polar, point))).toBeLessThan(1e-12);
  });

  test("fits a concave curve in under 5n steps, and its events tell how the active set changed", () => {
    const path = run(hill, concave, { algorithm });
    expect(path.length).toBeLessThan(5 * n);
    expect(relativeError(path.at(-1).point, hillFit, hill)).toBeLessThan(1e-11);
    expect(path[0].event).toBe("start");
    path.slice(1).forEach((step, k) => {
      const joined = step.active.filter((row) => !path[k].active.includes(row));
      const left = path[k].active.filter((row) => !step.active.includes(row));
      const told = step.rows.toSorted((a, b) => a - b);
      if (step.event === "activate") expect([joined, left]).toEqual([told, []]);
      if (step.event === "release") expect([joined, left]).toEqual([[], told]);
      if (step.event === "exchange") expect([...joined, ...left].sort((a, b) => a - b)).toEqual(told);
    });
  });
});

test("no two methods take the same path", () => {
  const paths = names.map((algorithm) => run(hill, concave, { algorithm }).map((step) => step.active));
  expect(new Set(paths.map((path) => JSON.stringify(path))).size).toBe(names.length);
});

describe("starts", () => {
  test.each<ProjectOptions>([
    ...withStarts.map((algorithm) => ({ algorithm })),
    { algorithm: "meyer", formulation: "primal" },
    { algorithm: "primal-dual-active-set", safeguard: "uncertain-set" },
  ])("%j changes no row when it starts from the answer", (options) => {
    const start = project(hill, concave, options);
    for (const step of run(hill, concave, { ...options, start })) expect(step.active).toEqual(start.active);
  });

  test.each(withStarts)("%s is exact from the PAV start, and from the answer for other data", (algorithm) => {
    for (const start of ["pav", project(noise(n, 9), concave)] as const) {
      const { point } = run(hill, concave, { algorithm, start }).at(-1);
      expect(relativeError(point, hillFit, hill)).toBeLessThan(1e-11);
    }
  });

  test.each(["wilhelmsen", "critical-index"] as const)("%s says that it cannot use one", (algorithm) => {
    expect(() => project(hill, concave, { algorithm, start: "full" })).toThrow(/cannot use a start/);
  });
});

describe("what each method keeps true on the way", () => {
  test.each(["meyer", "wilhelmsen", "critical-index"] as const)(
    "%s keeps y − v in the polar cone, and never lengthens v",
    (algorithm) => {
      const A = concave.toArray();
      const path = run(hill, concave, { algorithm });
      path.slice(1).forEach(({ point, polar, multipliers }, k) => {
        if (algorithm !== "critical-index") expect(Math.min(...multipliers)).toBeGreaterThanOrEqual(0);
        polar.forEach((value, j) =>
          expect(value).toBeCloseTo(
            dot(
              A.map((row) => row[j]),
              multipliers,
            ),
            10,
          ),
        );
        expect(dot(point, point)).toBeLessThan(dot(path[k].point, path[k].point) + 1e-12);
      });
    },
  );

  test.each([
    { algorithm: "pshenichny-danilin" },
    { algorithm: "meyer", formulation: "primal" },
    { algorithm: "mixed-basis" },
    { algorithm: "mixed-basis", start: "empty" },
  ] as const)("%j keeps v in the cone", (options) => {
    for (const { point } of run(hill, concave, options)) {
      expect(Math.max(...concave.toArray().map((row) => dot(row, point)))).toBeLessThan(1e-12);
    }
  });

  test("a row that critical-index calls critical has a positive multiplier in the answer", () => {
    let found = 0;
    for (const { y, A } of [...cases.plain, ...cases.tall]) {
      const cone = cones.inequalities(A);
      const { multipliers } = project(y, cone, { algorithm: "meyer" });
      for (const step of run(y, cone, { algorithm: "critical-index" })) {
        if (step.event !== "reduce-size") continue;
        expect(multipliers[step.rows[0]]).toBeGreaterThan(0);
        found++;
      }
    }
    expect(found).toBeGreaterThan(20);
  });

  test("mixed-basis walks one way, refactors when told to, and drifts only by round-off", () => {
    const path = run(hill, concave, { algorithm: "mixed-basis", start: "empty", refactorEvery: 7 });
    const refactored = path.flatMap((step, k) => (step.event === "refactor" ? [k] : []));
    expect(refactored.slice(0, 3)).toEqual([8, 16, 24]);
    const remaining = path.map((step) => step.details.remaining);
    expect(remaining).toEqual(remaining.toSorted((a, b) => b - a));
    expect([remaining[0], remaining.at(-1)]).toEqual([1, 0]);
    const drift = Math.max(...path.map((step) => step.details.drift));
    expect(drift).toBeGreaterThan(0);
    expect(drift).toBeLessThan(1e-11);
  });

  test("mixed-basis refactors after 150 pivots by default", () => {
    const rising = Array.from({ length: 160 }, (_, i) => i);
    const path = run(rising, cones.shape("increasing", 160), { algorithm: "mixed-basis" });
    expect(path.findIndex((step) => step.event === "refactor")).toBe(151);
  });
});

describe("meyer's primal form", () => {
  const options = { algorithm: "meyer", formulation: "primal" } as const;

  test("agrees with enumeration on independent rows, under weights from 1e-6 to 1e6", () => {
    for (let seed = 1; seed <= 30; seed++) {
      const [A, y] = [matrix(2 + (seed % 4), 5, seed), noise(5, 100 + seed)];
      const weights = noise(5, 200 + seed).map((value) => 10 ** (6 * value));
      const each = { y, A, weights, expected: projectByEnumeration(y, A, weights) };
      for (const start of ["empty", "full"] as const) expectExact(each, { ...options, start });
    }
  });

  test("refuses dependent rows, and names the remedy", () => {
    const cone = cones.inequalities(matrix(3, 2, 1));
    expect(() => project([1, 2], cone, options)).toThrow(/these 3 have rank 2. Use the formulation "dual"/);
  });
});

describe.each(["normal-equations", "svd", "pseudoinverse-update", "inverse-update", "courrieu"] as const)(
  "the inner solver %s",
  (innerSolver) => {
    test.each(["meyer", "pshenichny-danilin", "critical-index"] as const)("serves %s", (algorithm) => {
      const start = algorithm === "meyer" ? "full" : undefined;
      for (const each of [...cases.tall, ...cases.weighted])
        expectExact(each, { algorithm, innerSolver, start });
    });
  },
);

describe("primal-dual-active-set", () => {
  test("needs only a few steps for a monotone fit", () => {
    const y = noise(2000, 4).map((value, i) => value + i / 500);
    const result = project(y, cones.shape("increasing", 2000), { algorithm: "primal-dual-active-set" });
    expect(result.status).toBe("optimal");
    expect(result.iterations).toBeLessThan(20);
  });

  test("breaks a cycle through its uncertain set", () => {
    const A = [
      [-2, 1, -1, 0, 2, 0, 0, 0],
      [0, -2, 0, 0, -1, 0, 0, 1],
      [1, 0, 0, 0, 0, 0, 0, 0],
      [0, 0, 0, 1, -2, -2, 0, 0],
      [0, 0, -2, 2, 0, -2, -1, -2],
      [2, 0, 0, 0, 2, 0, 0, -1],
      [0, 0, 0, 0, 0, 1, 0, -2],
      [2, 1, 0, 0, 0, 2, 0, 0],
      [0, 0, 0, -2, 0, 0, -1, 0],
    ];
    const y = [3, -3, -5, 2, 2, -4, -5, 0];
    const weights = y.map(() => 1);
    const path = run(y, cones.inequalities(A), { algorithm: "primal-dual-active-set" });
    const guessed = path.filter((step) => step.details.stage < 2).map((step) => String(step.active));
    expect(new Set(guessed).size).toBeLessThan(guessed.length);
    expect(path.at(-1).details.uncertainRows).toBeGreaterThan(0);
    expectExact(
      { y, A, weights, expected: projectByEnumeration(y, A, weights) },
      { algorithm: "primal-dual-active-set" },
    );
  });
});

test("meyer's shortlist on a large dense cone leads to the answer that pricing every row gives", () => {
  const [cone, y] = [cones.inequalities(matrix(280, 150, 6)), noise(150, 7)];
  const { point } = run(y, cone, { algorithm: "meyer" }).at(-1);
  expect(relativeError(point, project(y, cone, { algorithm: "critical-index" }).point, y)).toBeLessThan(
    1e-12,
  );
});

test.each([
  { algorithm: "meyer" },
  { algorithm: "meyer", start: "full" },
  { algorithm: "pshenichny-danilin" },
  { algorithm: "mixed-basis" },
  { algorithm: "critical-index" },
] as const)("%j finds a planted answer on a large dense cone with zeros, repeats and weights", (options) => {
  const size = 211;
  const expected = noise(size, 1).map((value, j) => (j === 0 ? 1 : value));
  const weights = noise(size, 2).map((value) => 10 ** value);
  // The first entry makes 90 rows tight at the answer, and the others slack.
  const A = matrix(230, size, 3).map((row, i) => {
    const thinned = row.map((value, j) => (j === 0 || Math.abs(value) < 0.1 ? 0 : value));
    return thinned.with(0, -dot(thinned, expected) - (i < 90 ? 0 : 1));
  });
  const y = expected.map(
    (value, j) => value + A.slice(0, 90).reduce((sum, row) => sum + row[j], 0) / weights[j] / 50,
  );
  const result = project(y, cones.inequalities([...A, A[0], A[100]]), { ...options, weights });
  expect(result.status).toBe("optimal");
  expect(relativeError(result.point, Float64Array.from(expected), y)).toBeLessThan(1e-12);
});

test.each(["meyer", "pshenichny-danilin", "mixed-basis", "critical-index"] as const)(
  "%s refuses a cone that would exhaust memory, and names another method",
  (algorithm) => {
    const call = () => project(new Float64Array(20_000), cones.shape("concave", 20_000), { algorithm });
    expect(call).toThrow(expect.objectContaining({ code: "too-large" }));
    expect(call).toThrow(/Use the algorithm "/);
  },
);

test.each([
  [{ algorithm: "meyer", formulation: "both" }, /formulation is "both".*"dual", "primal"/],
  [{ algorithm: "critical-index", innerSolver: "lu" }, /innerSolver is "lu".*"qr"/],
  [{ algorithm: "pshenichny-danilin", innerSolver: "lu" }, /innerSolver is "lu".*"qr"/],
  [{ algorithm: "mixed-basis", refactorEvery: 0 }, /refactorEvery is 0/],
  [{ algorithm: "wilhelmsen", innerSolver: "qr" }, /no option "innerSolver"/],
])("the options %j are refused with their cause", (options, message) => {
  expect(() => project(hill, concave, options)).toThrow(message);
});
