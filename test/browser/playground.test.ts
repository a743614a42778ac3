import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { readTable, signal } from "@cone-regression/data";
import { fit } from "cone-regression";
import type { BrowserContextOptions, Page } from "playwright-core";
import { afterAll, expect, test } from "vitest";
import { builtSite } from "../built-site.ts";
import { drawPlots, overflow, phone, seriousFindings, useSite } from "./harness.ts";

const site = useSite();

// Within this package, so that the copied code finds the built solver.
const cache = path.join(import.meta.dirname, "../.cache");
mkdirSync(cache, { recursive: true });
const folder = mkdtempSync(path.join(cache, "playground-"));
afterAll(() => rmSync(folder, { recursive: true }));

const near = (values: number[]) => values.map((value) => expect.closeTo(value, 9));
const status = (page: Page, words: string | RegExp) =>
  page.getByRole("status").filter({ hasText: words }).waitFor();
const choose = (page: Page, label: string, value: string) =>
  page.getByLabel(label, { exact: true }).selectOption(value);
const click = (page: Page, name: string) => page.getByRole("button", { name, exact: true }).click();
const openTab = (page: Page, name: string) => page.getByRole("radiogroup").getByText(name).click();
const cellsOf = (page: Page, name: string) =>
  page.getByRole("region", { name }).getByRole("cell").allTextContents();

async function openPlayground(options?: BrowserContextOptions) {
  const visit = await site.open("playground/", {
    permissions: ["clipboard-read", "clipboard-write"],
    ...options,
  });
  await status(visit.page, "Optimal. 235 rows");
  return visit;
}

/**
 * Keeps the worker busy for ever once it has sent a message that matches. The page is then certain to be tested
 * in the middle of the work, however fast or slow the machine is.
 */
function holdWorkerAfter(page: Page, pattern: RegExp) {
  return page.workers()[0].evaluate((wanted) => {
    const send = self.postMessage.bind(self);
    self.postMessage = (message) => {
      send(message);
      if (message.type === "activity" && wanted.test(JSON.stringify(message))) for (;;);
    };
  }, pattern);
}

async function upload(page: Page, content: string | Buffer, name = "trial.csv") {
  const file = path.join(folder, name);
  writeFileSync(file, content);
  await openTab(page, "File");
  const [chooser] = await Promise.all([
    page.waitForEvent("filechooser"),
    page.getByText("Choose a CSV file").click(),
  ]);
  await chooser.setFiles(file);
}

async function paste(page: Page, text: string) {
  await page.evaluate((content) => navigator.clipboard.writeText(content), text);
  await page.keyboard.press("ControlOrMeta+V");
}

/** Saves it under its suggested name, where the copied code looks for it. */
async function download(page: Page, button = "Download results") {
  const [saved] = await Promise.all([page.waitForEvent("download"), click(page, button)]);
  const file = path.join(folder, saved.suggestedFilename());
  await saved.saveAs(file);
  return readFileSync(file);
}

const fittedValues = async (page: Page) => [...readTable(await download(page)).numbers("Fitted")];

/** Compiles the clipboard's code as strict TypeScript, runs it in Node, and returns what it found. */
async function runCopiedCode(page: Page) {
  await click(page, "Copy TypeScript");
  await page.getByText("Copied.").waitFor();
  const code = await page.evaluate(() => navigator.clipboard.readText());
  writeFileSync(
    path.join(folder, "copied.mts"),
    `${code}console.log(JSON.stringify({ names, fitted: [...fitted] }));`,
  );
  const node = (...words: string[]) =>
    execFileSync(process.execPath, words, { cwd: folder, encoding: "utf8", maxBuffer: 1e8 });
  const compiler = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  node(
    compiler,
    ..."--ignoreConfig --strict --skipLibCheck --module nodenext --lib es2022 --types node copied.mts".split(
      " ",
    ),
  );
  return JSON.parse(node("copied.mjs").trim().split("\n").at(-1) ?? "");
}

