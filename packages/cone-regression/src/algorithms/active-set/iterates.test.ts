// The driver polishes every answer, so a wrong rule can still end at the right point. Here each method's rule is
// worked in exact fractions, and every step must match.
import { fraction } from "mathjs";
import { describe, expect, test } from "vitest";
import { cones, type ProjectOptions, steps } from "../../index.js";
import { relativeError } from "../../testing/enumerate.js";
import {
  argmax,
  between,
  dot,
  exactly,
  leastSquares,
  plus,
  residual,
  rounded,
  type Vector,
  wholeMatrix,
  zeros,
} from "../../testing/fractions.js";

interface Worked {
  readonly event: string;
  readonly rows: number[];
  readonly point: Vector;
  readonly multipliers: Vector;
}
type Rule = (y: Vector, A: Vector[]) => Worked[];

const lengthOf = (row: Vector) => Math.hypot(...rounded(row));
const violatedRows = (A: Vector[], point: Vector) => [...A.keys()].filter((i) => dot(A[i], point).gt(0));
const mostViolated = (A: Vector[], point: Vector, rows = violatedRows(A, point)) =>
  argmax(rows, (i) => Number(dot(A[i], point)) / lengthOf(A[i]));
const mostNegative = (A: Vector[], multipliers: Vector) =>
  argmax(
    [...A.keys()].filter((i) => multipliers[i].lt(0)),
    (i) => -Number(multipliers[i]) * lengthOf(A[i]),
  );

/** The steps of a dual method, whose point is always y − Aᵀλ. */
class DualPath {
  readonly steps: Worked[] = [];
  active: number[] = [];
  point: Vector;
  multipliers: Vector;

  constructor(
    readonly y: Vector,
    readonly A: Vector[],
  ) {
    this.record("start", [], zeros(A));
  }

  record(event: string, rows: number[], multipliers: Vector) {
    this.multipliers = multipliers;
    this.point = residual(this.y, this.A, multipliers);
    this.steps.push({ event, rows: [...rows], point: this.point, multipliers });
  }

  /** Lawson and Hanson's inner loop: head for the fit, and release the first multiplier to reach 0. */
  stepBack(event: string, rows: number[], free: number[] = []) {
    const { multipliers, active } = this;
    const goal = leastSquares(this.y, this.A, active);
    const zeroAt = (i: number) => multipliers[i].div(multipliers[i].sub(goal[i]));
    const falling = active.filter((i) => goal[i].lt(0) && !free.includes(i));
    const leaving = argmax(falling, (i) => -Number(zeroAt(i)));
    if (leaving === undefined) return this.record(event, rows, goal);
    this.record(event, rows, between(multipliers, zeroAt(leaving), goal));
    this.active = active.filter((i) => i !== leaving);
    this.stepBack("release", [leaving], free);
  }
}

/** Adds the violated row that `choose` picks until there is none. */
const addingRows =
  (choose: (path: DualPath, last: number) => number | undefined): Rule =>
  (y, A) => {
    const path = new DualPath(y, A);
    for (let row = choose(path, -1); row !== undefined; row = choose(path, row)) {
      path.active.push(row);
      path.stepBack("activate", [row]);
    }
    return path.steps;
  };

const meyer = addingRows(({ A, point }) => mostViolated(A, point));

const wilhelmsen = addingRows(({ A, point }, last) => {
  const violated = violatedRows(A, point);
  return violated.find((row) => row > last) ?? violated[0];
});

/** The same rule on the cone's own edges, the columns of −A⁻¹. Taking an edge in releases its row. */
const meyerOnEdges: Rule = (y, A) => {
  const inverse = y.map((_, j) => leastSquares(exactly(y.map((_, k) => Number(k === j))), A, [...A.keys()]));
  const edges = A.map((_, i) => inverse.map((line) => line[i].neg()));
  return meyer(y, edges).map(({ event, rows, point: polar }) => ({
    event: { activate: "release", release: "activate" }[event] ?? event,
    rows,
    point: plus(y, -1, polar),
    multipliers: leastSquares(polar, A, [...A.keys()]),
  }));
};

