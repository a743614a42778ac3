import { describe, expect, test } from "vitest";
import { type Shape, SHAPE_SIGNS, SHAPES } from "../../cones/shape.js";
import { ConeRegressionError, type ErrorCode } from "../../input/error.js";
import { relativeError } from "../../testing/enumerate.js";
import { expectRefusal, expectWithin, noisyCurve, UNIT_CHANGES } from "../../testing/models.js";
import { fit, type FitOptions } from "./fit.js";

function turned(shape: Shape, slopeBy: number, curvatureBy: number): Shape {
  const { slope, curvature } = SHAPE_SIGNS[shape];
  return SHAPES.filter(
    (other) =>
      SHAPE_SIGNS[other].slope === slope * slopeBy &&
      SHAPE_SIGNS[other].curvature === curvature * curvatureBy,
  )[0];
}

describe.each(SHAPES)("for the %s shape", (shape) => {
  // The largest reaches the block methods of both the sort and the solvers.
  const problems = [5, 12, 30, 60, 1500].map((n, seed) => {
    const data = noisyCurve(shape, n, seed + 1);
    return { ...data, curve: fit(data.x, data.y, { shape, weights: data.weights }) };
  });

  test.each(UNIT_CHANGES)("%s changes the fit only as the mathematics says", (_, changeX, factor, offset) => {
    for (const { x, y, weights, curve } of problems) {
      if (!x.every((at) => Number.isFinite(changeX(at)))) continue;
      const changed = fit(
        x.map(changeX),
        y.map((value) => value * factor + offset),
        { shape, weights },
      );
      expect(changed.status).toBe("optimal");
      expect(Math.max(...Object.values(changed.certificate))).toBeLessThan(1e-12);
      expectWithin(
        changed.fitted.map((value) => (value - offset) / factor),
        curve.fitted,
        y,
      );
      expect(changed.predict(x.map(changeX))).toEqual(changed.fitted);
    }
  });

  test("the scale of the weights does not matter, and a weight of 3 is three rows", () => {
    for (const { x, y, weights, curve } of problems) {
      for (const factor of [1e-300, 7, 1e305]) {
        expectWithin(
          fit(x, y, { shape, weights: weights.map((weight) => weight * factor) }).fitted,
          curve.fitted,
          y,
        );
      }
      const repeated = fit([...x, x[0], x[0]], [...y, y[0], y[0]], { shape });
      const weighted = fit(x, y, { shape, weights: x.map((_, i) => (i === 0 ? 3 : 1)) });
      expectWithin(repeated.fitted.subarray(0, x.length), weighted.fitted, y);
      expect(repeated.sse / weighted.sse).toBeCloseTo(1, 10);
    }
  });

  test("reordering the rows, or reflecting x or y, does the same to the fit", () => {
    for (const { x, y, weights, curve } of problems) {
      const order = [...x.keys()].sort((a, b) => y[a] - y[b]);
      const inOrder = (values: ArrayLike<number>) => order.map((row) => values[row]);
      expectWithin(
        fit(inOrder(x), inOrder(y), { shape, weights: inOrder(weights) }).fitted,
        inOrder(curve.fitted),
        y,
      );
      const negated = (values: ArrayLike<number>) => Array.from(values, (value) => -value);
      expectWithin(fit(negated(x), y, { shape: turned(shape, -1, 1), weights }).fitted, curve.fitted, y);
      expectWithin(
        fit(x, negated(y), { shape: turned(shape, -1, -1), weights }).fitted,
        negated(curve.fitted),
        y,
      );
    }
  });

  test("data that has the shape already is left as it is", () => {
    for (const { x, y, curve } of problems) {
      const again = fit(x, curve.fitted, { shape });
      expect(relativeError(again.fitted, curve.fitted, y)).toBeLessThan(1e-13);
    }
  });

  test("the parts of the result agree with one another", () => {
    for (const { x, y, weights, curve } of problems) {
      const distinct = [...new Set(x)].sort((a, b) => a - b);
      const sorted = fit(distinct, y.slice(0, distinct.length), {
        shape,
        weights: weights.slice(0, distinct.length),
      });
      for (const [result, at] of [
        [curve, x],
        [sorted, distinct],
      ] as const) {
        expect(result.predict(at)).toEqual(result.fitted);
        expect(result.residuals).toEqual(result.fitted.map((value, i) => y[i] - value));
        const sse = result.residuals.reduce((sum, residual, i) => sum + weights[i] * residual ** 2, 0);
        expect(result.sse).toBeCloseTo(sse, 9);
        expect(result.predict(result.knots.x)).toEqual(result.knots.y);
        expect([result.knots.x[0], result.knots.x.at(-1)]).toEqual([distinct[0], distinct.at(-1)]);
      }
    }
  });

  test("a row of weight 0 is ignored, however wild, and gets the curve's value", () => {
    for (const { x, y, weights, curve } of problems) {
      const extra = [-1e4, 0.5, x[0], 1e4];
      const padded = fit([...x, ...extra], [...y, 1e300, -1e300, 5, 0], {
        shape,
        weights: [...weights, 0, 0, 0, 0],
      });
      expect([...padded.fitted]).toEqual([...curve.fitted, ...curve.predict(extra)]);
      expect([padded.knots, padded.sse]).toEqual([curve.knots, curve.sse]);
    }
  });

  test("inputs are neither changed nor shared, and the same call gives the same bits", () => {
    const { x, y, weights } = problems[4];
    const rising = x.map((_, i) => i);
    const { slope, curvature } = SHAPE_SIGNS[shape];
    const shaped = rising.map((at) => slope * 1e4 * at + curvature * at * at);
    for (const vectors of [
      [x, y, weights],
      [rising, y, weights],
      [rising, shaped, weights],
    ]) {
      const typed = vectors.map((values) => Float64Array.from(values));
      const first = fit(typed[0], typed[1], { shape, weights: typed[2] });
      expect(typed.map((values) => [...values])).toEqual(vectors);
      for (const values of typed) values.fill(NaN);
      fit(y, x, { shape });
      expect(fit(vectors[0], vectors[1], { shape, weights: vectors[2] })).toEqual(first);
    }
  });

  test("one or two distinct x and constant y are fitted normally", () => {
    const single = fit([2, 2, 2], [1, 2, 6], { shape });
    expect([...single.fitted, single.predict(-9), single.sse, single.degreesOfFreedom]).toEqual([
      3, 3, 3, 3, 14, 1,
    ]);
    expect([...fit([5], [7], { shape }).fitted]).toEqual([7]);
    expect([...fit([0, 1], [1, 3], { shape }).fitted]).toEqual(
      SHAPE_SIGNS[shape].slope < 0 ? [2, 2] : [1, 3],
    );
    for (const level of [0, 0.1, -1e308, 5e-324]) {
      const { x, weights } = problems[4];
      const curve = fit(
        x,
        x.map(() => level),
        { shape, weights },
      );
      expect([new Set(curve.fitted), curve.sse, curve.knots.x.length]).toEqual([new Set([level]), 0, 2]);
      expect(Object.values(curve.certificate)).toEqual([0, 0, 0, 0]);
    }
  });
});

