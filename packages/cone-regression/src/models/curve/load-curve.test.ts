import { expect, test } from "vitest";
import { SHAPES } from "../../cones/shape.js";
import { expectRefusal, noisyCurve } from "../../testing/models.js";
import { fit } from "./fit.js";
import { loadCurve } from "./load-curve.js";

test.each(SHAPES)("a saved %s curve predicts the same bits, from text or parsed", (shape) => {
  const { x, y, weights } = noisyCurve(shape, 80, 1);
  const at = x.map((value) => 1.7 * value + 0.1);
  for (const options of [{}, { lower: -0.25, upper: 0.5 }, { extrapolate: "nan" } as const]) {
    const curve = fit(x, y, { shape, weights, ...options });
    const text = JSON.stringify(curve);
    for (const saved of [text, `\uFEFF${text}`, JSON.parse(text), curve]) {
      expect(loadCurve(saved).predict(at)).toEqual(curve.predict(at));
      expect(JSON.stringify(loadCurve(saved))).toBe(text);
    }
  }
});

test("a sum of squares beyond the largest number survives saving", () => {
  expect(loadCurve(JSON.stringify(fit([1, 2], [1e200, 0], { shape: "increasing" }))).sse).toBe(Infinity);
});

const good = fit([1, 2, 3], [1, 4, 5], { shape: "concave" }).toJSON();

test.each<[string, unknown]>([
  ["the text is not JSON", JSON.stringify(good).slice(0, -20)],
  ["the text is not JSON", "x,y\n1,2"],
  ["the text is not JSON", ""],
  ["it is null", "null"],
  ["it is an array", [1, 2]],
  ["it is undefined", undefined],
  ['format is undefined, but must be "cone-regression/curve"', { name: "a package" }],
  ['format is "cone-regression/spline"', { ...good, format: "cone-regression/spline" }],
  ["version is 2, but must be at most 1: update", { ...good, version: 2 }],
  ['version is "1"', { ...good, version: "1" }],
  ['shape is "wavy"', { ...good, shape: "wavy" }],
  ["knots is undefined", { ...good, knots: undefined }],
  ["knots.x is empty", { ...good, knots: { x: [], y: [] } }],
  ["knots.y has 1 values, but knots.x has 2", { ...good, knots: { x: [1, 2], y: [1] } }],
  ["knots.y[1] is null", { ...good, knots: { x: [1, 2], y: [1, null] } }],
  ["knots.x[1] is 1, but must be above the one before it", { ...good, knots: { x: [1, 1], y: [1, 2] } }],
  ["lower is 2", { ...good, lower: 2, upper: 1 }],
  ["sse is -1", { ...good, sse: -1 }],
  ['status is "done"', { ...good, status: "done" }],
  ["certificate.feasibility is undefined", { ...good, certificate: {} }],
])("a damaged or foreign file is refused: %s", (message, saved) => {
  expectRefusal(() => loadCurve(saved), "invalid-format", `Cannot load the curve: ${message}`);
});
