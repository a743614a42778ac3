// The inner solvers agree in exact arithmetic. They are told apart by their round-off and by dependent rows.
import { describe, expect, test } from "vitest";
import { cones, type InnerSolver, type ProjectOptions, steps } from "../../index.js";
import { bareProblem } from "../../testing/bare-problem.js";
import { relativeError } from "../../testing/enumerate.js";
import { seededUniform } from "../../testing/random-cones.js";
import { meyer } from "./meyer.js";

const SOLVERS: InnerSolver[] = [
  "qr",
  "svd",
  "pseudoinverse-update",
  "inverse-update",
  "normal-equations",
  "courrieu",
];
const run = (y, A, options: ProjectOptions) => [...steps(y, cones.inequalities(A), options)];

test.each([
  { algorithm: "meyer" },
  { algorithm: "meyer", formulation: "primal" },
  { algorithm: "pshenichny-danilin" },
  { algorithm: "critical-index" },
] as const)("%j takes one path with every inner solver, each with its own round-off", (options) => {
  const uniform = seededUniform(1);
  const [y, ...A] = Array.from({ length: 13 }, () => Array.from({ length: 12 }, () => uniform() - 0.5));
  const paths = SOLVERS.map((innerSolver) => run(y, A, { ...options, innerSolver }));
  for (const path of paths) {
    expect(path.map((step) => step.active)).toEqual(paths[0].map((step) => step.active));
    path.forEach(({ point }, k) => expect(relativeError(point, paths[0][k].point, y)).toBeLessThan(1e-9));
  }
  const digits = paths.map((path) => path.map((step) => step.point).join());
  expect(new Set(digits).size).toBe(SOLVERS.length);
  expect(run(y, A, options).map((step) => step.point)).toEqual(paths[0].map((step) => step.point));
});

test("qr hands its factorisation on, with the least angle between its rows", () => {
  const A = [
    [3, 4],
    [1, 0],
  ];
  const { factor } = [...meyer.run(bareProblem([4, 4], A), undefined, {})].at(-1);
  expect(factor.members).toEqual([0, 1]);
  expect(factor.smallestAngle()).toBeCloseTo(0.8, 14);
});

describe.each(SOLVERS)("%s", (innerSolver) => {
  /** The fit by all the rows. */
  const firstFit = (y, A) => run(y, A, { algorithm: "meyer", innerSolver, start: "full" })[0];

  const isShortest = innerSolver === "svd" || innerSolver === "courrieu";
  test(`${isShortest ? "shares a multiplier among" : "keeps one of"} equal rows, and keeps the others`, () => {
    const A = [[0, 0, 0, 1, 0], [0, 0, 0, 0, 1], ...Array.from({ length: 3 }, () => [1, 2, 2, 0, 0])];
    const { multipliers } = firstFit([9, 9, 0, 4, 5], A);
    const expected = isShortest ? [1, 1, 1, 4, 5] : [0, 0, 3, 4, 5];
    expect(relativeError(multipliers.toSorted(), expected, expected)).toBeLessThan(1e-14);
  });

  const isStable = innerSolver === "qr" || innerSolver === "svd";
  test(`${isStable ? "tells apart" : "confuses"} two rows at an angle whose square is lost in round-off`, () => {
    const wedge = [
      [1, 1e-10],
      [-1, 1e-10],
    ];
    expect(firstFit([0, 1], wedge).point[1]).toBeCloseTo(isStable ? 0 : 1, 5);
  });
});
