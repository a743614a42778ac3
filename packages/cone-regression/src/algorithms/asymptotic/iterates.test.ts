import { describe, expect, test } from "vitest";
import { cones, project, projectOntoIntersection, type ProjectOptions, steps } from "../../index.js";
import { relativeError } from "../../testing/enumerate.js";
import { randomCones } from "../../testing/random-cones.js";

const y = [4, 1, 0, 2, 5];
const concave = cones.shape("concave", 5);
const cases = randomCones("weighted", 20);
const dot = (a: ArrayLike<number>, b: ArrayLike<number>) =>
  Array.from(a).reduce((sum, v, j) => sum + v * b[j], 0);
const run = (options: ProjectOptions, data = y, cone = concave) => [
  ...steps(data, cone, { maxIterations: 30, tolerance: 1e-10, ...options }),
];
const halfSpace = (a: number[]) => (v: Float64Array) =>
  v.map((value, j) => value - (Math.max(0, dot(a, v)) / dot(a, a)) * a[j]);

function expectSamePath(first: { point: Float64Array }[], second: { point: Float64Array }[], data = y) {
  expect(first.length).toBe(second.length);
  first.forEach(({ point }, k) => expect(relativeError(point, second[k].point, data)).toBeLessThan(1e-12));
}

describe("methods that coincide", () => {
  test.each(["forward", "backward", "alternating", "random"] as const)(
    "Dykstra on half-spaces is Hildreth, row by row, in %s order",
    (order) => {
      for (const { y, A, weights } of cases) {
        const [first, second] = (["hildreth", "dykstra"] as const).map((algorithm) =>
          run({ algorithm, order, weights, stepBy: "row" }, y, cones.inequalities(A)),
        );
        expectSamePath(first, second, y);
        first.forEach(({ multipliers }, k) =>
          multipliers.forEach((value, row) =>
            expect(Math.abs(second[k].multipliers[row] - value) * Math.hypot(...A[row])).toBeLessThan(1e-11),
          ),
        );
      }
    },
  );

  test("Dykstra for sets given by their projections takes the same path", () => {
    const path: { point: Float64Array }[] = [];
    projectOntoIntersection(y, concave.toArray().map(halfSpace), {
      maxIterations: 10,
      onStep: (step) => path.push(step),
    });
    expectSamePath(run({ algorithm: "dykstra", stepBy: "row" }).slice(1), path);
  });

  test("Dykstra on subspaces is von Neumann's plain alternation", () => {
    const rows = concave.toArray();
    const planes = cones.inequalities(rows.flatMap((row) => [row, row.map((a) => -a)]));
    const onto = rows.map((a) => (v: Float64Array) => v.map((value, j) => value - (dot(a, v) / 6) * a[j]));
    const path: { point: Float64Array }[] = [];
    projectOntoIntersection(y, onto, { maxIterations: 5, onStep: (step) => path.push(step) });
    let point: Float64Array = Float64Array.from(y);
    expectSamePath(
      path,
      Array.from({ length: 15 }, (_, k) => ({ point: (point = onto[k % 3](point)) })),
    );
    const line = [1.8, 2.1, 2.4, 2.7, 3];
    expect(relativeError(project(y, planes, { algorithm: "dykstra" }).point, line, y)).toBeLessThan(1e-6);
  });

  test("lsps is Dykstra between the product of the half-spaces and the diagonal", () => {
    const sets = concave.toArray().map(halfSpace);
    const product = (v: Float64Array) => sets.flatMap((onto, i) => [...onto(v.slice(5 * i, 5 * i + 5))]);
    const diagonal = (v: Float64Array) => v.map((_, k) => (v[k % 5] + v[5 + (k % 5)] + v[10 + (k % 5)]) / 3);
    const path: { point: Float64Array }[] = [];
    projectOntoIntersection([...y, ...y, ...y], [product, diagonal], {
      maxIterations: 30,
      onStep: ({ set, point }) => set === 1 && path.push({ point: point.slice(0, 5) }),
    });
    expectSamePath(run({ algorithm: "lsps", relaxation: 1 }).slice(1), path);
  });

  test("lsps is Uzawa with the step relaxation / m", () => {
    const uzawa = run({ algorithm: "uzawa", stepSize: 1 });
    expectSamePath(run({ algorithm: "lsps", relaxation: 3 * uzawa[0].details.step }), uzawa);
  });

  test("ADMM is Douglas–Rachford: its state λ/ρ + z never takes a longer step than the one before", () => {
    const rows = concave.toArray();
    const path = run({ algorithm: "admm", penalty: 2 });
    // In units in which the rows have length 1, the state after step k is λₖ₋₁/ρ + Avₖ.
    const states = path
      .slice(1)
      .map(({ point }, k) => rows.map((a, i) => (6 * path[k].multipliers[i]) / 2 + dot(a, point)));
    const moves = states
      .slice(1)
      .map((state, k) => Math.hypot(...state.map((value, i) => value - states[k][i])));
    moves.slice(1).forEach((move, k) => expect(move).toBeLessThan(moves[k]));
  });
});

