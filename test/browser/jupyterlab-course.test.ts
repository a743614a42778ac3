import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { exerciseRole } from "@cone-regression/notebook/cells/cell.ts";
import { inRoot, root } from "@cone-regression/workbench/bootstrap/paths.js";
import { filesUnder, readJson, readText } from "@cone-regression/workbench/files.ts";
import { fingerprint } from "@cone-regression/workbench/lab/fingerprint.ts";
import { courseFiles, readNotebook } from "@cone-regression/workbench/notebook/notebook.ts";
import { expect, test } from "vitest";
import { expectEngelPlot } from "./engel.ts";
import { useLab } from "./lab.ts";

const quickstart = "notebooks/quickstart.ipynb";
const gitStatus = () => execFileSync("git", ["status", "--short"], { cwd: root, encoding: "utf8" });
const courseText = () => courseFiles().map((file) => readText(inRoot(file)));
const cellWith = (file: string, text: string) =>
  readNotebook(file).cells.findIndex(({ source }) => source.includes(text));

const lab = useLab({ folder: null });

test("a first start says where it is in a few short lines", () => {
  const ours = lab
    .printed()
    .split("\n")
    .filter((line) => line && !line.startsWith("> "));
  expect(ours[0]).toContain("Made your own copy of the course");
  expect(ours.slice(-3)).toEqual([
    `JupyterLab is serving ${lab.folder} at`,
    `    ${lab.url.href}`,
    "Press Ctrl+C twice to stop it.",
  ]);
  expect(ours.join("\n").length).toBeLessThan(800);
});

test("it opens on the quickstart, which runs and autosaves without touching the checkout", async () => {
  const before = [gitStatus(), courseText()];
  const mine = path.join(lab.folder, quickstart);
  const given = readFileSync(mine);
  const printed = lab.printed();
  // A tab of its own, since its clock cannot be put back.
  const notebook = await lab.visit({ locale: "en-GB" }, (page) => page.clock.install());
  await notebook.idle();
  await notebook.runAll();
  const folded = await notebook.cell(cellWith(mine, "show("));
  await expectEngelPlot(notebook.page);
  expect(await folded.locator(".cm-content:visible").count()).toBe(0);
  expect((await folded.locator(".js-plotly-plot").boundingBox())?.height).toBeGreaterThan(250);

  // Autosave comes every two minutes.
  await notebook.page.clock.fastForward("02:10");
  await expect.poll(() => readText(mine)).toMatch(/application\/vnd\.plotly[^]*"nbformat_minor": \d+\s*}/);
  const code = readJson(mine).cells.filter((cell) => cell.cell_type === "code" && cell.source.length > 0);
  expect(code.map((cell) => cell.execution_count)).toEqual(code.map((_, index) => index + 1));
  expect(code.flatMap((cell) => cell.outputs).filter((out) => out.ename || out.name === "stderr")).toEqual(
    [],
  );

  expect([gitStatus(), courseText()]).toEqual(before);
  // So the next update may replace it.
  expect(fingerprint(mine, readFileSync(mine))).toBe(fingerprint(mine, given));
  expect(lab.printed()).toBe(printed);
  expect(readdirSync(path.join(lab.scratch, "home"))).toEqual([]);
});

test("an exercise has a hint, a check of the answer, and a solution that stays shut until it is asked for", async () => {
  const file = "notebooks/exercises.ipynb";
  const { cells } = readNotebook(quickstart);
  const from = cellWith(quickstart, "## Exercises");
  // The exercises and what they need, without the million points.
  const [imports, data] = cells.filter(({ type }) => type === "code");
  const lesson = [imports, data, ...cells.slice(from)];
  const [answer, solution] = ["answer", "solution"].map((role) =>
    lesson.findIndex((cell) => exerciseRole(cell) === role),
  );
  const { panel, cell, run, runAll, output } = await lab.open(lab.write(lesson, file));
  await runAll();
  expect(await output(answer)).toBe("No answer yet.");

  const question = await cell(answer - 1);
  const hint = question.locator("details p").first();
  expect(await hint.isVisible()).toBe(false);
  await question.getByText("Hint", { exact: true }).click();
  await expect.poll(() => hint.isVisible()).toBe(true);

  expect(await run(answer, "checkLevels([1, 2, 3, 4]);")).toMatch(/^✗ Not yet/);
  expect(await run(answer, "checkLevels([1, 2.5, 2.5, 4]);")).toBe("✓ Right.");

  const worked = panel.locator(`.jp-Cell[data-windowed-list-index="${solution}"]`);
  expect(await worked.isVisible()).toBe(false);
  await (await cell(answer + 1)).getByText(/cells? hidden/).click();
  expect(await output(solution)).toContain("✓ Right.");
});

test("links lead from a lesson to the manual, and from the manual to a lesson of the copy", async () => {
  const lesson = "notebooks/4-statistics/04-smooth-splines.ipynb";
  const { page, cell } = await lab.open(lesson);
  const front = () => page.locator("#jp-main-dock-panel .lm-TabBar-tab.lm-mod-current").getAttribute("title");
  await (await cell(cellWith(lesson, "splines.md"))).locator('a[href*="splines.md"]').first().click();
  const manual = page.locator(".jp-MarkdownViewer:visible");
  await manual.locator("h1").waitFor();
  await expect.poll(front).toContain("Path: docs-site/docs/splines.md");

  await manual.locator('a[href*=".ipynb"]').first().click();
  await expect.poll(front).toMatch(/Path: notebooks\/.*\.ipynb/);
});

test("every link between the lessons and the manual has its file in the copy", () => {
  const links = filesUnder(lab.folder, /\.(ipynb|md)$/).flatMap((name) => {
    const file = path.join(lab.folder, name);
    const targets = readText(file).match(/(?<=\]\()[\w./-]+\.(ipynb|md)(?=[#)])/g) ?? [];
    return targets.map((target) => path.resolve(file, "..", target));
  });
  expect(links).not.toEqual([]);
  expect(links.filter((file) => !existsSync(file))).toEqual([]);
});

test("it listens on loopback and asks for its token, and a refusal shows in the terminal", async () => {
  const contents = new URL("/api/contents", lab.url);
  expect(lab.url.hostname).toBe("127.0.0.1");
  expect((await fetch(contents)).status).toBe(403);
  expect((await fetch(contents + lab.url.search)).status).toBe(200);
  await expect.poll(lab.printed).toContain("403 GET /api/contents");
});
