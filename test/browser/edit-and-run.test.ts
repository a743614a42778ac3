import { readFileSync } from "node:fs";
import { toIpynb } from "@cone-regression/notebook/cells/ipynb.ts";
import { readNotebook } from "@cone-regression/workbench/notebook/notebook.ts";
import { fromPercent } from "@cone-regression/notebook/cells/percent.ts";
import type { Locator, Page } from "playwright-core";
import { expect, test } from "vitest";
import { expectEngelPlot } from "./engel.ts";
import { drawPlots, overflow, phone, seriousFindings, useSite } from "./harness.ts";

const site = useSite();
const quickstart = "course/quickstart/";
const { cells } = readNotebook("notebooks/quickstart.ipynb");
const sources = cells.filter(({ type }) => type === "code").map(({ source }) => source);
const fitting = sources.findIndex((source) => source.includes('"increasing-concave"'));

const cellOf = (page: Page, index: number) => page.locator("[data-cell]").nth(index);
const press = (cell: Locator, name: string) => cell.getByRole("button", { name, exact: true }).click();
const reaches = (cell: Locator, status: string) =>
  expect.poll(() => cell.getAttribute("data-cell")).toBe(status);
const printed = (cell: Locator) => cell.locator(":scope > pre").allTextContents();

async function rewrite(cell: Locator, source: string) {
  if ((await cell.getByRole("textbox").count()) === 0) await press(cell, "Edit");
  await cell.getByRole("textbox").click();
  await cell.page().keyboard.press("ControlOrMeta+a");
  await cell.page().keyboard.insertText(source);
}

async function runAs(cell: Locator, source: string, status = "ran") {
  await rewrite(cell, source);
  await press(cell, "Run");
  await reaches(cell, status);
}

test("the site shows Engel's curve from the build, with no code run and no editor fetched", async () => {
  const { page, requests } = await site.open(`${quickstart}?code=alert(1)#code=alert(1)`);
  await drawPlots(page);
  await expectEngelPlot(page);
  expect(page.workers()).toEqual([]);
  expect(requests.filter((url) => /editor|gl3d/.test(url))).toEqual([]);
});

test("an edited cell runs after those before it and redraws its plot, and Reset restores the page", async () => {
  const { page } = await site.open(quickstart);
  const cell = cellOf(page, fitting);
  await runAs(cell, sources[fitting].replace('"increasing-concave"', '"increasing"'));
  await expectEngelPlot(page, "increasing");
  await reaches(cellOf(page, 0), "ran");
  await reaches(cellOf(page, fitting + 1), "built");
  expect(await seriousFindings(page)).toEqual([]);

  await press(cell, "Reset page");
  await expectEngelPlot(page);
  expect(await page.locator("[data-cell]:not([data-cell=built]), .cm-editor").count()).toBe(0);
  await expect.poll(() => page.workers()).toEqual([]);
});

test("an error shows beside its cell with its line, and the cells that waited say so", async () => {
  const { page } = await site.open(quickstart);
  const [first, second] = [cellOf(page, 0), cellOf(page, 1)];
  await rewrite(
    first,
    'import { fit } from "cone-regression";\n\nfit([1, 2], [1, NaN], { shape: "convex" });',
  );
  await press(second, "Run");
  await reaches(second, "skipped");
  expect(await first.getByRole("alert").textContent()).toMatch(/^Line 3: ConeRegressionError: y\[1\].*NaN/);

  await runAs(first, 'console.log("<b>mended</b>", new Float64Array([1, 2]));');
  expect(await printed(first)).toEqual(["<b>mended</b> Float64Array(2) [ 1, 2 ]\n"]);
});

test.each(["for (;;);", 'for (;;) console.log("again");'])(
  "Stop ends %s and the page runs on",
  async (loop) => {
    const { page } = await site.open(quickstart);
    const cell = cellOf(page, 1);
    await runAs(cell, `console.log("started"); ${loop}`, "running");
    await expect.poll(async () => (await printed(cell))[0]).toMatch(/^started/);
    await press(cell, "Stop");
    await reaches(cell, "stopped");

    await rewrite(cell, "typeof fit");
    await page.keyboard.press("Shift+Enter");
    await reaches(cell, "ran");
    expect(await printed(cell)).toEqual(["function\n"]);
  },
);

test("a cell can import all that a notebook can, on a phone too", async () => {
  const { page } = await site.open(quickstart, phone);
  const cell = cellOf(page, 0);
  await runAs(
    cell,
    `import { add, fraction } from "mathjs"; import { determinant, Matrix } from "ml-matrix";
     console.log(add(fraction(1, 3), fraction(1, 6)).toString(), determinant(new Matrix([[1, 2], [3, 4]])));`,
  );
  expect(await printed(cell)).toEqual(["0.5 -2\n"]);
  expect(await overflow(page)).toBe(0);
});

test("leaving a page ends its worker, and the next page starts afresh", async () => {
  const { page } = await site.open(quickstart);
  await runAs(cellOf(page, 0), "for (;;);", "running");
  await page.locator(".pagination-nav__link--next").click();
  await expect.poll(() => page.workers()).toEqual([]);
  await reaches(cellOf(page, 0), "built");
});

test("Copy gives the cell's code, edits included", async () => {
  const { page } = await site.open(quickstart, { permissions: ["clipboard-read", "clipboard-write"] });
  const clipboard = () =>
    page.evaluate(async () => (await navigator.clipboard.readText()).replaceAll("\r", ""));
  await press(cellOf(page, fitting), "Copy");
  await expect.poll(clipboard).toBe(sources[fitting]);
  await rewrite(cellOf(page, 0), "1 + 1");
  await press(cellOf(page, 0), "Copy");
  await expect.poll(clipboard).toBe("1 + 1");
});

test("a page downloads as a notebook and as TypeScript", async () => {
  const { page } = await site.open(quickstart);
  const download = async (extension: string) => {
    const link = page.getByRole("link", { name: `Download ${extension}` });
    const [file] = await Promise.all([page.waitForEvent("download"), link.click()]);
    expect(file.suggestedFilename()).toBe(`quickstart${extension}`);
    return readFileSync(await file.path(), "utf8");
  };
  expect(await download(".ipynb")).toBe(toIpynb(cells));
  expect(fromPercent(await download(".ts")).map(({ source }) => source)).toEqual(
    cells.map(({ source }) => source),
  );
});