test("a European spreadsheet's file is fitted, drawn and downloaded, and none of it is sent anywhere", async () => {
  const { page, requests } = await openPlayground();
  await drawPlots(page);
  const before = requests.length;
  const rows = "a;1;2\r\nb;2;4\r\nc;2,5;\r\nd;3;5\r\ne;4;3\r\nf;5;4\r\n";
  await upload(page, Buffer.from(`\uFEFFVersuch 7\r\n\r\nProbe;Dosis;Größe\r\n${rows}`, "utf16le"));
  await choose(page, "Shape", "concave");
  await status(page, "Optimal. 5 rows");

  expect(await page.getByRole("list", { name: "Warnings" }).textContent()).toContain("Left out 1 of 6 rows");
  expect(await cellsOf(page, "Knots")).toEqual([
    "1",
    "1",
    "2",
    "2",
    "2",
    "4",
    "3",
    "3",
    "4.5",
    "4",
    "5",
    "3.5",
  ]);
  const certificate = (await cellsOf(page, "Certificate")).filter((_, k) => k % 2 === 1).map(Number);
  expect(certificate).toEqual(near([0, 0, 0, 0]));
  await drawPlots(page);
  await expect.poll(() => page.locator(".ytitle").allTextContents()).toEqual(["Größe", "residual"]);
  expect(await fittedValues(page)).toEqual(near([2, 4, 4.5, 4, 3.5]));
  expect([...readTable(await download(page, "Download knots")).numbers("Dosis")]).toEqual([1, 2, 3, 5]);

  await choose(page, "Column for x", "Größe");
  await page.getByRole("columnheader", { name: "Größe", exact: true }).waitFor();
  expect(requests.slice(before).filter((url) => !/^blob:|\.js$/.test(url))).toEqual([]);
});

test("a dropped file is fitted, and ambiguous pasted cells are settled by the option on the page", async () => {
  const { page } = await openPlayground();
  await drawPlots(page);
  await page.evaluate(() => scrollTo(0, 0));
  const file = path.join(folder, "dropped.csv");
  writeFileSync(file, "Day,Sales\n2024-01-31,1\n2024-02-29,3\n2024-03-31,4\n");
  const input = await page.context().newCDPSession(page);
  const drag = { x: 700, y: 300, data: { items: [], files: [file], dragOperationsMask: 1 } };
  // Crossing from one element to another gives the page a dragenter, and no dragover before the drop.
  await input.send("Input.dispatchDragEvent", { type: "dragEnter", ...drag, x: 100 });
  await input.send("Input.dispatchDragEvent", { type: "dragOver", ...drag });
  await page.getByText("Drop the file to fit it").waitFor();
  await input.send("Input.dispatchDragEvent", { type: "drop", ...drag });
  await status(page, "Optimal. 3 rows");
  expect(await cellsOf(page, "Knots")).toContain("2024-02-29");

  await paste(page, "Dose\tCells\n1\t987\n2\t1.234\n");
  expect(await page.getByRole("alert").textContent()).toMatch(/Row 3, column "Cells".*Decimal mark/);
  await choose(page, "Decimal mark", ",");
  await status(page, "Optimal. 2 rows");
  expect(await fittedValues(page)).toEqual(near([987, 1234]));
});

test("mathjs is fetched only for a formula, whose mistakes are explained", async () => {
  const { page, requests } = await openPlayground();
  const hasParser = () =>
    requests.some(
      (url) =>
        url.endsWith(".js") &&
        readFileSync(path.join(builtSite, url.slice(site.url.length)), "utf8").includes(
          "Parenthesis ) expected",
        ),
    );
  expect(hasParser()).toBe(false);
  await openTab(page, "Formula");
  await page.getByLabel("Formula in x").fill("sqrt(x");
  expect(await page.getByRole("alert").textContent()).toContain("Parenthesis ) expected");
  expect(hasParser()).toBe(true);

  for (const [label, text] of Object.entries({
    "Formula in x": "sqrt(x)",
    "Last x": "4",
    Points: "5",
    Noise: "0",
  })) {
    await page.getByLabel(label).fill(text);
  }
  await status(page, "Optimal. 5 rows");
  expect(await fittedValues(page)).toEqual(near([0, 1, 2, 3, 4].map(Math.sqrt)));
});

