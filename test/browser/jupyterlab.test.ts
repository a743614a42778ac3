import { once } from "node:events";
import { readdirSync } from "node:fs";
import { createServer } from "node:net";
import path from "node:path";
import { write } from "@cone-regression/workbench/files.ts";
import { expect, onTestFinished, test } from "vitest";
import { useBrowser } from "./harness.ts";
import { useLab } from "./lab.ts";
import { npmStart } from "./npm-start.ts";

const lab = useLab({ folder: "my work/été" });
const newPage = useBrowser();

test("a folder outside the checkout opens, and a new notebook there imports our packages and its own", async () => {
  const beside = path.join(lab.folder, "node_modules/twice");
  write(path.join(beside, "package.json"), '{ "name": "twice", "type": "module", "exports": "./index.js" }');
  write(path.join(beside, "index.js"), "export const twice = (n) => 2 * n;");
  write(path.join(beside, "index.d.ts"), "export function twice(n: number): number;");
  write(path.join(lab.folder, "mine.csv"), "x,y\n1,1\n2,3\n3,2\n");

  const { page, idle, run } = await lab.visit();
  await page.locator(".jp-DirListing-itemText", { hasText: "mine.csv" }).waitFor();
  await page.locator('.jp-LauncherCard[data-category="Notebook"]', { hasText: "TypeScript" }).click();
  await idle();
  expect(await page.locator(".jp-Dialog").count()).toBe(0);
  const cell = `import { fit } from "cone-regression";
import { loadTable } from "@cone-regression/data";
import { format } from "@cone-regression/plots";
import { twice } from "twice";
const [x, y] = ["x", "y"].map((name) => loadTable("mine.csv").numbers(name));
console.log(format(twice(fit(x, y, { shape: "increasing" }).predict(3))));`;
  expect(await run(0, cell)).toBe("5");
  const visible = readdirSync(lab.folder).filter((name) => !name.startsWith("."));
  expect(visible.sort()).toEqual(["Untitled.ipynb", "mine.csv", "node_modules"]);
});

test("names are live across cells, and outlast an error and an interrupt", async () => {
  const { panel, idle, run, begin, output, cell } = await lab.open([
    `import { fit, type Shape } from "cone-regression";
let shape: Shape = "concave";
const keep = 42;
const sleep = (ms: number) => new Promise((done) => setTimeout(done, ms));
const refit = () => fit([1, 2, 3], [1, 3, 2], { shape }).fitted.join(" ");
console.log(refit());`,
    'shape = "increasing";\nconsole.log(refit());',
    'type Padding = { gone: "once compiled" };\n\nconst keep = fit([1, 2], [1], { shape });',
    'await sleep(10); console.log("looping"); while (true) {}',
    "console.log(keep, refit());",
  ]);
  expect(await run(0)).toBe("1 3 2");
  expect(await run(1)).toBe("1 2.5 2.5");

  const [message, ...rest] = (await run(2)).split("\n");
  expect(message).toMatch(/Error: .*\by\b/);
  expect(rest).toEqual(["  at line 3: const keep = fit([1, 2], [1], { shape });"]);
  const numbers = (await cell(2)).locator(".cm-lineNumbers .cm-gutterElement:visible");
  expect(await numbers.allInnerTexts()).toEqual(["1", "2", "3"]);

  await begin(3);
  await expect.poll(() => output(3)).toBe("looping");
  await panel.locator('[data-command="notebook:interrupt-kernel"]').click();
  await expect.poll(() => output(3)).toMatch(/interrupt/i);
  await idle();
  expect(await (await cell(3)).locator(".jp-InputArea-prompt").innerText()).not.toContain("*");
  expect(await run(4)).toBe("42 1 2.5 2.5");
});

test("Tab completes inside a string, and Shift+Tab inside a call shows its signature", async () => {
  const { page, run, edit, cell } = await lab.open(['import { fit } from "cone-regression";', ""]);
  await run(0);
  await edit(1, 'fit([1, 2], [1, 2], { shape: "inc');
  await page.keyboard.press("Tab");
  const choices = page.locator(".jp-Completer:visible .jp-Completer-match");
  await expect
    .poll(() => choices.allInnerTexts())
    .toEqual(["increasing", "increasing-concave", "increasing-convex"]);
  await page.keyboard.press("Tab");
  const editor = (await cell(1)).locator(".cm-content");
  await expect.poll(() => editor.innerText()).toBe('fit([1, 2], [1, 2], { shape: "increasing');

  await page.keyboard.press("Escape");
  await edit(1, "fit([1, 2], )");
  await page.keyboard.press("ArrowLeft");
  await page.keyboard.press("Shift+Tab");
  await expect
    .poll(() => page.locator(".jp-Tooltip:visible").allInnerTexts())
    .toEqual([expect.stringMatching(/fit\(\s*x: [^]*y: [^]*options/)]);
});

test.each([
  ["a folder that is missing", ["nowhere"], /There is no folder or file .*nowhere/],
  ["a port that is not a number", [".", "--no-browser", "--port=many"], /port.*many/],
])("%s stops the start, and is named", async (_, args, message) => {
  const start = npmStart(args, lab.scratch);
  expect(await start.exited).toBe(1);
  expect(start.printed()).toMatch(message);
  expect(start.printed()).not.toContain("Traceback");
});

test("--notebook-dir opens that folder with none of another's tabs, and a taken port is reported", async () => {
  const taken = createServer().listen(0, "127.0.0.1");
  onTestFinished(() => void taken.close());
  await once(taken, "listening");
  const { port } = taken.address();
  write(path.join(lab.scratch, "other/theirs.csv"), "");
  const start = npmStart(["--notebook-dir", "other", "--no-browser", `--port=${port}`], lab.scratch);
  onTestFinished(start.stop);
  const url = await start.address();
  expect(start.printed()).toContain(`Port ${port} is taken, so this uses port ${url.port}.`);

  const { page } = await newPage(url.href);
  await page.goto(url.href);
  await page.locator(".jp-DirListing-itemText", { hasText: "theirs.csv" }).waitFor();
  await page.locator("#jupyterlab-splash").waitFor({ state: "detached" });
  expect(await page.locator("#jp-main-dock-panel .lm-TabBar-tab").allInnerTexts()).toEqual(["Launcher"]);
  expect(await page.locator(".jp-Dialog").count()).toBe(0);
});