/** Murty and Fathi: the nearest point of the cone of the polar part and one row, plus the critical rows' span. */
function reduceDistance({ y, A, point, multipliers }: DualPath, row: number, critical: number[]): Vector {
  const generators = [...A, plus(y, -1, point)];
  const onRay = leastSquares(y, A, [...critical, row]);
  if (multipliers.every((value, i) => value.equals(0) || critical.includes(i))) return onRay;
  const onPlane = leastSquares(y, generators, [...critical, row, A.length]);
  const ofPolar = onPlane[A.length];
  return ofPolar.lt(0) ? onRay : plus(onPlane.slice(0, -1), ofPolar, multipliers);
}

const criticalIndex: Rule = (y, A) => {
  const path = new DualPath(y, A);
  const critical: number[] = [];
  for (let onProjectionFace = true; ;) {
    const violated = violatedRows(A, path.point);
    const isCritical = violated.length === 1;
    const outside = violated.filter((row) => !path.active.includes(row));
    const row = isCritical ? violated[0] : mostViolated(A, path.point, outside);
    if (row !== undefined) {
      path.record(isCritical ? "reduce-size" : "reduce-distance", [row], reduceDistance(path, row, critical));
      if (!path.active.includes(row)) path.active.push(row);
      if (isCritical) critical.push(row);
    } else if (onProjectionFace) return path.steps;
    else path.stepBack("block", path.active, critical);
    onProjectionFace = row === undefined;
  }
};

/** From a point of the cone on the face of `active`. Of rows that block at once, the most violated is held. */
function pshenichnyDanilin(y: Vector, A: Vector[], active: number[], point = zeros(y)): Worked[] {
  const path = [{ event: "start", rows: [], point, multipliers: leastSquares(y, A, active) }];
  for (let change = { event: "block", rows: active }; ;) {
    const multipliers = leastSquares(y, A, active);
    const goal = residual(y, A, multipliers);
    const tightAt = (i: number) => dot(A[i], point).div(dot(A[i], plus(point, -1, goal)));
    const violated = violatedRows(A, goal);
    const first = violated.filter((i) => violated.every((other) => tightAt(i).lte(tightAt(other))));
    const blocking = mostViolated(A, goal, first);
    point = between(point, blocking === undefined ? fraction(1) : tightAt(blocking), goal);
    path.push({ ...change, point, multipliers });
    const row = blocking ?? mostNegative(A, multipliers);
    if (row === undefined) return path;
    active = row === blocking ? [...active, row] : active.filter((i) => i !== row);
    change = { event: row === blocking ? "activate" : "release", rows: [row] };
  }
}

/** Returns the events, so that a test can show that its cases reach every branch of the rule. */
function expectPath(y: number[], A: number[][], options: ProjectOptions, rule: Rule): string[] {
  const path = [...steps(y, cones.inequalities(A), options)];
  const worked = rule(exactly(y), A.map(exactly));
  const label = ({ event, rows }) => `${event} ${rows.toSorted()}`;
  expect(path.map(label)).toEqual(worked.map(label));
  path.forEach(({ point, multipliers }, k) => {
    expect(relativeError(point, rounded(worked[k].point), y)).toBeLessThan(1e-11);
    expect(relativeError(multipliers, rounded(worked[k].multipliers), y)).toBeLessThan(1e-11);
  });
  return path.map(({ event }) => event);
}

/** The rows lean towards y, so that most are violated at first and some must be released later. */
function crowdedCase(rowCount: number, seed: number) {
  const [y, ...rows] = wholeMatrix(rowCount + 1, 6, seed);
  return { y, A: rows.map((row) => row.map((entry, j) => entry + Math.round(y[j] / 2))) };
}

const SEEDS = [1, 2, 3, 4, 5, 6];

