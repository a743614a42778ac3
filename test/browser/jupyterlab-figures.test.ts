import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { clickLegend, slide, sliderLabel, visibleSize } from "./graph.ts";
import { useLab } from "./lab.ts";

const lab = useLab();
const PRICE = String.raw`from $5 to $10, \(a\) <b>&amp;`;

const cells = [
  `import { draw, mark, plot, saveFigure, show, table } from "@cone-regression/plots";
const price = ${JSON.stringify(PRICE)};
const peak = (top: number) => plot.chart(
  [mark.line([0, 1, 2], [0, top, 1], { name: price }), mark.points([0, 1, 2], [1, 2, 3], { name: "dots" })],
  { x: price, height: 300 },
);
await saveFigure(peak(1), "peak.html");`,
  `show(plot.slider([1, 2, 3].map(peak)), price);\ntable([{ [price]: price }]);`,
  { type: "markdown" as const, source: "A formula, $x^2$." },
  ...Array.from({ length: 30 }, () => ({ type: "markdown" as const, source: "Prose.\n\n".repeat(6) })),
  `show(plot.panels({ [price]: peak(1), b: peak(2) }, { columns: 1 }));`,
  `show(plot.scene([draw.arrow([1, 2, 3])], { height: 280 }));`,
];
const [SLIDER, PANELS, SOLID] = [1, cells.length - 2, cells.length - 1];
const HEIGHTS = { [SLIDER]: 374, [PANELS]: 662, [SOLID]: 280 };

test("figures keep their size and state through all that a reader does, and text stays text", async () => {
  const { page, cell, runAll, menu, save } = await lab.open(cells, {
    viewport: { width: 1280, height: 1000 },
  });
  const graphIn = async (index: number) => (await cell(index)).locator(".jp-RenderedPlotly");

  /** Scrolls to a figure, which must show whole and fill its place. Gives its width. */
  async function expectWhole(index: number, after: string) {
    const graph = await graphIn(index);
    const size = async () => {
      await graph.evaluate((element) => element.scrollIntoView({ block: "center" }));
      return visibleSize(graph);
    };
    await expect
      .poll(size, { message: `cell ${index} after ${after}`, timeout: 20_000 })
      .toMatchObject({ height: HEIGHTS[index], spare: 0 });
    return (await size()).width;
  }
  async function expectAllWhole(after: string) {
    for (const index of [PANELS, SOLID]) await expectWhole(index, after);
    return expectWhole(SLIDER, after);
  }

  await runAll();
  const wide = await expectAllWhole("running");
  expect(readdirSync(lab.folder)).toContain("peak.html");
  const graph = await graphIn(SLIDER);
  const dots = () => graph.locator(".scatterlayer .point").count();

  // The formula shows that MathJax has been at work.
  await (await cell(2)).locator("mjx-container").waitFor();
  const outputs = (await cell(SLIDER)).locator(".jp-OutputArea");
  for (const part of ["em", "th", "td", ".xtitle", ".legendtext"]) {
    expect(await outputs.locator(part).first().textContent(), part).toBe(PRICE);
  }

  await slide(graph, 0.98);
  await expect.poll(() => sliderLabel(graph)).toBe("step 2");
  await expectWhole(SLIDER, "moving the slider");

  expect(await dots()).toBe(3);
  await clickLegend(graph, 1);
  await expect.poll(dots).toBe(0);
  await expectWhole(SLIDER, "a click on the legend");

  await menu("File", "New Launcher");
  await page.locator(".jp-Launcher:visible").waitFor();
  await page.getByRole("tab", { name: /\.ipynb/ }).click();
  await expectAllWhole("a visit to another tab");

  await menu("Settings", "Theme", "JupyterLab Dark");
  await page.locator("body[data-jp-theme-light=false]").waitFor({ state: "attached" });
  await page.locator("#jupyterlab-splash").waitFor({ state: "detached" });
  await expectAllWhole("a change of theme");

  await page.setViewportSize({ width: 1000, height: 1000 });
  await expect.poll(() => expectWhole(SLIDER, "narrowing the window")).toBeLessThan(wide - 150);
  const narrow = await expectAllWhole("narrowing the window");

  await page.keyboard.press("ControlOrMeta+b");
  await expect.poll(() => expectWhole(SLIDER, "closing the sidebar")).toBeGreaterThan(narrow + 100);
  await expectAllWhole("closing the sidebar");
  expect([await sliderLabel(graph), await dots()]).toEqual(["step 2", 0]);

  await save();
  await page.reload();
  // A reopened notebook shows a picture of each figure until the pointer comes over it.
  for (const index of [SLIDER, PANELS]) {
    await (await graphIn(index)).hover();
    await expectWhole(index, "reopening");
  }
});
