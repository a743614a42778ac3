import { expect, test } from "vitest";
import type { Factor } from "../models/order/factors.js";
import { orderedAnova } from "../models/order/ordered-anova.js";
import { normalGenerator } from "../numeric/random.js";
import { expectRefusal, expectWithin, noisyCurve, UNIT_CHANGES } from "../testing/models.js";
import { orderedAnovaTest } from "./ordered-anova-test.js";
import { shapeTest } from "./shape-test.js";

const SIMULATIONS = 4000;

function expectWeights(factors: Factor | Factor[], rowCount: number, exact: number[]) {
  const y = new Float64Array(rowCount);
  const { mixingWeights } = orderedAnovaTest(factors, y, { simulations: SIMULATIONS });
  expect(mixingWeights).toHaveLength(exact.length);
  exact.forEach((weight, d) => {
    const error = Math.sqrt((weight * (1 - weight)) / SIMULATIONS);
    expect(Math.abs(mixingWeights[d] - weight)).toBeLessThanOrEqual(3.5 * error);
  });
}

test("a simple order has Stirling's weights, through empty levels too", () => {
  const stirling = [24, 50, 35, 10, 1].map((count) => count / 120);
  expectWeights({ labels: [1, 2, 4, 5, 7], levels: [0, 1, 2, 3, 4, 5, 6, 7] }, 5, stirling);
});

test("two treatments and a control have the weights of a 120° wedge", () => {
  expectWeights({ labels: [0, 1, 2], order: { control: 0 } }, 3, [1 / 6, 1 / 2, 1 / 3]);
});

test("separate pairs have binomial weights, and a cycle counts as one group", () => {
  const blocks = { labels: [0, 0, 1, 1, 2, 2], order: "none" } as const;
  expectWeights([blocks, { labels: [0, 1, 0, 1, 0, 1] }], 6, [1 / 8, 3 / 8, 3 / 8, 1 / 8]);
  const pairs = ["ab", "ba", "bc"].map((pair) => [...pair]);
  expectWeights({ labels: [..."abc"], order: { pairs } }, 3, [1 / 2, 1 / 2]);
});

test("the null model of a sparse table has a mean for each set of comparable cells", () => {
  const normal = normalGenerator(3);
  const levels = [0, 1, 2, 3, 4];
  for (let trial = 0; trial < 200; trial++) {
    const y = Array.from({ length: 1 + (trial % 6) }, normal);
    const [a, b] = [0, 1].map(() => y.map(() => Math.floor(1000 * Math.abs(normal())) % 5));
    let sets = [...y.keys()];
    for (const i of y.keys()) {
      for (const j of y.keys()) {
        if (a[i] <= a[j] && b[i] <= b[j]) sets = sets.map((set) => (set === sets[i] ? sets[j] : set));
      }
    }
    const factors = [a, b].map((labels) => ({ labels, levels }));
    const result = orderedAnovaTest(factors, y, { simulations: 3 });
    expect(result.nullDegreesOfFreedom).toBe(new Set(sets).size);
    expect(result.mixingWeights.reduce((sum, weight) => sum + weight)).toBeCloseTo(1, 12);
    expectWithin(
      [result.nullSse, result.sse],
      [orderedAnova({ labels: sets, order: "none" }, y).sse, orderedAnova(factors, y).sse],
    );
  }
});

test.each(["increasing", "none"] as const)(
  "an unbalanced table, one factor %s, has the nominal size",
  (order) => {
    const normal = normalGenerator(11);
    const a = [0, 0, 0, 0, 0, 1, 1, 1, 2, 2, 2, 2];
    const factors = [{ labels: a, order }, { labels: [0, 0, 0, 1, 2, 0, 2, 2, 0, 1, 1, 1] }];
    const weights = a.map(() => Math.exp(normal()));
    const trials = Array.from({ length: 2000 }, () => {
      const y = a.map((level, i) => (order === "none" ? -5 * level : 2) + normal() / Math.sqrt(weights[i]));
      return { y, statistic: orderedAnovaTest(factors, y, { weights, simulations: 1 }).statistic };
    }).sort((first, second) => second.statistic - first.statistic);
    // The p-value falls as the statistic rises, so a share of the trials lies above the one with that p-value.
    for (const share of [0.05, 0.3]) {
      const { pValue } = orderedAnovaTest(factors, trials[share * 2000].y, { weights, simulations: 2000 });
      expect(Math.abs(pValue - share)).toBeLessThan(3.3 * Math.sqrt((share * (1 - share)) / 2000));
    }
  },
);

test.each(UNIT_CHANGES)(
  "one numeric factor gives shapeTest's answer, with %s",
  (_, changeX, factor, offset) => {
    const { x, y, weights } = noisyCurve("decreasing", 30, 1, 2);
    const curve = shapeTest(x, y, { shape: "decreasing", weights, simulations: 100 });
    const anova = orderedAnovaTest(
      { labels: x.map(changeX), order: "decreasing" },
      y.map((value) => value * factor + offset),
      { weights: weights.map((weight) => weight * factor), simulations: 100 },
    );
    expect(anova.mixingWeights).toEqual(curve.mixingWeights);
    expectWithin([anova.statistic, anova.pValue], [curve.statistic, curve.pValue]);
  },
);

test("a cell whose rows all have weight 0 is empty", () => {
  const levels = [1, 2, 3];
  const options = { simulations: 100 };
  expect(
    orderedAnovaTest({ labels: [1, 1, 2, 3, 3] }, [1, 2, 1e300, 4, 3], {
      ...options,
      weights: [1, 1, 0, 1, 1],
    }),
  ).toEqual(orderedAnovaTest({ labels: [1, 1, 3, 3], levels }, [1, 2, 4, 3], options));
});

test.each<[string, Factor, number[]]>([
  ["one group", { labels: [1, 1, 1] }, [1, 2, 4]],
  ["no order", { labels: [1, 2, 2], order: "none" }, [0.1, 0.2, 0.7]],
  ["a constant y", { labels: [1, 2, 3] }, [0.1, 0.1, 0.1]],
  ["the opposite order", { labels: [1, 2, 3] }, [0.7, 0.3, 0.1]],
])("%s gives the statistic 0 and the p-value 1", (_, factor, y) => {
  expect(orderedAnovaTest(factor, y, { simulations: 20 })).toMatchObject({ statistic: 0, pValue: 1 });
});

test("progress is reported, and bad input is refused by name", () => {
  const run = (options: object) => () => orderedAnovaTest({ labels: [1, 2, 3] }, [1, 2, 3], options);
  const seen: unknown[] = [];
  run({ simulations: 300, onProgress: (progress: unknown) => seen.push(progress) })();
  expect([seen.length, seen.at(-1)]).toEqual([100, { completed: 300, total: 300 }]);
  expectRefusal(run({ shape: "increasing" }), "unknown-option", "shape");
  expectRefusal(run({ simulations: -1 }), "invalid-value", "simulations is -1");
  expectRefusal(run({ weights: [1, 1e-30, 1] }), "invalid-weight", "under 1e-19 of the total");
});
