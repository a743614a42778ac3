import { describe, expect, test } from "vitest";
import { type IntersectionStep, projectOntoIntersection } from "./intersection.js";

const disc = (x: number, y: number) => (v: Float64Array) => {
  const distance = Math.max(1, Math.hypot(v[0] - x, v[1] - y));
  return [x + (v[0] - x) / distance, y + (v[1] - y) / distance];
};
const below =
  (a: number, b: number, bound = 0) =>
  (v: Float64Array) => {
    const excess = Math.max(0, a * v[0] + b * v[1] - bound) / (a * a + b * b);
    return [v[0] - excess * a, v[1] - excess * b];
  };

describe("projectOntoIntersection", () => {
  test("finds the corner of a lens of two discs", () => {
    const { point, status, corrections } = projectOntoIntersection([0.2, 3], [disc(0, 0), disc(1, 0)]);
    expect(status).toBe("settled");
    expect(point[0]).toBeCloseTo(0.5, 8);
    expect(point[1]).toBeCloseTo(Math.sqrt(3) / 2, 8);
    expect(point[1] + corrections[0][1] + corrections[1][1]).toBeCloseTo(3, 12);
  });

  test("goes on past the point of the intersection at which plain alternation stops", () => {
    const steps: IntersectionStep[] = [];
    const { point } = projectOntoIntersection([2, 1], [below(0, 1), below(1, 1)], {
      onStep: (step) => steps.push(step),
    });
    expect(steps[1]).toEqual({
      iteration: 1,
      set: 1,
      corrected: Float64Array.of(2, 0),
      point: Float64Array.of(1, -1),
    });
    expect([...point]).toEqual([0.5, -0.5]);
  });

  test("is not fooled by a point that ends many sweeps in one place while the corrections change", () => {
    const box = (v: Float64Array) => [Math.min(10, Math.max(3, v[0])), Math.min(4, Math.max(0, v[1]))];
    const ends: string[] = [];
    const { point } = projectOntoIntersection([-49, 50], [below(-1, -1, -10), box], {
      onStep: (step) => step.set === 1 && ends.push(step.point.join()),
    });
    expect(new Set(ends.slice(0, 20))).toEqual(new Set(["3,4"]));
    expect(point[0]).toBeCloseTo(6, 7);
    expect(point[1]).toBeCloseTo(4, 7);
  });

  test("stops at the first sweep in which no move exceeds the tolerance's share of the change from y", () => {
    const y = [0.2, 3];
    const largest = (a, b) => Math.max(Math.abs(a[0] - b[0]), Math.abs(a[1] - b[1]));
    const points = [y];
    // The last set holds every iterate, so a sweep's last move is always 0.
    const { iterations } = projectOntoIntersection(y, [disc(0, 0), disc(1, 0), below(0, 1, 9)], {
      tolerance: 1e-3,
      onStep: ({ point }) => {
        points.push([...point]);
        // It is the caller's copy.
        point.fill(NaN);
      },
    });
    const settled = Array.from({ length: iterations }, (_, sweep) =>
      [0, 1, 2].every(
        (set) =>
          largest(points[3 * sweep + set], points[3 * sweep + set + 1]) <=
          1e-3 * largest(points[3 * sweep + 3], y),
      ),
    );
    expect(settled.indexOf(true)).toBe(iterations - 1);
  });

  test("settles where the sets differ only in the last digit", () => {
    const sets = [() => [1], () => [1 + Number.EPSILON]];
    expect(projectOntoIntersection([1], sets)).toMatchObject({ status: "settled", iterations: 1 });
  });

  test.each([1e-200, 1e200])("works in units of %d", (unit) => {
    const { point, status } = projectOntoIntersection([2 * unit, 3 * unit], [below(0, 1), below(1, 1)]);
    expect(status).toBe("settled");
    expect(point[0] / unit).toBeCloseTo(0, 8);
  });

  test("sets with no common point run to a limit and show their gap", () => {
    const sets = [disc(0, 0), disc(5, 0)];
    expect(projectOntoIntersection([2, 0], sets, { maxIterations: 50 })).toMatchObject({
      status: "iteration-limit",
      iterations: 50,
      lastMove: 3,
    });
    expect(projectOntoIntersection([2, 0], sets, { timeLimitMs: 1e-9 }).status).toBe("time-limit");
  });

  test("leaves y alone, with no sets or with a projection that works in place", () => {
    const y = Float64Array.of(1, -2);
    expect(projectOntoIntersection(y, [])).toMatchObject({ point: y, status: "settled" });
    expect([...projectOntoIntersection(y, [(v) => v.fill(0, 0, 1)]).corrections[0]]).toEqual([1, 0]);
    expect([...y]).toEqual([1, -2]);
  });

  test.each<[unknown, unknown, unknown, string]>([
    [[], [], {}, "y is empty"],
    [[1, NaN], [], {}, "y[1] is NaN"],
    [[1], disc(0, 0), {}, "projections is a function, but must be an array"],
    [[1], [3], {}, "projections[0] is 3, but must be a function"],
    [[1], [() => undefined], {}, "projections[0](point) is undefined"],
    [[1], [() => [NaN]], {}, "projections[0](point)[0] is NaN"],
    [[1], [() => [1, 2]], {}, "projections[0](point) has 2 values, but y has 1"],
    [[1], [], { tol: 1 }, 'no option "tol"'],
    [[1], [], { maxIterations: 0 }, "maxIterations is 0"],
    [[1], [], { onStep: 1 }, "onStep is 1"],
  ])("refuses bad input %# and names the cause", (y, projections, options, message) => {
    expect(() => projectOntoIntersection(y as never, projections as never, options as never)).toThrow(
      message,
    );
  });
});
