import { liswet } from "@cone-regression/data";
import { fit, loadCurve, type Shape } from "cone-regression";
import { relativeError, wideFit } from "cone-regression/testing";
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { PROBLEMS } from "./problems.js";
import r from "./r-answers.json" with { type: "json" };
import sklearn from "./sklearn-answers.json" with { type: "json" };

function fitted(known: { problem: string; shape: string }) {
  const { x, y, weights } = PROBLEMS[known.problem as keyof typeof PROBLEMS];
  const curve = fit(x, y, { shape: known.shape as Shape, weights });
  expect(curve.status).toBe("optimal");
  return { x, y, curve };
}

describe(r.versions, () => {
  test.each(r.answers)("the $shape fit to $problem matches $tool", (known) => {
    const { x, y, curve } = fitted(known);
    const distinct = [...new Set(x)].sort((a, b) => a - b);
    const expected = x.map((at) => known.values[distinct.indexOf(at)]);
    expect(relativeError(curve.fitted, expected, y)).toBeLessThan(1e-9);
  });
});

describe(sklearn.versions, () => {
  test.each(sklearn.answers)("the $shape fit to $problem has the same values and predictions", (known) => {
    const { y, curve } = fitted(known);
    expect(relativeError(curve.predict(known.knots.x), known.knots.y, y)).toBeLessThan(1e-12);
    expect(relativeError(curve.predict(known.at), known.predictions, y)).toBeLessThan(1e-12);
    expect(curve.sse / known.sse).toBeCloseTo(1, 11);
  });
});

describe("the Maros–Mészáros test set", () => {
  // The set stores y to six digits, so its optima differ a little from those of the formulas.
  test.each([
    [1, 72.2412],
    [3, 49.9996],
    [7, 997.676],
    [12, 3473.86],
  ])("LISWET%d has a least sum of squares of %d", (problem, sse) => {
    const { x, y } = liswet(problem);
    const lastDigit = 10 ** (Math.floor(Math.log10(sse)) - 5);
    expect(Math.abs(fit(x, y, { shape: "convex" }).sse - sse)).toBeLessThan(1e-3 + lastDigit / 2);
  });

  test.each([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12])("LISWET%d is solved exactly", (problem) => {
    const { x, y } = liswet(problem);
    const curve = fit(x, y, { shape: "convex" });
    expect(curve.status).toBe("optimal");
    expect(relativeError(curve.fitted, wideFit("convex", x, y, undefined, curve.knots.x), y)).toBeLessThan(
      1e-12,
    );
  });
});

// Users keep such files, so this one is never rewritten. It is Engel's data, increasing and concave, with lower 0.
test("a curve saved in version 1 of the format loads, and predicts what it did then", () => {
  const text = readFileSync(new URL("saved-curve-1.json", import.meta.url), "utf8");
  const curve = loadCurve(text);
  expect([...curve.predict([-1000, 100, 377.5, 1000, 2500.25, 6000])]).toEqual([
    0, 0, 248.61903584254566, 648.9212609139202, 1431.2211742668135, 1938.445777534157,
  ]);
  expect(curve.toJSON()).toEqual(JSON.parse(text));
});
