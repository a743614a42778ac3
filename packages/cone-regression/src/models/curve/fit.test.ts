import { fraction, type Fraction } from "mathjs";
import { describe, expect, test } from "vitest";
import { type Shape, SHAPE_SIGNS, SHAPES } from "../../cones/shape.js";
import {
  curveCase,
  type Recipe,
  shareOfPromise,
  SPACINGS,
  TRENDS,
  WEIGHTINGS,
} from "../../testing/curve-cases.js";
import { projectByEnumeration, relativeError } from "../../testing/enumerate.js";
import { seededUniform } from "../../testing/random-cones.js";
import { wideFit } from "../../testing/wide-fit.js";
import { fit } from "./fit.js";

/** The shape's definition as Av ≤ 0. On whole x the entries are whole, and so exact. */
function rowsOf(shape: Shape, x: number[]): number[][] {
  const { slope, curvature } = SHAPE_SIGNS[shape];
  const row = (from: number, entries: number[]) => x.map((_, j) => entries[j - from] ?? 0);
  const slopes = x.slice(1).map((_, i) => row(i, [slope, -slope]));
  const bends = x.slice(2).map((last, i) => {
    const entries = [x[i + 1] - last, last - x[i], x[i] - x[i + 1]];
    return row(
      i,
      entries.map((entry) => curvature * entry),
    );
  });
  return [...(slope ? slopes : []), ...(curvature ? bends : [])];
}

function smallProblems(count: number, largest: number, seed: number) {
  const uniform = seededUniform(seed);
  const integer = (below: number) => Math.floor(uniform() * below);
  return Array.from({ length: count }, (_, k) => {
    let at = integer(9) - 4;
    const x = Array.from({ length: 2 + (k % (largest - 1)) }, () => (at += 1 + integer(5)));
    return { x, y: x.map(() => integer(7) - 3), weights: x.map(() => 1 + integer(4)), uniform };
  });
}

const sum = (terms: Fraction[]) => terms.reduce((total, term) => total.add(term), fraction(0));

/** The generators of a shape's cone on x: those that may take either sign, and those that must not be negative. */
function generatorsOf(shape: Shape, x: number[]): { free: number[][]; edges: number[][] } {
  const { slope, curvature } = SHAPE_SIGNS[shape];
  const ones = x.map(() => 1);
  if (curvature === 0)
    return { free: [ones], edges: x.slice(1).map((knot) => x.map((at) => (at >= knot ? slope : 0))) };
  const side = slope * curvature || 1;
  const hinges = x.map((knot) => x.map((at) => curvature * Math.max(0, side * (at - knot))));
  return { free: slope ? [ones] : [ones, x], edges: hinges };
}

/** The least-squares fit on some independent columns, by Gram–Schmidt in fractions. */
function regress(
  columns: number[][],
  y: number[],
  dot: (a: Fraction[], b: Fraction[]) => Fraction,
): Fraction[] {
  const basis: Fraction[][] = [];
  const remainder = (values: number[]) =>
    basis.reduce(
      (rest, axis) => {
        const along = dot(rest, axis).div(dot(axis, axis));
        return rest.map((entry, i) => entry.sub(along.mul(axis[i])));
      },
      values.map((value) => fraction(value)),
    );
  for (const column of columns) basis.push(remainder(column));
  return remainder(y).map((residual, i) => fraction(y[i]).sub(residual));
}

describe.each(SHAPES)("the %s fit", (shape) => {
  test("meets the conditions for optimality exactly, in fractions, on the knots that it reports", () => {
    for (const { x, y, weights } of smallProblems(44, 12, 1)) {
      const curve = fit(x, y, { shape, weights });
      const dot = (a: Fraction[], b: Fraction[]) => sum(a.map((entry, i) => entry.mul(b[i]).mul(weights[i])));
      const exactly = (values: number[]) => values.map((value) => fraction(value));
      const { slope, curvature } = SHAPE_SIGNS[shape];
      const { free, edges } = generatorsOf(shape, x);
      const used = edges.filter((edge, k) => {
        if (curvature === 0) return curve.fitted[k] !== curve.fitted[k + 1];
        if (k > 0 && k < x.length - 1) return curve.knots.x.includes(x[k]);
        return slope !== 0 && edge.some(Boolean) && curve.fitted[k] !== curve.fitted[k === 0 ? 1 : k - 1];
      });
      const exact = regress([...free, ...used], y, dot);
      const residuals = exact.map((value, i) => fraction(y[i]).sub(value));

      for (const row of rowsOf(shape, x)) expect(sum(row.map((a, i) => exact[i].mul(a))).lte(0)).toBe(true);
      for (const edge of edges) expect(dot(residuals, exactly(edge)).lte(0)).toBe(true);
      expect(relativeError(curve.fitted, exact.map(Number), y)).toBeLessThan(1e-14);
      expect(curve.sse).toBeCloseTo(Number(dot(residuals, residuals)), 11);
      expect(curve.degreesOfFreedom).toBe(free.length + used.length);
    }
  });

  test("and its large-scale oracle both agree with the enumeration of active sets, for weights from 1e-6 to 1e6", () => {
    const { slope, curvature } = SHAPE_SIGNS[shape];
    for (const problem of smallProblems(60, slope && curvature ? 6 : 8, 2)) {
      const { x, uniform } = problem;
      const y = problem.y.map((value) => (uniform() < 0.5 ? value : value + uniform()));
      const weights = x.map(() => 10 ** (12 * uniform() - 6));
      const expected = projectByEnumeration(y, rowsOf(shape, x), weights);
      expect(relativeError(fit(x, y, { shape, weights }).fitted, expected, y)).toBeLessThan(1e-12);
      const wide = wideFit(shape, Float64Array.from(x), Float64Array.from(y), Float64Array.from(weights));
      expect(relativeError(wide, expected, y)).toBeLessThan(1e-14);
    }
  });

  test("is optimal on every mixture of hard spacings, weights, trends and noise", () => {
    const uniform = seededUniform(SHAPES.indexOf(shape));
    const pick = <Item>(items: Item[]) => items[Math.floor(uniform() * items.length)];
    const keyOf = <Table extends object>(table: Table) => pick(Object.keys(table) as (keyof Table)[]);
    for (let seed = 1; seed <= 100; seed++) {
      expectOptimal({
        shape,
        seed,
        n: Math.round(2 * 600 ** uniform()),
        trend: keyOf(TRENDS),
        spacing: keyOf(SPACINGS),
        weighting: keyOf(WEIGHTINGS),
        noise: pick([0, 1e-15, 1e-13, 1e-10, 1e-6, 1e-3, 1]),
        offset: pick([0, 0, 1e8]),
      });
    }
  });
});