describe("the steps", () => {
  test("Hildreth's first sweep is the one worked by hand", () => {
    const [, first, second, third] = run({ algorithm: "hildreth", stepBy: "row" }, [0, 1, 3, 0, 3]);
    expect([first, second, third].map(({ event, rows }) => `${event} ${rows}`)).toEqual([
      "project 0",
      "project 1",
      "project 2",
    ]);
    expect(relativeError(third.multipliers, [1 / 6, 0, 35 / 36], y)).toBeLessThan(1e-15);
  });

  test("each order visits the rows as it says, and a seed fixes the random one", () => {
    const visited = (options: ProjectOptions) =>
      run({ algorithm: "hildreth", stepBy: "row", maxIterations: 12, ...options })
        .flatMap(({ rows }) => rows)
        .join("");
    expect(visited({ order: "backward" })).toBe("210210210210");
    expect(visited({ order: "alternating" })).toBe("012210012210");
    const shuffled = visited({ order: "random", seed: 7 });
    expect(shuffled.match(/.../g)?.map((sweep) => [...sweep].sort().join(""))).toEqual(Array(4).fill("012"));
    expect(visited({ order: "random", seed: 7 })).toBe(shuffled);
    expect(visited({ order: "random", seed: 8 })).not.toBe(shuffled);
  });

  test.each(["hildreth", "goldman-ruud", "dykstra", "lsps", "uzawa"] as const)(
    "%s keeps v = y − W⁻¹Aᵀλ and never lengthens v",
    (algorithm) => {
      for (const { y, A, weights } of cases) {
        let squaredLength = Infinity;
        for (const { point, polar, multipliers } of run({ algorithm, weights }, y, cones.inequalities(A))) {
          const ofMultipliers = weights.map(
            (w, j) => A.reduce((sum, row, i) => sum + row[j] * multipliers[i], 0) / w,
          );
          expect(relativeError(polar, ofMultipliers, y)).toBeLessThan(1e-11);
          const next = weights.reduce((sum, w, j) => sum + w * point[j] ** 2, 0);
          expect(next).toBeLessThanOrEqual(squaredLength + 1e-12);
          squaredLength = next;
        }
      }
    },
  );

  test("lsps reaches the projection where averaged projections alone stop short", () => {
    const { point } = project([0, 1, 3, 0, 3], concave, { algorithm: "lsps", relaxation: 1 });
    expect(relativeError(point, [0, 1, 2, 2, 2], y)).toBeLessThanOrEqual(1e-6);
  });

  test("Uzawa's step is the given multiple of 1 / ‖AAᵀ‖", () => {
    const n = 200;
    const norm = 1 + Math.cos(Math.PI / n);
    const data = Array.from({ length: n }, (_, i) => Math.sin(i));
    const [start] = run({ algorithm: "uzawa", stepSize: 0.5 }, data, cones.shape("increasing", n));
    expect(start.details.step * norm).toBeCloseTo(0.5, 2);
  });

  test("over-relaxing Hildreth and rebalancing ADMM both save iterations", () => {
    const data = Array.from({ length: 20 }, (_, i) => (i - 8) ** 2);
    const count = (options: ProjectOptions) => project(data, cones.shape("concave", 20), options).iterations;
    expect(count({ algorithm: "hildreth", relaxation: 1.8 })).toBeLessThan(
      count({ algorithm: "hildreth" }) / 5,
    );
    expect(count({ algorithm: "admm" })).toBeLessThan(count({ algorithm: "admm", penalty: 1 }) / 50);
  });
});
