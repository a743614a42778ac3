import { expect, test } from "vitest";
import { cones, project, steps } from "../../index.js";
import { DoubleDoubleVector } from "../../numeric/double-double.js";
import { projectByEnumeration, relativeError } from "../../testing/enumerate.js";
import { pairRows, smallSample, worstOf } from "../../testing/order-cases.js";
import { seededUniform } from "../../testing/random-cones.js";

const algorithm = "min-cut";

test.each([0, 1, 6])(
  "it agrees with enumeration on graphs with cycles, with weights over ±%i decades",
  (decades) => {
    const uniform = seededUniform(decades);
    for (let trial = 0; trial < 150; trial++) {
      const n = 1 + (trial % 7);
      const pairs = Array.from({ length: trial % 10 }, () => [0, 1].map(() => Math.floor(n * uniform())));
      const { y, weights } = smallSample(uniform, n, decades);
      const result = project(y, cones.order(n, pairs), { weights });
      expect(
        relativeError(result.point, projectByEnumeration(y, pairRows(n, pairs), weights), y),
      ).toBeLessThan(1e-14);
      expect([result.algorithm, result.status]).toEqual([algorithm, "optimal"]);
      expect(worstOf(result.certificate)).toBeLessThan(1e-14);
    }
  },
);

test("a light node keeps its own value between heavy ones that pool around it", () => {
  const cone = cones.order(4, [
    [0, 1],
    [1, 2],
    [1, 3],
  ]);
  const { point } = project([1, 0.2, 0, 0.5 + 1e-8], cone, { weights: [1e6, 1e-6, 1e6, 1e-6] });
  expect(point[3]).toBe(0.5 + 1e-8);
});

test.each(["increasing", "decreasing"] as const)("it agrees with pava on the %s shape", (shape) => {
  const { y, weights } = smallSample(seededUniform(2), 3000, 6);
  const trend = y.map((value, i) => value + (shape === "increasing" ? i : -i) / 100);
  const cone = cones.shape(shape, y.length);
  const result = project(trend, cone, { algorithm, weights });
  expect(
    relativeError(result.point, project(trend, cone, { algorithm: "pava", weights }).point, trend),
  ).toBeLessThan(1e-13);
  expect(worstOf(result.certificate)).toBeLessThan(1e-14);
});

test.each([
  ["a falling chain", 1, (i: number) => -i],
  ["a falling zigzag", 1, (i: number) => 3 * (i % 2) - i],
  ["a rising chain", 1, (i: number) => i],
  ["a chain of equal pools", 1, (i: number) => Number(i % 3 === 0)],
  ["a rough ladder", 3, (i: number) => Math.sin(i * i) - i / 1e4],
])("the work on %s grows about as its length does", (_, width, value) => {
  const additions = (length: number) => {
    let count = 0;
    const add = DoubleDoubleVector.prototype.add;
    DoubleDoubleVector.prototype.add = function (...args) {
      count++;
      add.apply(this, args);
    };
    const { certificate } = project(
      Array.from({ length: length * width }, (_, i) => value(i)),
      cones.grid(length, width),
    );
    DoubleDoubleVector.prototype.add = add;
    expect(worstOf(certificate)).toBeLessThan(1e-14);
    return count;
  };
  expect(additions(12_000) / additions(1200)).toBeLessThan(20);
});

test("it is certified on a 100 × 100 grid, in any units", () => {
  const { y, weights } = smallSample(seededUniform(3), 10_000, 6);
  const table = y.map((value, i) => value + (i % 100) / 50 + i / 5000);
  const cone = cones.grid(100, 100);
  const { point, certificate } = project(table, cone, { weights });
  expect(worstOf(certificate)).toBeLessThan(1e-14);
  for (const unit of [1e-200, 1e200]) {
    const scaled = project(
      table.map((value) => value * unit),
      cone,
      { weights: weights.map((w) => w / unit) },
    );
    expect(
      relativeError(
        scaled.point.map((value) => value / unit),
        point,
        table,
      ),
    ).toBeLessThan(1e-14);
  }
});

test("data in the cone comes back to the bit, however far from 0", () => {
  const y = Float64Array.from({ length: 400 }, (_, i) => 1e8 + Math.sqrt(i));
  expect(project(y, cones.grid(20, 20), { weights: y.map((_, i) => 1 + i / 7) }).point).toEqual(y);
});

test("its steps start at the mean, stay in the cone, and name the rows that they cut", () => {
  const all = [...steps([2, 1, 5, 4, 9], cones.shape("increasing", 5), { algorithm })];
  expect(all.map(({ event, rows, point }) => [event, rows, [...point]])).toEqual([
    ["start", [], [4.2, 4.2, 4.2, 4.2, 4.2]],
    ["split", [1], [1.5, 1.5, 6, 6, 6]],
    ["split", [3], [1.5, 1.5, 4.5, 4.5, 9]],
  ]);
  expect(all.map(({ details }) => details)).toEqual([{}, { below: 2, above: 3 }, { below: 2, above: 1 }]);
});

test("a cut that gains nothing does not split a level", () => {
  expect(project([0.6, 0.4, 0.5, 0.5], cones.shape("increasing", 4), { algorithm }).iterations).toBe(0);
});

test("it does not vouch for weights too far apart, and refuses other cones", () => {
  const result = project([3, 1, 2], cones.tree(3), { weights: [1, 1e-300, 1e-30] });
  expect([result.status, ...result.point]).toEqual(["stalled", 3, 3, 3]);
  expect(() => project([1, 2, 3], cones.shape("convex", 3), { algorithm })).toThrow(
    "solves only partial orders",
  );
});
