import { inverse } from "ml-matrix";
import { describe, expect, test } from "vitest";
import { cones, project, type ProjectOptions, steps } from "../../index.js";
import { projectByEnumeration, relativeError } from "../../testing/enumerate.js";
import { CONE_KINDS, randomCones, seededUniform } from "../../testing/random-cones.js";

const cases = CONE_KINDS.flatMap((kind) => randomCones(kind, 25, 8));
const run = (y, A, options: ProjectOptions) => [...steps(y, cones.inequalities(A), options)];
const noise = (n, seed) => Array.from({ length: n }, seededUniform(seed)).map((value) => 2 * value - 1);
const hill = noise(60, 5).map((value, i) => Math.sin(i / 20) + 0.2 * value);
const concave = cones.shape("concave", hill.length).toArray();
const denseY = noise(15, 1).with(0, 3);
const dense = Array.from({ length: 45 }, (_, i) => noise(15, 100 + i).with(0, 0.5));

/** The last step is the method's own work: the driver refines only the result. */
function expectExact(y, A, options: ProjectOptions, expected = projectByEnumeration(y, A, options.weights)) {
  expect(project(y, cones.inequalities(A), options).status).toBe("optimal");
  expect(relativeError(run(y, A, options).at(-1).point, expected, y)).toBeLessThan(1e-9);
}

describe("meyer with the removal most-negative", () => {
  const options = { algorithm: "meyer", removal: "most-negative" } as const;

  test.each(["empty", "full"] as const)("agrees with enumeration from the start %s", (start) => {
    for (const { y, A, weights, expected } of cases)
      expectExact(y, A, { ...options, start, weights }, expected);
  });

  test("agrees with enumeration in the primal form", () => {
    for (let seed = 1; seed <= 30; seed++) {
      const A = Array.from({ length: 2 + (seed % 4) }, (_, i) => noise(5, 10 * seed + i));
      expectExact(noise(5, seed), A, { ...options, formulation: "primal" });
    }
  });

  test("goes all the way to each fit, and then drops the most negative coefficient", () => {
    const path = run(denseY, dense, options);
    const releases = [...path.keys()].filter((k) => path[k].event === "release");
    expect(releases.length).toBeGreaterThan(0);
    for (const k of releases) {
      const { multipliers } = path[k - 1];
      expect(multipliers[path[k].rows[0]]).toBeLessThan(0);
      expect(multipliers[path[k].rows[0]]).toBe(Math.min(...multipliers));
    }
  });

  const edges = [
    [3, 5, 6, -1],
    [-6, -1, 6, -6],
    [-5, -7, -4, -2],
    [-1, -7, -8, 2],
  ];
  test.each([
    [
      "dual",
      [2, -2, 2],
      [
        [1, 3, 1],
        [2, -4, 4],
        [-2, -4, 1],
        [2, -1, 3],
      ],
    ],
    ["dual", [4, -2, -7, -7], edges],
    ["primal", [4, -2, -7, -7], inverse(edges).transpose().mul(-1).to2DArray()],
  ] as const)(
    "stalls after one lap of a cycle in the %s form, where stepping back arrives",
    (formulation, y, A) => {
      const sets = run(y, A, { ...options, formulation }).map((step) => String(step.active));
      expect(new Set(sets).size).toBe(sets.length - 1);
      expect(project(y, cones.inequalities(A), { ...options, formulation }).status).toBe("stalled");
      expectExact(y, A, { algorithm: "meyer", formulation });
    },
  );
});

