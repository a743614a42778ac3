import { expect, test } from "vitest";
import { fit, fitMonotone } from "../../index.js";
import { projectByEnumeration, relativeError } from "../../testing/enumerate.js";
import { pairRows, smallSample, worstOf } from "../../testing/order-cases.js";
import { seededUniform } from "../../testing/random-cones.js";

test.each([2, 3])("a fit in %i variables agrees with enumeration over all comparable pairs", (variables) => {
  const uniform = seededUniform(variables);
  for (let trial = 0; trial < 60; trial++) {
    const { y, weights } = smallSample(uniform, 4, trial % 2 ? 6 : 0);
    const signs = Array.from({ length: variables }, () => (uniform() < 0.5 ? 1 : -1));
    const points = y.map(() => signs.map(() => Math.floor(3 * uniform())));
    const pairs = points.flatMap((p, i) =>
      points.flatMap((q, j) =>
        i !== j && signs.every((sign, k) => sign * p[k] <= sign * q[k]) ? [[i, j]] : [],
      ),
    );
    const model = fitMonotone(points, y, {
      weights,
      shape: signs.map((sign) => (sign > 0 ? "increasing" : "decreasing")),
    });
    expect(relativeError(model.fitted, projectByEnumeration(y, pairRows(4, pairs), weights), y)).toBeLessThan(
      1e-14,
    );
    expect(worstOf(model.certificate)).toBeLessThan(1e-14);
  }
});

test("in one variable it is fit", () => {
  const { x, y, weights } = smallSample(seededUniform(1), 200, 1);
  const tied = x.map((value) => value % 50);
  const model = fitMonotone(
    tied.map((value) => [value]),
    y,
    { weights, shape: "decreasing" },
  );
  const curve = fit(tied, y, { weights, shape: "decreasing" });
  expect(relativeError(model.fitted, curve.fitted, y)).toBeLessThan(1e-14);
  expect([model.sse, model.degreesOfFreedom]).toEqual([
    expect.closeTo(curve.sse, 10),
    curve.degreesOfFreedom,
  ]);
});

test("predictions have the shape, and equal the fitted values, also at rows of weight 0", () => {
  const uniform = seededUniform(4);
  const points = Array.from({ length: 300 }, () => [uniform(), uniform()]);
  const y = points.map(([a, b]) => a - b + uniform());
  const weights = y.map((_, i) => i % 3);
  const model = fitMonotone(points, y, { weights, shape: ["increasing", "decreasing"] });
  expect(model.predict(points)).toEqual(model.fitted);
  for (let trial = 0; trial < 300; trial++) {
    const [a, b] = [2 * uniform() - 0.5, 2 * uniform() - 0.5];
    expect(model.predict([a + 0.1 * uniform(), b - 0.1 * uniform()])).toBeGreaterThanOrEqual(
      model.predict([a, b]),
    );
  }
});

test("bad input is refused by name", () => {
  expect(() => fitMonotone([1, 2] as never, [1, 2])).toThrow("points[0] is 1, but must be an array");
  expect(() => fitMonotone([[1], [2]], [1])).toThrow("y has 1 values, but points has 2");
  expect(() => fitMonotone([[1, 2]], [1], { shape: ["increasing"] })).toThrow("shape has 1 values");
  expect(() => fitMonotone([[1]], [1], { shape: "convex" as never })).toThrow('shape is "convex"');
  expect(() => fitMonotone([[1, 2]], [1]).predict([1])).toThrow("point has 1 values");
});
