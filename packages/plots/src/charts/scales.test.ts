import { fit, fitSpline } from "cone-regression";
import { describe, expect, it } from "vitest";
import { type Figure, mark, plot } from "../index.js";
import { at } from "../testing/figures.js";

const names = (figure: Figure) => figure.data.map(({ name }) => name);

describe("a curve on log axes", () => {
  const income = [377, 450, 620, 880, 1200, 1900, 2800, 4958];
  const foodExpenditure = [270, 300, 430, 580, 760, 1200, 1900, 1830];
  const curve = fit(income, foodExpenditure, { shape: "increasing-concave" });
  const spline = fitSpline(income, foodExpenditure, { shape: "increasing" });
  const wide = fit([1e-3, 1, 1e6], [1, 2, 3], { shape: "increasing", extrapolate: "error" });
  const cases = [
    { what: "knots", x: income, model: curve, axes: { logX: true } },
    { what: "knots", x: income, model: curve, axes: { logY: true } },
    { what: "knots", x: income, model: curve, axes: { logX: true, logY: true } },
    { what: "a spline", x: income, model: spline, axes: { logX: true } },
    { what: "nine decades", x: [1e-3, 1, 1e6], model: wide, axes: { logX: true } },
  ];

  it.each(cases)("is what predict gives, between its vertices too: $what, $axes", ({ x, model, axes }) => {
    const middle = (a: number, b: number, log?: boolean) => (log ? Math.sqrt(a * b) : (a + b) / 2);
    for (const figure of [plot.fit(x, x, model, axes), plot.curves(x, { model }, { ...axes, data: x })]) {
      const [across, up] = [at(figure, "data.1.x"), at(figure, "data.1.y")];
      expect([across[0], across.at(-1)]).toEqual([Math.min(...x), Math.max(...x)]);
      for (let i = 1; i < across.length; i++) {
        const predicted = model.predict(middle(across[i - 1], across[i], axes.logX));
        expect(Math.abs(middle(up[i - 1], up[i], axes.logY) / predicted - 1)).toBeLessThan(1e-3);
      }
    }
  });

  it("keeps its corners", () => {
    const figure = plot.fit(income, foodExpenditure, curve, { logX: true });
    expect(at(figure, "data.1.x")).toEqual(expect.arrayContaining([...curve.knots.x]));
  });

  it("starts at the least positive x when its first knot is at 0, and the legend counts the rows left out", () => {
    const dose = [0, 0, 1, 10, 100];
    const figure = plot.fit(dose, dose, fit(dose, dose, { shape: "concave" }), { logX: true });
    expect([at(figure, "data.1.x")[0], at(figure, "data.1.y")[0]]).toEqual([1, expect.closeTo(1, 12)]);
    expect(names(figure)).toEqual(["data (2 with x ≤ 0 not drawn)", "fit", "knots"]);
  });
});

describe("a log axis", () => {
  const [x, y] = [
    [0, 1, 2],
    [1, -1, 3],
  ];

  it.each([
    [mark.points(x, y), "points (2 with x or y ≤ 0 not drawn)"],
    [mark.bars(["a", "b", "c"], y), "bars (1 with y ≤ 0 not drawn)"],
    [mark.stems(x, 0, [1, 1, 1], { name: "λ" }), "λ (1 with x ≤ 0 not drawn)"],
    [mark.line([1, 2, 3], y), "line (not drawn where y ≤ 0)"],
    [mark.band(x, [1, 1, 1], [2, 2, 2]), "band (not drawn where x ≤ 0)"],
    [mark.histogram([-5, 1, 2]), "histogram (not drawn where x ≤ 0)"],
  ])("says in the legend what it has no place for (%#)", (layer, name) => {
    const figure = plot.chart([layer], { logX: true, logY: true });
    expect([figure.layout.showlegend, names(figure)]).toEqual([true, [name]]);
    expect(plot.chart([layer]).data[0].name ?? "").not.toContain("not drawn");
  });

  it("leaves out a run's iteration 0 without remark", () => {
    expect(plot.convergence({ run: [4, 2, 1] }, { logX: true }).data).toMatchObject([
      { name: "run", x: [1, 2] },
    ]);
  });

  it("has ticks at 1, 2 and 5 over two decades", () => {
    expect(at(plot.chart([mark.points([3, 400], [1, 2])], { logX: true }), "layout.xaxis.dtick")).toBe("D2");
  });

  it("takes a range from 0 to begin just short of the data", () => {
    const figure = plot.chart([mark.points([1.2, 10], [1, 2])], { logX: true, xRange: [0, 100] });
    expect(at(figure, "layout.xaxis.range")).toEqual([expect.closeTo(0, 12), 2]);
  });
});

describe("a date axis", () => {
  const texts = ["2024-03-01T00:00:00.000Z", "2024-03-21T00:00:00.000Z"];
  const [first, last] = texts.map(Date.parse);

  it.each(["x", "y"] as const)(
    "along %s gets every position as an ISO date, and the other axis none",
    (letter) => {
      const other = letter === "x" ? "y" : "x";
      const figure = plot.chart(
        [
          mark.points([first, last, NaN], [first, last, NaN]),
          mark.rule(letter === "x" ? { x: last } : { y: last }),
          mark.note(first, first, "start"),
        ],
        { [`date${letter.toUpperCase()}`]: true, [`${letter}Range`]: [first, last] },
      );
      expect(figure.data[0]).toMatchObject({ [letter]: [...texts, null], [other]: [first, last, NaN] });
      expect(figure.layout).toMatchObject({
        [`${letter}axis`]: { type: "date", range: texts },
        shapes: [{ [`${letter}0`]: texts[1], [`${letter}1`]: texts[1], [`${other}0`]: 0, [`${other}1`]: 1 }],
        annotations: [{ [letter]: texts[0], [other]: first }],
      });
    },
  );

  it("leaves a level rule spanning the chart", () => {
    expect(plot.residuals([first, last], [1, -1], { dateX: true }).layout.shapes).toMatchObject([
      { x0: 0, x1: 1 },
    ]);
  });

  it("holds still under a slider, over all its dates", () => {
    const frames = [first, last].map((day) => plot.chart([mark.points([day], [1])], { dateX: true }));
    expect(at(plot.slider(frames), "layout.xaxis.range")).toEqual([
      "2024-02-29T00:00:00.000Z",
      "2024-03-22T00:00:00.000Z",
    ]);
  });

  it("is not also a log axis", () => {
    expect(() => plot.chart([], { logY: true, dateY: true })).toThrow("both logY and dateY");
    expect(plot.chart([], { logX: true, dateX: true }).layout.xaxis.type).toBe("date");
  });
});

it.each([
  [{ dateX: true }, "date"],
  [{ logX: true }, "log"],
])("the multipliers' panel has the axis of the iterates above it: %j", (axes, type) => {
  const run = [{ point: [1, 2, 3], multipliers: [1] }];
  const { layout } = plot.steps([1, 10, 1000], [1, 2, 3], run, { ...axes, multipliers: true });
  expect(layout.xaxis2).toMatchObject({ type, range: layout.xaxis.range });
});
