import {
  cones,
  fit,
  fitMonotone,
  fitUnimodal,
  OnlineFit,
  orderedAnova,
  project,
  type Shape,
} from "cone-regression";
import { relativeError } from "cone-regression/testing";
import { describe, expect, test } from "vitest";
import r from "./r-answers.json" with { type: "json" };
import scipy from "./scipy-answers.json" with { type: "json" };

const expectClose = (actual: ArrayLike<number>, expected: number[], y: number[]) =>
  expect(relativeError(actual, expected, y)).toBeLessThan(1e-9);

describe(r.versions, () => {
  test.each(r.grids)("grid %# matches biviso", ({ y, weights, fitted }) => {
    const { point } = project(y.flat(), cones.grid(y.length, y[0].length), { weights: weights.flat() });
    expectClose(point, fitted.flat(), y.flat());
  });

  test.each(r.graphs)("partial order %# matches quadprog", ({ y, weights, pairs, fitted }) => {
    expectClose(project(y, cones.order(y.length, pairs), { weights }).point, fitted, y);
  });

  test.each(r.scatters)(
    "scatter %# matches quadprog on all comparable pairs",
    ({ points, y, weights, fitted }) => {
      expectClose(fitMonotone(points, y, { weights }).fitted, fitted, y);
      expectClose(project(y, cones.dominance(points), { weights }).point, fitted, y);
    },
  );

  test.each(r.tables)("table %#, with empty cells, matches quadprog", ({ a, b, y, weights, fitted }) => {
    const anova = orderedAnova([{ labels: a }, { labels: b, order: "decreasing" }], y, { weights });
    expect(anova.cells.some(({ count }) => count === 0)).toBe(true);
    expectClose(anova.fitted, fitted, y);
  });

  test.each(r.peaks)("peak %# matches ufit, with the mode found or given", ({ x, y, mode, ufit }) => {
    expectClose(fitUnimodal(x, y).fitted, ufit.best, y);
    expectClose(fitUnimodal(x, y, { mode }).fitted, ufit.atMode, y);
  });

  test.each(r.peaks)("peak %#, with weights, matches quadprog", ({ x, y, weights, mode, quadprog }) => {
    expectClose(fitUnimodal(x, y, { weights }).fitted, quadprog.best, y);
    expectClose(fitUnimodal(x, y, { weights, mode }).fitted, quadprog.atMode, y);
    expectClose(project(y, cones.umbrella(y.length, x.indexOf(mode)), { weights }).point, quadprog.atMode, y);
  });

  test.each(r.curves)(
    "a $shape fit within bounds matches quadprog",
    ({ shape, x, y, weights, lower, upper, bounded }) => {
      const curve = fit(x, y, { shape: shape as Shape, weights, lower, upper });
      expect(curve.status).toBe("optimal");
      expectClose(curve.fitted, bounded, y);
    },
  );

  test.each(r.curves)(
    "a $shape stream matches quadprog as it grows",
    ({ shape, x, y, weights, prefixes }) => {
      const stream = new OnlineFit({ shape: shape as Shape });
      for (const fitted of prefixes) {
        for (let i = stream.count; i < fitted.length; i++) stream.push(x[i], y[i], weights[i]);
        expectClose(stream.predict(x.slice(0, fitted.length)), fitted, y);
      }
    },
  );
});

describe(scipy.versions, () => {
  test.each(scipy.graphs)(
    "graph %#, with cycles, matches nnls on the dual",
    ({ y, weights, pairs, fitted }) => {
      expectClose(project(y, cones.order(y.length, pairs), { weights }).point, fitted, y);
    },
  );

  test.each(scipy.peaks)(
    "peak %# matches the best pair of isotonic regressions",
    ({ y, weights, fitted }) => {
      expectClose(fitUnimodal([...y.keys()], y, { weights }).fitted, fitted, y);
    },
  );
});