test("a slow algorithm gives way to the next choice, and typed constraints give the projection, as does the copied code", async () => {
  const { page } = await openPlayground();
  await choose(page, "Data set", "carbonDioxide");
  await status(page, "Optimal. 2,225 rows");
  await holdWorkerAfter(page, /iteration/);
  await choose(page, "Algorithm", "hildreth");
  await status(page, /Fitting 2,225 rows: iteration \d/);
  await choose(page, "Algorithm", "auto");
  await status(page, /Optimal\. 2,225 rows.*Multiscale/);

  await openTab(page, "Paste");
  await page.getByLabel("Cells from a spreadsheet").fill("y\n7\n1");
  await choose(page, "Shape", "none");
  await choose(page, "Algorithm", "critical-index");
  await page.getByLabel("Constraints of your own").fill("x1 <= 2 x2");
  await status(page, /Optimal\. 2 rows.*Critical index/);
  const fitted = await fittedValues(page);
  expect(fitted).toEqual(near([6, 3]));
  expect((await runCopiedCode(page)).fitted).toEqual(fitted);
});

test("names and cells that look like markup, formulas or code stay text", async () => {
  const { page } = await openPlayground();
  const names = {
    x: '<img src="absent.png" onerror="document.title=1"> ${x} "};',
    y: "=1+1 <b>$y$</b> %{x} &amp;",
  };
  const header = `"${names.x.replaceAll('"', '""')}",${names.y},Note`;
  // Already increasing and concave, and so long that the copied code reads it from the download.
  const y = Array.from({ length: 2600 }, (_, i) => Math.min(i, 10));
  await upload(page, `${header}\n${y.map((value, i) => `${i},${value},<i>a</i>`).join("\n")}`);
  await status(page, "Optimal. 2,600 rows");
  await drawPlots(page);
  await expect.poll(() => page.locator(".xtitle").first().textContent()).toBe(names.x);
  expect(await page.locator(".ytitle").first().textContent()).toBe(names.y);
  expect(await page.getByLabel("Column for x").locator("option").first().textContent()).toBe(names.x);
  expect(readTable(await download(page)).columns.slice(0, 2)).toEqual([names.x, `'${names.y}`]);
  expect(await runCopiedCode(page)).toEqual({ names, fitted: near(y) });
  await page.getByText("The code", { exact: true }).click();
  await page.locator("pre", { hasText: "absent.png" }).waitFor();
  expect(await page.locator("main :is(img, b)").count()).toBe(0);

  await choose(page, "Column for y", "Note");
  expect(await page.getByRole("alert").textContent()).toContain('"<i>a</i>" is not a number');
});

test("a million rows show progress, can be cancelled and started again, and come back whole", async () => {
  const { page } = await openPlayground();
  const { x, y: exact } = signal("S3", { n: 1_000_000 });
  const y = exact.map((value) => Math.round(1e4 * value));
  await holdWorkerAfter(page, /"share":0\.\d/);
  await upload(page, `x,y\n${Array.from(x, (at, i) => `${at},${y[i]}`).join("\n")}`);
  await page.waitForFunction(() => (document.querySelector("progress")?.position ?? 0) > 0);
  await click(page, "Cancel");
  await status(page, "Cancelled");
  await expect.poll(() => page.workers().length).toBe(0);

  await click(page, "Start again");
  await status(page, "Optimal. 1,000,000 rows");
  await drawPlots(page);
  expect(await page.locator("main *").count()).toBeLessThan(15_000);
  const lines = (await download(page)).toString().trim().split("\n").slice(1);
  const { fitted } = fit(x, y, { shape: "increasing-concave" });
  const wrong = lines.filter((line, i) => Number(line.split(",", 3)[2]) !== fitted[i]);
  expect([lines.length, wrong.length]).toEqual([1_000_000, 0]);
});

test("on a phone, in both themes, it fits the screen and axe finds nothing serious", async () => {
  const { page } = await openPlayground(phone);
  await paste(page, `${"A_very_long_name_".repeat(5)},y\n1,2\n2,\n3,4\n4,5`);
  await status(page, "Optimal. 3 rows");
  await click(page, "See the fit");
  await page.waitForFunction(
    () => (document.querySelector("[data-plot]")?.getBoundingClientRect().top ?? NaN) < innerHeight / 2,
  );
  await page.getByText("How the table is read", { exact: true }).click();
  await page.getByText("The code", { exact: true }).click();
  await drawPlots(page);
  for (const colorScheme of ["light", "dark"] as const) {
    await page.emulateMedia({ colorScheme });
    await page.locator(`html[data-theme=${colorScheme}]`).waitFor();
    // Colours that are still fading would be judged for their contrast.
    await page.waitForFunction(() => !document.getAnimations().some((one) => one instanceof CSSTransition));
    expect(await overflow(page)).toBe(0);
    expect(await seriousFindings(page)).toEqual([]);
  }
});
