import { routeOf } from "@cone-regression/publishing/routes.ts";
import { readText } from "@cone-regression/workbench/files.ts";
import { courseFiles, readNotebook } from "@cone-regression/workbench/notebook/notebook.ts";
import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { builtSite, hrefOf } from "../built-site.ts";
import { phone, useSite } from "./harness.ts";
import { faultsOf } from "./inspect.ts";

const site = useSite();

/** What must be the same wherever a cell runs: its number of plots and tables, and the claims that it checked. */
const summary = (page: Page) =>
  page.locator("[data-cell]:not([data-role=example])").evaluateAll((cells) =>
    cells.map((cell) => ({
      figures: cell.querySelectorAll(":scope > [data-plot], :scope > [data-interactive]").length,
      tables: cell.querySelectorAll(":scope > :not([data-interactive]) table").length,
      claims: [...cell.querySelectorAll(":scope > pre")].flatMap(
        (text) => text.textContent.match(/^✓/gm) ?? [],
      ).length,
    })),
  );

test("every notebook has a page, and Next leads through them in reading order", () => {
  const nextOf = (route: string) => {
    const link = /<a[^>]*pagination-nav__link--next[^>]*>/.exec(readText(`${builtSite}${route}index.html`));
    return link && /href="?([^"\s>]+)/.exec(link[0])[1];
  };
  const routes = courseFiles().map(routeOf);
  expect(["/course/", ...routes].map(nextOf)).toEqual([...routes.map(hrefOf), null]);
});

test("each of the figures to play with is on some page, and no cell asks for another", () => {
  const cells = courseFiles().flatMap((file) => readNotebook(file).cells);
  const placed = new Set(cells.flatMap(({ metadata }) => metadata.interactive ?? []));
  expect([...placed].sort()).toEqual(["cone-and-polar", "moreau", "race", "stepper"]);
});

test.each(courseFiles())("%s runs in the worker, and its page is sound", async (file) => {
  const { page } = await site.open(routeOf(file).slice(1), { ...phone, colorScheme: "dark" });
  const opening = await page.locator("[data-plot], [data-interactive]").first().boundingBox();
  expect(phone.viewport.height - opening.y, "pixels of a figure on the first screen").toBeGreaterThan(150);
  const built = await summary(page);
  const cells = (selector: string) => page.evaluate((css) => document.querySelectorAll(css).length, selector);
  const press = (name: string) =>
    page.locator(`[aria-label="This notebook"] button:text-is("${name}")`).click();
  const code = readNotebook(file).cells.filter(({ type }) => type === "code");
  const examples = await cells("[data-role=example]");
  expect(examples).toBeGreaterThan(0);

  await press("Run all");
  const hasEnded = async () =>
    (await cells("[data-cell=failed]")) > 0 || (await cells("[data-cell=ran]")) === code.length + examples;
  await expect.poll(hasEnded, { timeout: 400_000, interval: 100 }).toBe(true);
  expect(await page.locator("[data-cell] > [role=alert], [data-false-claim]").allTextContents()).toEqual([]);
  expect(await summary(page)).toEqual(built);

  await press("Reset page");
  await expect.poll(() => cells("[data-cell=built]")).toBe(code.length + examples);
  await expect.poll(() => cells("[data-interactive]:not(:has([data-ready=true]))")).toBe(0);
  expect(await faultsOf(page)).toEqual([]);
});