test("tied x are pooled", () => {
  const curve = fit([0, 1, 1, 2, 3], [0, 0, 1, 0, 1], { shape: "increasing" });
  expect(relativeError(curve.fitted, [0, 1 / 3, 1 / 3, 1 / 3, 1], [0, 1])).toBeLessThan(1e-15);
  expect([...fit([-0, 0], [1, 5], { shape: "convex", weights: [3, 1] }).fitted]).toEqual([2, 2]);
});

test("adding a straight line to y adds it to a concave fit", () => {
  const { x, y } = noisyCurve("concave", 400, 1);
  const tilted = fit(
    x,
    y.map((value, i) => value + 3 * x[i]),
    { shape: "concave" },
  );
  expectWithin(
    tilted.fitted.map((value, i) => value - 3 * x[i]),
    fit(x, y, { shape: "concave" }).fitted,
    y,
  );
});

test("any array-like of numbers will do", () => {
  const y = { length: 3, 0: 1, 1: 3, 2: 2 };
  const curve = fit(Int8Array.of(1, 2, 3), y, { shape: "increasing", weights: Float32Array.of(1, 1, 1) });
  expect(curve.fitted).toEqual(Float64Array.of(1, 2.5, 2.5));
});

test("x over hundreds of orders of magnitude is sorted correctly", () => {
  const ranks = Array.from({ length: 5000 }, (_, i) => ((i * 2003) % 5000) - 2500);
  const x = ranks.map((rank) => Math.sign(rank) * 10 ** (Math.abs(rank) / 4.2 - 290));
  expect([...fit(x, ranks, { shape: "increasing" }).fitted]).toEqual(ranks);
});

