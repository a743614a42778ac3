import {
  fitLinearModel,
  fitPartialLinear,
  fitSpline,
  orderedAnova,
  orderedAnovaTest,
  type Shape,
  shapeTest,
  solveQuadraticProgram,
} from "cone-regression";
import { betaTail, normalGenerator, relativeError, studentCriticalValue } from "cone-regression/testing";
import { describe, expect, test } from "vitest";
import exact from "./hard-splines.json" with { type: "json" };
import r from "./quadprog.json" with { type: "json" };
import scipy from "./scipy-answers.json" with { type: "json" };

const expectClose = (actual: ArrayLike<number>, expected: number[], scale: number[] = [0, ...expected]) =>
  expect(relativeError(actual, expected, scale)).toBeLessThan(1e-9);

describe(r.versions, () => {
  test.each(r.splines)("a $shape spline with penalty $penalty matches quadprog on R's B-splines", (known) => {
    const { x, y, weights, knots, penalty, at } = known;
    const spline = fitSpline(x, y, { shape: known.shape as Shape, weights, knots, penalty });
    expect(spline.status).toBe("optimal");
    expectClose(spline.fitted, known.fitted, y);
    expectClose(spline.predict(at), known.values, y);
    expectClose(spline.derivative(at), known.slopes, y);
    expectClose(spline.derivative(at, { order: 2 }), known.curvatures, y);
  });

  test.each(r.partialLinear)(
    "a $shape curve plus covariates matches quadprog on the dense problem",
    (known) => {
      const { x, y, weights, covariates } = known;
      const model = fitPartialLinear(x, y, { shape: known.shape as Shape, weights, covariates });
      expect(model.status).toBe("optimal");
      expectClose(model.fitted, known.fitted, y);
      expectClose(model.coefficients, known.coefficients);
    },
  );

  test.each(r.programs)("quadratic programme %# has quadprog's solution, value and multipliers", (known) => {
    const { Q, c, A, b, equalities } = known;
    const result = solveQuadraticProgram(Q, c, { A, b, equalities });
    expect(result.status).toBe("optimal");
    expectClose(result.solution, known.solution);
    expectClose([result.objective], [known.objective]);
    // quadprog follows no fixed sign for the multiplier of an equality.
    expectClose(result.multipliers.map(Math.abs), known.multipliers.map(Math.abs));
  });

  test.each(r.linearModels)("linear model %# has quadprog's coefficients and multipliers", (known) => {
    const { X, y, weights, A, b, equalities } = known;
    const model = fitLinearModel(X, y, { weights, A, b, equalities });
    expect(model.status).toBe("optimal");
    expectClose(model.coefficients, known.solution);
    expectClose(model.multipliers.map(Math.abs), known.multipliers.map(Math.abs));
  });

  test.each(r.statistics)("the $shape test has the sums of squares of lm and quadprog", (known) => {
    const { x, y, weights, nullSse, sse } = known;
    const result = shapeTest(x, y, { shape: known.shape as Shape, weights, simulations: 1 });
    expectClose([result.nullSse, result.sse], [nullSse, sse]);
    expect(result.statistic).toBeCloseTo((nullSse - sse) / nullSse, 11);
  });

  test.each(r.simpleOrders)(
    "simple order %# has the p-value of Iso's pava, pbeta and exact weights",
    (known) => {
      for (const result of [
        shapeTest(known.x, known.y, { shape: "increasing" }),
        orderedAnovaTest({ labels: known.x }, known.y),
      ]) {
        expect(result.statistic).toBeCloseTo(known.statistic, 12);
        expect(Math.abs(result.pValue - known.pValue)).toBeLessThan(3 * result.simulationError);
        expect(result.simulationError).toBeLessThan(0.03 * known.pValue);
      }
    },
  );

  test.each(r.anovas)(
    "two factors, the first $order, have the fit and sums of squares of quadprog and lm",
    (known) => {
      const { y, weights } = known;
      const factors = [{ labels: known.a, order: known.order as "decreasing" | "none" }, { labels: known.b }];
      const result = orderedAnovaTest(factors, y, { weights, simulations: 1 });
      expectClose(orderedAnova(factors, y, { weights }).fitted, known.fitted, y);
      expectClose([result.nullSse, result.sse], [known.nullSse, known.sse]);
      expect(result.nullDegreesOfFreedom).toBe(known.nullRank);
    },
  );
});

describe(scipy.versions, () => {
  test("beta tails match SciPy's to nine digits, however small", () => {
    for (const [a, b, x, tail] of scipy.betaTails) expectClose([betaTail(a, b, x)], [tail]);
  });

  test("Student's critical values match SciPy's", () => {
    for (const [level, freedom, t] of scipy.criticalValues)
      expectClose([studentCriticalValue(level, freedom)], [t]);
  });

  test.each(scipy.normals)(
    "seed $seed gives the normal numbers of NumPy's RandomState",
    ({ seed, values }) => {
      const drawn = Array.from({ length: 3000 }, normalGenerator(seed));
      expectClose(
        drawn.filter((_, i) => i % 500 === 0),
        values,
      );
    },
  );

  test.each(scipy.bounded)("bounds $lower to $upper give the coefficients of nnls or lsq_linear", (known) => {
    const model = fitLinearModel(known.X, known.y, { lower: known.lower, upper: known.upper ?? undefined });
    expectClose(model.coefficients, known.coefficients);
  });
});

describe(exact.versions, () => {
  test.each(exact.cases)("a $shape spline is exact with $kind", (known) => {
    const { x, y, weights, knots, penalty } = known;
    const spline = fitSpline(x, y, { shape: known.shape as Shape, weights, knots, penalty });
    expect(spline.status).toBe("optimal");
    expectClose(spline.fitted, known.fitted, y);
  });
});
