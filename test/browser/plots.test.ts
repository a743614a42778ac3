import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { drawPlots, phone, useSite } from "./harness.ts";

const site = useSite();

async function blockPositions(page: Page) {
  // The formulas' fonts are not scripts, and come when they come.
  await expect
    .poll(() => page.evaluate(() => document.body.offsetHeight && document.fonts.status))
    .toBe("loaded");
  return page
    .locator(".markdown > *")
    .evaluateAll((blocks) => blocks.map((block) => Math.round(block.getBoundingClientRect().top + scrollY)));
}

async function positionsWithoutScripts(page: Page) {
  const browser = page.context().browser();
  const plain = await browser.newPage({ viewport: page.viewportSize(), javaScriptEnabled: false });
  await plain.goto(page.url());
  const positions = await blockPositions(plain);
  await plain.close();
  return positions;
}

test("a page of the manual fetches neither plotly nor the editor", async () => {
  const { page, requests } = await site.open("docs/contributing/development/");
  await page.waitForLoadState("networkidle");
  expect(requests.filter((url) => /plotly|editor/.test(url))).toEqual([]);
});

test.each([
  ["a wide screen", {}],
  ["a phone", phone],
])("on %s the text is in its place before any script, plotly or the editor arrives", async (_, screen) => {
  const { page } = await site.open("course/quickstart/", screen);
  const before = await positionsWithoutScripts(page);

  await drawPlots(page);
  expect(await blockPositions(page)).toEqual(before);

  // This cell has a line too long for either screen.
  const cell = page.locator("[data-cell]", { hasText: "points took" });
  await cell.getByRole("button", { name: "Edit" }).click();
  await cell.getByRole("textbox").waitFor();
  const moves = (await blockPositions(page)).map((top, index) => Math.abs(top - before[index]));
  expect(Math.max(...moves)).toBeLessThanOrEqual(2);
});

test("the text holds still while a figure to play with waits for its script", async () => {
  let release: () => void;
  const released = new Promise<void>((resolve) => (release = resolve));
  const { page, requests } = await site.open("course/geometry/moreau-decomposition/", phone, (tab) =>
    tab.route(/figure-moreau/, (route) => released.then(() => route.continue())),
  );
  const before = await positionsWithoutScripts(page);
  await expect.poll(() => requests.filter((url) => url.includes("figure-moreau"))).not.toEqual([]);
  expect(await blockPositions(page)).toEqual(before);
  release();
  await page.locator("figure[data-ready=true]").waitFor();
  expect(await blockPositions(page)).toEqual(before);
});

test("a plot follows the theme", async () => {
  const { page } = await site.open("course/quickstart/", { colorScheme: "light" });
  await drawPlots(page);
  const brightness = () =>
    page
      .locator(".xtick text")
      .first()
      .evaluate((label) => Number(/\d+/.exec(getComputedStyle(label).fill)));
  expect(await brightness()).toBeLessThan(100);
  await page.emulateMedia({ colorScheme: "dark" });
  await expect.poll(brightness).toBeGreaterThan(150);
});

test("a 3-D figure is drawn by the 3-D bundle, which waits until the reader scrolls near", async () => {
  const { page, requests } = await site.open("course/geometry/polar-cones/");
  const fetched = () => requests.filter((url) => url.includes("plotly-gl3d"));
  expect(fetched()).toEqual([]);
  await drawPlots(page);
  expect(fetched()).toHaveLength(1);
  expect(await page.locator("[data-plot] .gl-container canvas").count()).toBeGreaterThan(0);
});

test("a slider moves through its frames by mouse and by keyboard", async () => {
  const { page } = await site.open("course/geometry/edges-faces-sectors/");
  await drawPlots(page);
  const figure = page.locator("[data-plot]:has(.slider-group):not(:has(.gl-container canvas))").first();
  const position = () => figure.locator(".js-plotly-plot").evaluate(({ layout }) => layout.sliders[0].active);
  const lines = () => figure.locator(".cartesianlayer").innerHTML();
  const [start, drawn] = [await position(), await lines()];

  await figure.locator(".slider-rail-touch-rect").click({ force: true });
  await expect.poll(position).not.toBe(start);
  await expect.poll(lines).not.toBe(drawn);

  const middle = await position();
  await figure.getByRole("group").press("ArrowRight");
  await expect.poll(position).toBe(middle + 1);
  await figure.getByRole("group").press("ArrowLeft");
  await expect.poll(position).toBe(middle);
});