describe("prediction", () => {
  const [x, y] = [
    [0, 1, 3],
    [0, 4, 6],
  ];

  test("is linear between knots, level beyond a monotone fit, and carries a curved fit's end pieces on", () => {
    const at = [-1, 0.5, 2, 5];
    expect([...fit(x, y, { shape: "increasing" }).predict(at)]).toEqual([0, 2, 5, 6]);
    expect([...fit(x, y, { shape: "increasing-concave" }).predict(at)]).toEqual([-4, 2, 5, 8]);
    expect(fit(x, y, { shape: "concave" }).predict(2)).toBe(5);
    expect(fit(x, y, { shape: "concave" }).predict([])).toEqual(new Float64Array(0));
  });

  test("beyond the data gives NaN or an error, as the fit or the call chooses", () => {
    const curve = fit(x, y, { shape: "concave", extrapolate: "nan" });
    expect([...curve.predict([-1, 0, 3, 4])]).toEqual([NaN, 0, 6, NaN]);
    expect(curve.predict(4, { extrapolate: "extend" })).toBe(7);
    expectRefusal(
      () => curve.predict([3, 4], { extrapolate: "error" }),
      "out-of-range",
      "x[1] is 4, but the data runs from 0 to 3",
    );
  });

  test("refuses bad input, and leaves good input alone", () => {
    const curve = fit(x, y, { shape: "concave" });
    expectRefusal(() => curve.predict(NaN), "not-finite", "x is NaN");
    expectRefusal(() => curve.predict([1, "2"] as never), "not-a-number", 'x[1] is "2"');
    expectRefusal(
      () => curve.predict(1, { extrapolate: "clip" } as never),
      "unknown-choice",
      '"extend", "nan", "error"',
    );
    expectRefusal(() => curve.predict(1, { clip: true } as never), "unknown-option", '"clip"');
    const at = Float64Array.of(2);
    expect([curve.predict(at)[0], at[0]]).toEqual([5, 2]);
  });
});

describe("bad input is refused", () => {
  const good = [1, 2, 3, 4];
  const shape = "concave";

  test.each([NaN, Infinity, -Infinity])("%d at any place of any argument, typed or not", (value) => {
    for (const name of ["x", "y", "weights"]) {
      for (const index of good.keys()) {
        const plain = good.map((entry, i) => (i === index ? value : entry));
        for (const values of [plain, Float64Array.from(plain)]) {
          const { x, y, weights } = { x: good, y: good, weights: good, [name]: values };
          expectRefusal(() => fit(x, y, { shape, weights }), "not-finite", `${name}[${index}] is ${value}`);
        }
      }
    }
  });

  test.each<[string, ErrorCode, unknown, unknown, unknown]>([
    ["y[1] is null", "not-a-number", good, [1, null, 3, 4], { shape }],
    ['x[2] is "3"', "not-a-number", [1, 2, "3", 4], good, { shape }],
    ["y[0] is undefined", "not-a-number", good, new Array(4), { shape }],
    ['x is "1234"', "not-a-vector", "1234", good, { shape }],
    ["weights[2] is -1", "invalid-weight", good, good, { shape, weights: [1, 1, -1, 1] }],
    ["All weights are 0", "no-data", good, good, { shape, weights: [0, 0, 0, 0] }],
    ["x is empty", "no-data", [], [], { shape }],
    ["y has 1 values, but x has 4", "length-mismatch", good, [1], { shape }],
    ["weights has 2 values", "length-mismatch", good, good, { shape, weights: [1, 1] }],
    ['shape is "wavy", but must be one of "increasing", ', "unknown-choice", good, good, { shape: "wavy" }],
    ["shape is undefined", "unknown-choice", good, good, undefined],
    ['The options of fit are "concave"', "invalid-value", good, good, shape],
    [
      'no option "weight". Its options are "shape", "weights"',
      "unknown-option",
      good,
      good,
      { shape, weight: good },
    ],
    ["Scale y down", "out-of-range", good, [-1.7e308, -1.7e308, 1.7e308, 1.7e308], { shape }],
  ])("%s", (message, code, x, y, options) => {
    const call = () => fit(x as number[], y as number[], options as FitOptions);
    expectRefusal(call, code, message);
    expect(call).toThrow(ConeRegressionError);
  });
});
