import { describe, expect, test } from "vitest";
import { cones, project, type ProjectOptions } from "../../index.js";
import { type AlgorithmName, ALGORITHMS } from "../../solve/registry.js";
import { projectByEnumeration, relativeError } from "../../testing/enumerate.js";
import { CONE_KINDS, randomCones, seededUniform } from "../../testing/random-cones.js";

const names = (Object.keys(ALGORITHMS) as AlgorithmName[]).filter(
  (name) => ALGORITHMS[name].kind === "asymptotic",
);
/** These solve linear systems, so nearly parallel rows do not hold them up. */
const factoring = ["goldman-ruud", "admm", "interior-point"] as const;
const cases = Object.fromEntries(CONE_KINDS.map((kind) => [kind, randomCones(kind, 30)]));

/**
 * Data whose exact concave fit is known by construction: a concave broken line, plus a combination of the
 * second differences between its knots with positive multipliers.
 */
function plantedFit(n: number, knotSpacing: number, seed = 1) {
  const uniform = seededUniform(seed);
  const parabola = (i: number) => -((i / n - 0.4) ** 2);
  const expected = Float64Array.from({ length: n }, (_, i) => {
    const along = (i % knotSpacing) / knotSpacing;
    const left = i - (i % knotSpacing);
    return (1 - along) * parabola(left) + along * parabola(left + knotSpacing);
  });
  const multiplier = Array.from({ length: n }, (_, i) => {
    const left = i - (i % knotSpacing);
    const length = Math.min(knotSpacing, n - 1 - left);
    if (i === left || i === n - 1) return 0;
    return 0.01 * (length * Math.sin((Math.PI * (i - left)) / length)) ** 2 + 0.1 * uniform();
  });
  const y = expected.map(
    (value, i) => value + (multiplier[i - 1] ?? 0) - 2 * multiplier[i] + (multiplier[i + 1] ?? 0),
  );
  return { y, expected, cone: cones.shape("concave", n) };
}

describe.each(names)("%s", (algorithm) => {
  const isFactoring = factoring.some((name) => name === algorithm);

  test.each(CONE_KINDS.filter((kind) => isFactoring || kind !== "extreme-weights"))(
    "agrees with enumeration on %s cones",
    (kind) => {
      for (const { y, A, weights, expected } of cases[kind]) {
        const result = project(y, cones.inequalities(A), { algorithm, weights });
        expect(result.status).toBe("optimal");
        expect(relativeError(result.point, expected, y)).toBeLessThanOrEqual(1e-6);
        expect(Math.min(...result.multipliers)).toBeGreaterThanOrEqual(0);
      }
    },
  );

  test("says optimal only when it is, under weights from 1e-6 to 1e6", () => {
    for (const { y, A, weights, expected } of cases["extreme-weights"]) {
      const { point, status } = project(y, cones.inequalities(A), {
        algorithm,
        weights,
        maxIterations: 3000,
      });
      expect(status).toBe(relativeError(point, expected, y) <= 1e-6 ? "optimal" : "iteration-limit");
    }
  });

  test.each<[string, number[], number[][]]>([
    ["no rows", [1, -2], []],
    ["only zero rows", [1, -2], [[0, 0]]],
    ["y = 0", [0, 0], [[1, 1]]],
    ["y on the boundary", [1, -1], [[1, 1]]],
    ["a constant y", [3, 3, 3], [[1, -2, 1]]],
    ["a cone that is one point", [3], [[1], [-2]]],
  ])("copes with %s", (_, y, A) => {
    const { point, status } = project(y, cones.inequalities(A), { algorithm });
    expect(status).toBe("optimal");
    expect(relativeError(point, projectByEnumeration(y, A), y)).toBeLessThanOrEqual(1e-6);
  });

  const ceiling = {
    hildreth: 13_000,
    "goldman-ruud": 30,
    dykstra: 13_000,
    lsps: 80_000,
    uzawa: 45_000,
    admm: 600,
    "interior-point": 15,
  }[algorithm];

  test.each([3, 8, 20])(`fits 20 points with a knot every %d in under ${ceiling} iterations`, (spacing) => {
    const { y, cone, expected } = plantedFit(20, spacing);
    const { point, status, iterations } = project(y, cone, { algorithm });
    expect(status).toBe("optimal");
    expect(relativeError(point, expected, y)).toBeLessThanOrEqual(1e-6);
    expect(iterations).toBeLessThan(ceiling);
  });

  test("says optimal only when it is, at 300 points", () => {
    const { y, cone, expected } = plantedFit(300, 100);
    const { point, status } = project(y, cone, { algorithm, maxIterations: 5000 });
    expect(status).toBe(relativeError(point, expected, y) <= 1e-6 ? "optimal" : "iteration-limit");
  });

  test("agrees with enumeration on cones given by their edges", () => {
    // The rows of A generate the polar cone, so by Moreau's theorem the answer is y less the projection.
    for (const { y, A, expected } of cases.degenerate) {
      const { point, status } = project(y, cones.generatedBy(A), { algorithm });
      const polarPart = y.map((value, i) => value - expected[i]);
      expect(status).toBe("optimal");
      expect(relativeError(point, polarPart, y)).toBeLessThanOrEqual(1e-6);
    }
  });

  test("iterates on 100,000 points, where one dense matrix would need 80 GB", () => {
    const { y, cone } = plantedFit(100_000, 50);
    const { point, status, iterations } = project(y, cone, { algorithm, maxIterations: 2 });
    expect({ status, iterations }).toEqual({ status: "iteration-limit", iterations: 2 });
    expect(point.some((value, i) => value !== y[i])).toBe(true);
  });
});

