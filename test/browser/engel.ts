import { engel } from "@cone-regression/data";
import { fit } from "cone-regression";
import type { Page } from "playwright-core";
import { expect } from "vitest";

/** Expects the page's first plot to be the quickstart's: every household drawn, and the curve through its knots. */
export async function expectEngelPlot(page: Page, shape = "increasing-concave") {
  const { income, foodExpenditure } = engel();
  const { knots } = fit(income, foodExpenditure, { shape });
  const plot = page.locator(".js-plotly-plot").first();
  // In one step, since a new figure replaces the element.
  await plot.evaluate((element) => element.scrollIntoView());
  await expect.poll(() => plot.locator(".scatterlayer .point").count()).toBeGreaterThanOrEqual(income.length);
  await expect.poll(() => plot.locator(".scatterlayer .js-line").count()).toBeGreaterThan(0);
  // A figure rounds its numbers.
  const close = Array.from(knots.y, (value) => expect.closeTo(value, 1));
  await expect
    .poll(() => plot.evaluate(({ data }) => data.map(({ y }) => Array.from(y))))
    .toContainEqual(close);
}
