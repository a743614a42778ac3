// The last solve is refined on the active rows, which hides a wrong step before it. So these watch the steps.
import { afterEach, expect, test, vi } from "vitest";
import { solveQuadraticProgram } from "../../index.js";
import { relativeError } from "../../testing/enumerate.js";
import {
  argmax,
  dot,
  exactly,
  plus,
  residual,
  rounded,
  solve,
  type Vector,
  wholeMatrix,
  zeros,
} from "../../testing/fractions.js";
import { ActiveBasis } from "./active-basis.js";

afterEach(() => vi.restoreAllMocks());

const identity = (y: number[]) => y.map((_, i) => y.map((_, j) => Number(i === j)));

/** The published method in exact fractions, for the nearest point to y with Ax ≤ b. */
function worked(y: Vector, A: Vector[], b: Vector) {
  const entered: number[] = [];
  /** Each row's place among the active ones as it left. */
  const left: number[] = [];
  const active: number[] = [];
  let multipliers = zeros(A);
  for (;;) {
    const point = residual(y, A, multipliers);
    const excess = (i: number) => dot(A[i], point).sub(b[i]);
    const row = argmax(
      [...A.keys()].filter((i) => excess(i).gt(0)),
      (i) => Number(excess(i)) / rounded(A[i]).reduce((sum, entry) => sum + Math.abs(entry), 0),
    );
    if (row === undefined) return { entered, left, point };
    entered.push(row);

    while (!active.includes(row)) {
      // As the row's multiplier rises by 1, those of the active rows fall by their shares in it.
      const gram = active.map((i) => active.map((j) => dot(A[i], A[j])));
      const shares = solve(
        gram,
        active.map((i) => dot(A[i], A[row])),
      );
      const rates = exactly(A.map((_, i) => Number(i === row)));
      active.forEach((i, k) => (rates[i] = shares[k].neg()));
      const slope = dot(A[row], residual(zeros(y), A, rates)).neg();
      const toGo = dot(A[row], residual(y, A, multipliers)).sub(b[row]);
      const zeroAt = (i: number) => multipliers[i].div(rates[i].neg());
      const leaving = argmax(
        active.filter((i) => rates[i].lt(0) && zeroAt(i).mul(slope).lt(toGo)),
        (i) => -Number(zeroAt(i)),
      );
      multipliers = plus(multipliers, leaving === undefined ? toGo.div(slope) : zeroAt(leaving), rates);
      if (leaving === undefined) active.push(row);
      else {
        left.push(active.indexOf(leaving));
        active.splice(active.indexOf(leaving), 1);
      }
    }
  }
}

test("rows enter and leave as they do in exact fractions", () => {
  let releases = 0;
  for (let seed = 1; seed <= 12; seed++) {
    const [y, ...A] = wholeMatrix(15, 4, seed);
    // The origin is feasible, and y is far outside.
    const b = wholeMatrix(1, A.length, 100 + seed)[0].map((limit) => 31 + limit);
    const add = vi.spyOn(ActiveBasis.prototype, "add");
    const remove = vi.spyOn(ActiveBasis.prototype, "remove");
    const costs = y.map((value) => -value);
    const { solution } = solveQuadraticProgram(identity(y), costs, { A, b });

    const { entered, left, point } = worked(exactly(y), A.map(exactly), exactly(b));
    expect(add.mock.calls.map(([row]) => row)).toEqual(entered);
    expect(remove.mock.calls.map(([position]) => position)).toEqual(left);
    expect(relativeError(solution, rounded(point), y)).toBeLessThan(1e-15);
    releases += left.length;
    vi.restoreAllMocks();
  }
  expect(releases).toBeGreaterThan(10);
});

test("refinement finds every digit at a condition number of 5e13", () => {
  const Q = [
    [4e13 + 1, -2e13],
    [-2e13, 1e13 + 1],
  ];
  const { status, solution } = solveQuadraticProgram(Q, [12e13 + 3, -6e13]);
  expect(status).toBe("optimal");
  expect(relativeError(solution, [-3, 0], [-3, 0])).toBeLessThan(1e-15);
});

test("refinement keeps small multipliers' digits beside a large Hessian", () => {
  const Q = [
    [4e9 + 1, 4e9],
    [4e9, 4e9 + 1],
  ];
  const { solution } = solveQuadraticProgram(Q, [-4e9 - 3, -4e9 + 2], { A: [[1, 0]], b: [3] });
  expect(relativeError(solution, [3, -2], [3, -2])).toBeLessThan(1e-15);
});

test("refinement releases a row that the steps have wrongly kept", () => {
  // Row 0 enters first, and must leave as row 1 enters. With no shares, its multiplier never falls.
  const A = [
    [1, 0],
    [4, 3],
  ];
  vi.spyOn(ActiveBasis.prototype, "shares").mockImplementation(function () {
    return new Float64Array(this.members.length);
  });
  const remove = vi.spyOn(ActiveBasis.prototype, "remove");
  const { solution } = solveQuadraticProgram(identity([0, 0]), [0, 0], { A, b: [-15, -100] });
  expect(remove.mock.calls).toEqual([[0]]);
  expect(relativeError(solution, [-16, -12], [0, 16])).toBeLessThan(1e-15);
});

test("an answer that refinement cannot settle is stalled", () => {
  const { solve } = ActiveBasis.prototype;
  // Small enough for the certificate to pass.
  let error = 2e-10;
  vi.spyOn(ActiveBasis.prototype, "solve").mockImplementation(function (...equations) {
    const { point, multipliers } = solve.apply(this, equations);
    return { point: point.map((value) => value + (error = -error)), multipliers };
  });
  expect(solveQuadraticProgram([[1]], [1]).status).toBe("stalled");
});

test("a conflict names no active row that has no part in it", () => {
  const A = [
    [1, 0],
    [0, 1],
    [0, -1],
  ];
  expect(() => solveQuadraticProgram(identity([0, 0]), [-9, -5], { A, b: [0, 0, -1] })).toThrow(
    /infeasible: row [12] of A and row [12] of A cannot/,
  );
});
