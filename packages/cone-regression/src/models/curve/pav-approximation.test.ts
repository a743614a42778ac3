import { expect, test } from "vitest";
import { SHAPE_SIGNS, SHAPES } from "../../cones/shape.js";
import { shareOfPromise } from "../../testing/curve-cases.js";
import { expectRefusal, expectWithin, noisyCurve } from "../../testing/models.js";
import { fit } from "./fit.js";
import { pavApproximation } from "./pav-approximation.js";

test.each(SHAPES)("the %s approximation has the shape, and says optimal only when it is", (shape) => {
  const statuses = new Set<string>();
  for (let seed = 1; seed <= 40; seed++) {
    const { x, y, weights } = noisyCurve(shape, 3 * seed, seed);
    const rough = pavApproximation(x, y, { shape, weights });
    const exact = fit(x, y, { shape, weights });
    statuses.add(rough.status);
    expectWithin(fit(x, rough.fitted, { shape }).fitted, rough.fitted, y);
    expect(rough.sse).toBeGreaterThanOrEqual(exact.sse * (1 - 1e-12));
    expect(rough.certificate.stationarity).toBeLessThan(1e-14);
    expect(shareOfPromise(rough.fitted, exact.fitted, y) <= 1).toBe(rough.status === "optimal");
  }
  expect(statuses).toEqual(
    new Set(SHAPE_SIGNS[shape].curvature ? ["optimal", "iteration-limit"] : ["optimal"]),
  );
});

test("the approximation takes neither bounds nor bad data", () => {
  expectRefusal(
    () => pavApproximation([1], [1], { shape: "convex", lower: 0 } as never),
    "unknown-option",
    '"lower"',
  );
  expectRefusal(() => pavApproximation([1, 2], [1, NaN], { shape: "convex" }), "not-finite", "y[1] is NaN");
});