describe.each(names.filter((name) => name !== "interior-point"))("%s from a start", (algorithm) => {
  test("reaches the same answer from any multipliers and any point", () => {
    for (const { y, A, weights, expected } of cases.degenerate) {
      const wrong = { active: [0], point: y.map(Math.cos), multipliers: A.map((_, row) => row % 3) };
      for (const start of ["empty", "full", wrong] as const) {
        const { point, status } = project(y, cones.inequalities(A), { algorithm, weights, start });
        expect(status).toBe("optimal");
        expect(relativeError(point, expected, y)).toBeLessThanOrEqual(1e-6);
      }
    }
  });

  test("reaches the concave fit from the PAV-inspired start, even where that start is wrong", () => {
    const y = [0, 2, 4, 0, 0];
    const cone = cones.shape("concave", y.length);
    const { point, status, iterations } = project(y, cone, { algorithm, start: "pav" });
    expect(status).toBe("optimal");
    expect(iterations).toBeGreaterThan(0);
    expect(relativeError(point, [0, 2, 10 / 3, 4 / 3, -2 / 3], y)).toBeLessThanOrEqual(1e-6);
  });

  test("has nothing to do from the answer", () => {
    const { y, cone } = plantedFit(100, 30);
    const start = project(y, cone, { algorithm: "goldman-ruud" });
    expect(project(y, cone, { algorithm, start })).toMatchObject({ status: "optimal", iterations: 0 });
  });
});

describe("the interior point method", () => {
  test("reaches 1e-9 on 5,000 points, where AAᵀ has a condition number above 1e13", () => {
    const { y, cone, expected } = plantedFit(5000, 2000);
    const { point, status, iterations } = project(y, cone, { algorithm: "interior-point", tolerance: 1e-9 });
    expect(status).toBe("optimal");
    expect(relativeError(point, expected, y)).toBeLessThanOrEqual(1e-9);
    expect(iterations).toBeLessThan(40);
  });

  test("reaches 1e-9 on cones with no interior, and their multipliers stay moderate", () => {
    for (const { y, A, expected } of cases.plain) {
      // The answer is also the nearest point of the face that holds it, on which these rows are equalities.
      const tight = A.filter((row) => Math.abs(row.reduce((sum, a, j) => sum + a * expected[j], 0)) < 1e-12);
      const face = cones.inequalities([...A, ...tight.map((row) => row.map((a) => -a))]);
      const { point, status, multipliers } = project(y, face, {
        algorithm: "interior-point",
        tolerance: 1e-9,
      });
      expect(status).toBe("optimal");
      expect(relativeError(point, expected, y)).toBeLessThanOrEqual(1e-9);
      expect(Math.max(...multipliers)).toBeLessThan(1000);
    }
  });
});

test.each(["goldman-ruud", "interior-point"] as const)(
  "%s ends by itself short of an impossible tolerance",
  (algorithm) => {
    const { y, cone, expected } = plantedFit(50, 20);
    const { point, status } = project(y, cone, { algorithm, tolerance: 1e-30 });
    expect(["stalled", "optimal"]).toContain(status);
    expect(relativeError(point, expected, y)).toBeLessThan(1e-12);
  },
);

test.each(["admm", "interior-point"] as const)(
  "%s refuses a cone whose factor would not fit",
  (algorithm) => {
    const n = 40_000;
    const uniform = seededUniform(1);
    const pairs = Array.from({ length: 3 * n }, (_, k): [number, number] => [
      k % n,
      Math.floor(n * uniform()),
    ]);
    expect(() => project(new Float64Array(n), cones.order(n, pairs), { algorithm })).toThrow(
      expect.objectContaining({
        code: "too-large",
        message: expect.stringContaining(`${algorithm} would store`),
      }),
    );
  },
);

test.each<[ProjectOptions, string]>([
  [{ algorithm: "hildreth", order: "up" as never }, 'order is "up", but must be one of "forward"'],
  [{ algorithm: "hildreth", relaxation: 2 }, "relaxation is 2, but must be above 0 and below 2"],
  [{ algorithm: "dykstra", seed: 0.5 }, "seed is 0.5"],
  [{ algorithm: "dykstra", penalty: 1 }, 'no option "penalty"'],
  [{ algorithm: "goldman-ruud", stepBy: "block" as never }, 'stepBy is "block"'],
  [{ algorithm: "lsps", relaxation: 4 }, "relaxation is 4, but must be above 0 and below 4"],
  [{ algorithm: "uzawa", stepSize: NaN }, "stepSize is NaN"],
  [{ algorithm: "admm", penalty: 1e300 }, "penalty is 1e+300"],
  [{ algorithm: "interior-point", start: "full" }, "cannot use a start"],
])("the options %o are refused", (options, message) => {
  expect(() => project([0, 1, 0, 1, 0, 1, 0, 1], cones.shape("concave", 8), options)).toThrow(message);
});