function expectOptimal(recipe: Recipe) {
  const { shape, offset = 0 } = recipe;
  const { x, y, weights } = curveCase(recipe);
  const curve = fit(x, y, { shape, weights });
  const expected = wideFit(
    shape,
    x,
    y.map((value) => value - offset),
    weights,
    curve.knots.x,
  );
  const label = JSON.stringify(recipe);
  expect(curve.status, label).toBe("optimal");
  expect(
    shareOfPromise(
      curve.fitted,
      expected.map((value) => value + offset),
      y,
    ),
    label,
  ).toBeLessThanOrEqual(1);
  expect(Math.max(...Object.values(curve.certificate)), label).toBeLessThan(1e-9);
  return curve;
}

describe("at a million points the fit is within 1e-9 of the range of y", () => {
  const n = 1e6;
  // A range of 100 keeps 1e-9 of it above the spacing of doubles near 1e8.
  const everything = { spacing: "timestamps", weighting: "1e-6 to 1e6", offset: 1e8, scale: 100 } as const;

  test.each<[string, Recipe]>([
    [
      "random gaps and thousands of knots",
      { n, shape: "concave", trend: "arch", noise: 1e-7, spacing: "random" },
    ],
    ["weights from 1e-6 to 1e6", { n, shape: "convex", trend: "wave", noise: 0.1, weighting: "1e-6 to 1e6" }],
    [
      "timestamps, such weights and an offset of 1e8",
      { n, shape: "increasing-concave", trend: "arch", noise: 0.01, ...everything },
    ],
    ["the same for a monotone shape", { n, shape: "decreasing", trend: "wave", noise: 0.01, ...everything }],
  ])("with %s", (_, recipe) => void expectOptimal(recipe));

  test("where every point is a knot", () => {
    const { x, y, weights } = curveCase({
      n,
      shape: "concave",
      trend: "parabola",
      noise: 0,
      weighting: "1e-6 to 1e6",
    });
    const curve = fit(x, y, { shape: "concave", weights });
    expect([curve.status, curve.knots.x.length, curve.sse]).toEqual(["optimal", n, 0]);
  });

  test("where all but a few points are knots, and the answer is planted", () => {
    // Rows of A with multipliers of 1 are added to a curve that is straight just there. All of it is exact.
    const x = new Float64Array(n).map((_, i) => 1.7e12 + 1000 * i);
    const planted = x.map((_, i) => 1e8 - (i - n / 2) ** 2 - (i % 100_000 === 7 ? 1 : 0));
    const y = planted.map((value, i) => value + 1e6 * ([1, -2, 1][(i % 100_000) - 6] ?? 0));
    const curve = fit(x, y, { shape: "concave" });
    expect([curve.status, curve.knots.x.length]).toEqual(["optimal", n - 10]);
    expect(relativeError(curve.fitted, planted, y)).toBeLessThan(1e-14);
  });
});

test("weights too far apart for double precision still give the exact fit", () => {
  for (const shape of SHAPES) {
    for (const { x, y, uniform } of smallProblems(12, 5, 3)) {
      const weights = x.map(() => 10 ** (200 * uniform() - 100));
      const curve = fit(x, y, { shape, weights });
      expect(curve.status).toBe("optimal");
      expect(relativeError(curve.fitted, projectByEnumeration(y, rowsOf(shape, x), weights), y)).toBeLessThan(
        1e-12,
      );
    }
  }
});
