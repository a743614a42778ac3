// Each statistical model must treat its input, and shape its result, as `fit` does.
import { describe, expect, test } from "vitest";
import { orderedAnovaTest } from "../inference/ordered-anova-test.js";
import { shapeTest } from "../inference/shape-test.js";
import { ConeRegressionError } from "../input/error.js";
import { weightedDot } from "../numeric/vector.js";
import type { ModelFit } from "../solve/weighted-projection.js";
import { expectRefusal, expectWithin, noisyCurve } from "../testing/models.js";
import { fit } from "./curve/fit.js";
import { loadCurve } from "./curve/load-curve.js";
import { fitLinearModel } from "./linear/linear-model.js";
import { fitPartialLinear } from "./partial-linear/partial-linear.js";
import { fitSpline } from "./spline/fit-spline.js";

type Call<Result> = (x: ArrayLike<number>, y: ArrayLike<number>, options: object) => Result;

const shape = "increasing";
const { x, y, weights } = noisyCurve(shape, 24, 4);
const covariateOf = (at: ArrayLike<number>) => Array.from(at, Math.cos);
const designOf = (at: ArrayLike<number>) => Array.from(at, (value) => [1, value]);

const models: Record<string, Call<ModelFit>> = {
  fitSpline: (x, y, options) => fitSpline(x, y, { shape, ...options }),
  fitLinearModel: (x, y, options) => fitLinearModel(designOf(x), y, { lower: 0, ...options }),
  fitPartialLinear: (x, y, options) =>
    fitPartialLinear(x, y, { shape, covariates: covariateOf(x), ...options }),
};
const calls: Record<string, Call<unknown>> = {
  ...models,
  shapeTest: (x, y, options) => shapeTest(x, y, { shape, simulations: 20, ...options }),
  orderedAnovaTest: (x, y, options) => orderedAnovaTest({ labels: x }, y, { simulations: 20, ...options }),
};

const spoil = (values: number[], bad: unknown) =>
  values.map((value, i) => (i === 5 ? (bad as number) : value));

function errorOf(call: () => unknown): ConeRegressionError {
  try {
    call();
  } catch (error) {
    if (error instanceof ConeRegressionError) return error;
    throw error;
  }
  throw new Error("The call was not refused.");
}

describe.each(Object.entries(calls))("%s", (_, call) => {
  test("refuses a bad y or weight in the words of fit", () => {
    const faults: [number[], object][] = [
      ...[NaN, Infinity, null, undefined, "3"].flatMap((bad): [number[], object][] => [
        [spoil(y, bad), {}],
        [y, { weights: spoil(weights, bad) }],
      ]),
      [y, { weights: spoil(weights, -1) }],
      [y, { weights: weights.map(() => 0) }],
      [null as never, {}],
    ];
    for (const [values, options] of faults) {
      const { code, message } = errorOf(() => fit(x, values, { shape, ...options }));
      expectRefusal(() => call(x, values, options), code, message);
    }
  });

  test("refuses a bad x, unequal lengths, no data and an unknown option with the code of fit", () => {
    expectRefusal(() => call(spoil(x, NaN), y, {}), "not-finite", "[5]");
    expectRefusal(() => call(x.slice(1), y, {}), "length-mismatch", "23");
    expectRefusal(() => call(x, y, { weights: [1] }), "length-mismatch", "weights");
    expectRefusal(() => call([], [], {}), "no-data", "");
    expectRefusal(() => call(x, y, { weight: weights }), "unknown-option", '"weight"');
  });

  test("leaves typed arrays unchanged, and gives the same bits as for plain ones", () => {
    const typed = [x, y, weights].map((values) => Float64Array.from(values));
    const result = JSON.stringify({ ...(call(typed[0], typed[1], { weights: typed[2] }) as object) });
    expect(typed.map((values) => [...values])).toEqual([x, y, weights]);
    expect(result).toBe(JSON.stringify({ ...(call(x, y, { weights }) as object) }));
  });
});

test.each(Object.entries(models))("%s reports what fit does, in the caller's order", (_, call) => {
  const model = call(x, y, { weights });
  const [backX, backY, backWeights] = [x, y, weights].map((values) => [...values].reverse());
  expect([model.fitted, model.residuals]).toEqual([expect.any(Float64Array), expect.any(Float64Array)]);
  expectWithin(call(backX, backY, { weights: backWeights }).fitted.reverse(), model.fitted, y);
  expect([...model.residuals]).toEqual(y.map((value, i) => value - model.fitted[i]));
  expectWithin([model.sse], [weightedDot(model.residuals, model.residuals, Float64Array.from(weights))]);
  expect(model.degreesOfFreedom).toBeGreaterThanOrEqual(1);
  expect(model.status).toBe("optimal");
  expect(Object.keys(model.certificate).sort()).toEqual(Object.keys(fit(x, y, { shape }).certificate).sort());
});

test("the curve of a partial linear model saves and loads like any other", () => {
  for (const bent of ["increasing", "concave", "increasing-concave"] as const) {
    const { curve } = fitPartialLinear(x, y, { shape: bent, covariates: covariateOf(x) });
    expect(loadCurve(JSON.stringify(curve)).predict([-50, ...x, 50])).toEqual(curve.predict([-50, ...x, 50]));
  }
});