describe("the inner solver inverse-update", () => {
  const options = { algorithm: "meyer", innerSolver: "inverse-update" } as const;

  test("follows the path of qr as rows enter and leave", () => {
    const [path, exact] = [run(denseY, dense, options), run(denseY, dense, { algorithm: "meyer" })];
    expect(path.some((step) => step.event === "release")).toBe(true);
    expect(path.map((step) => step.active)).toEqual(exact.map((step) => step.active));
    expect(relativeError(path.at(-1).point, exact.at(-1).point, denseY)).toBeLessThan(1e-9);
  });

  test("keeps the errors of rows that have left, as a fresh factorisation does not", () => {
    const [y, A] = [
      [0.3, -1, 0.7],
      [
        [1, 1e-5, 0],
        [-1, 1e-5, 0],
        [0.6, 0.3, 1],
      ],
    ];
    const errorOf = (innerSolver) => {
      const { point } = run(y, A, { ...options, innerSolver, start: "full" }).at(-1);
      return relativeError(point, projectByEnumeration(y, A), y);
    };
    expect(errorOf("inverse-update")).toBeGreaterThan(1e-12);
    for (const other of ["normal-equations", "qr"]) expect(errorOf(other)).toBeLessThan(1e-14);
  });

  test("is optimal only where it is right", () => {
    for (const { y, A, weights, expected } of cases) {
      const { status, point } = project(y, cones.inequalities(A), { ...options, weights, start: "full" });
      if (status === "optimal") expect(relativeError(point, expected, y)).toBeLessThan(1e-9);
    }
    const wedge = cones.inequalities([
      [1, 1e-9],
      [-1, 1e-9],
    ]);
    expect(project([0, 1], wedge, options).status).toBe("stalled");
  });
});

describe("primal-dual-active-set with the safeguard uncertain-set", () => {
  const options = { algorithm: "primal-dual-active-set", safeguard: "uncertain-set" } as const;

  test.each(["empty", "full"] as const)("agrees with enumeration from the start %s", (start) => {
    for (const { y, A, weights, expected } of cases)
      expectExact(y, A, { ...options, start, weights }, expected);
  });

  test("follows a cycle of the plain rule until a row is uncertain, which ends it", () => {
    const [y, A] = [
      [4, 1, -3],
      [
        [1, 0, -2],
        [-1, -1, -2],
        [-3, -1, 3],
      ],
    ];
    const path = run(y, A, options);
    const plain = path.filter((step) => step.details.uncertainRows === 0).map((step) => String(step.active));
    expect(plain.length).toBeGreaterThan(6);
    expect(plain.slice(3)).toEqual(plain.slice(0, -3));
    expect(path.at(-1).details.uncertainRows).toBeGreaterThan(0);
    expectExact(y, A, options);
    expect(run(y, A, { algorithm: options.algorithm }).at(-1).details.uncertainRows).toBe(0);
  });

  test("changes every wrong row at once while no row is uncertain", () => {
    const path = run(hill, concave, options).filter((step) => step.details.uncertainRows === 0);
    expect(path.length).toBeGreaterThan(5);
    path.slice(1).forEach((step, k) => {
      const { point, multipliers } = path[k];
      const isBroken = (i) => point[i] - 2 * point[i + 1] + point[i + 2] > 1e-12;
      const wrong = [...concave.keys()].filter((i) => multipliers[i] < 0 || isBroken(i));
      expect(step.rows.toSorted((a, b) => a - b)).toEqual(wrong);
    });
  });

  test("solves a dense cone with three times as many rows as columns", () => {
    const [y, A] = [denseY, dense];
    expectExact(y, A, options, project(y, cones.inequalities(A), { algorithm: "meyer" }).point);
    expect(run(y, A, options).at(-1).details.uncertainRows).toBeGreaterThan(0);
  });
});

test.each([
  [{ algorithm: "meyer", removal: "oldest" }, /removal is "oldest".*"step-back", "most-negative"/],
  [
    { algorithm: "primal-dual-active-set", safeguard: "none" },
    /safeguard is "none".*"staged", "uncertain-set"/,
  ],
  [{ algorithm: "meyer", safeguard: "staged" }, /no option "safeguard"/],
  [{ algorithm: "critical-index", removal: "step-back" }, /no option "removal"/],
])("the options %j are refused with their cause", (options, message) => {
  expect(() => run(hill, concave, options)).toThrow(message);
});