test.each<[ProjectOptions, number, Rule, string[]]>([
  [{ algorithm: "meyer" }, 12, meyer, ["activate", "release"]],
  [{ algorithm: "meyer", formulation: "primal" }, 6, meyerOnEdges, ["release"]],
  [{ algorithm: "wilhelmsen" }, 12, wilhelmsen, ["activate", "release"]],
  [{ algorithm: "critical-index" }, 6, criticalIndex, ["block", "reduce-distance", "reduce-size", "release"]],
  [
    { algorithm: "pshenichny-danilin" },
    6,
    (y, A) => pshenichnyDanilin(y, A, [...A.keys()]),
    ["activate", "block", "release"],
  ],
  [
    { algorithm: "pshenichny-danilin", start: "empty" },
    9,
    (y, A) => pshenichnyDanilin(y, A, []),
    ["activate", "block", "release"],
  ],
])("%j takes the steps of its rule on %d rows", (options, rowCount, rule, expected) => {
  const events = SEEDS.map((seed) => crowdedCase(rowCount, seed)).flatMap(({ y, A }) =>
    expectPath(y, A, options, rule),
  );
  for (const event of expected) expect(events).toContain(event);
});

test.each([
  [
    "the plane's nearest point would need the polar part negative",
    [2, -8, -5],
    [
      [-2, -2, 2],
      [2, -3, -6],
      [-1, -3, -3],
    ],
  ],
  [
    "the polar part lies along the critical rows",
    [-8, 2, 2],
    [
      [0, -3, 0],
      [-3, 6, 2],
      [3, 3, 1],
    ],
  ],
])("critical-index projects onto the row's ray alone if %s", (_, y, A) => {
  expectPath(y, A, { algorithm: "critical-index" }, criticalIndex);
});

describe("pshenichny-danilin from a warm start", () => {
  // The driver centres y, which moves the apex unless y is centred already.
  const y = [9, -4, 7, 1, 13, -13];
  const A = cones.shape("increasing", 6).toArray();
  const point = [0, 0, 1, 3, 7, 12];

  test.each([
    ["at its point, which is in the cone and on its face", { point, active: [0] }, point],
    ["at the apex, if the point is off its face", { point, active: [1] }, y.map(() => 0)],
    ["at the apex, if it is outside the cone", { point: point.with(5, 6), active: [0] }, y.map(() => 0)],
  ])("begins %s", (_, start, first) => {
    expectPath(y, A, { algorithm: "pshenichny-danilin", start }, (y, A) =>
      pshenichnyDanilin(y, A, start.active, exactly(first)),
    );
  });
});

test.each(["empty", "full"] as const)(
  "mixed-basis from the start %s projects a point that walks straight to y, and pivots on the walls",
  (start) => {
    for (const { y, A } of SEEDS.map((seed) => crowdedCase(6, seed))) {
      const path = [...steps(y, cones.inequalities(A), { algorithm: "mixed-basis", start })];
      expect(path[0].active.length).toBe(start === "full" ? A.length : 0);
      const walkerAt = ({ point, multipliers }) =>
        y.map((_, j) => A.reduce((sum, row, i) => sum + multipliers[i] * row[j], point[j]));
      const origin = walkerAt(path[0]);
      for (const step of path) {
        const onLine = y.map((value, j) => value + step.details.remaining * (origin[j] - value));
        expect(relativeError(walkerAt(step), onLine, y)).toBeLessThan(1e-11);
        A.forEach((row, i) => {
          const slack = -row.reduce((sum, entry, j) => sum + entry * step.point[j], 0);
          // The KKT conditions ask that the lesser of the two be 0. On a wall, both are.
          expect(Math.min(slack, step.multipliers[i])).toBeCloseTo(0, 8);
          if (step.rows.includes(i)) expect(Math.max(slack, step.multipliers[i])).toBeCloseTo(0, 8);
        });
      }
    }
  },
);
