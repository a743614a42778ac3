import { execFile } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { fromStored } from "@cone-regression/notebook/cells/ipynb.ts";
import { downloadText } from "@cone-regression/publishing/downloads.ts";
import { inCache } from "@cone-regression/workbench/bootstrap/paths.js";
import { write } from "@cone-regression/workbench/files.ts";
import { readNotebook } from "@cone-regression/workbench/notebook/notebook.ts";
import { expect, onTestFinished, test } from "vitest";
import { answerOf, cellOf, download, rewrite } from "./cell-actions.ts";
import { useSite } from "./harness.ts";

const site = useSite();
const moreau = "course/geometry/moreau-decomposition/";
const { file, cells } = readNotebook("notebooks/1-geometry/03-moreau-decomposition.ipynb");
const code = cells.filter(({ type }) => type === "code");
const edited = code[2].source.replace("[6, -2]", "[-1, 5]");

test("the notebook that is downloaded is the one on the page, and says how to run it", async () => {
  const { page } = await site.open(moreau);
  // The file as a build with no SITE_URL writes it, which leaves the page to complete the links.
  const body = downloadText({ file, cells }, ".ipynb");
  await page.route("**/downloads/**/*.ipynb", (route) => route.fulfill({ body }));
  await rewrite(cellOf(page, 2), edited);
  await rewrite(page.locator("[data-role=example]"), "console.log('$& mine');");
  const { name, text } = await download(page, ".ipynb");
  const [instructions, ...rest] = JSON.parse(text).cells.map(fromStored);

  expect(name).toBe("03-moreau-decomposition.ipynb");
  expect(instructions.source).toMatch(/^To run this notebook.*npm start -- FOLDER/);
  expect(rest.map(({ id, metadata }) => [id, metadata])).toEqual(
    cells.map(({ id, metadata }) => [id, metadata]),
  );
  expect(rest.filter(({ type }) => type === "code")).toEqual(code.with(2, { ...code[2], source: edited }));
  expect(rest.at(-2).source).toContain("```ts\nconsole.log('$& mine');\n```");
  expect(rest.at(-1).source).toContain(`(${site.url}course/geometry/formulations/)`);
});

test("an edited lesson runs in an empty folder by the lines at its top, and its figure opens", async () => {
  const { page } = await site.open(moreau);
  await rewrite(cellOf(page, 2), edited);
  await rewrite(
    answerOf(page, 0),
    'import { dot } from "@cone-regression/plots";\nconst y = [1, 2];\ncheckCondition(dot(y, [1, 1]));',
  );
  const { name, text } = await download(page, ".ts");

  const folder = mkdtempSync(path.join(tmpdir(), "lesson-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  write(path.join(folder, name), text);
  // Vitest's NODE_PATH and npm's own settings lead into the workspace.
  const inherited = Object.entries(process.env).filter(
    ([key]) => !/^(NODE_PATH|npm_config_local_prefix)$/.test(key),
  );
  const settings = {
    npm_config_cache: inCache("npm"),
    npm_config_prefer_offline: "true",
    npm_config_audit: "false",
  };
  const env = { ...Object.fromEntries(inherited), ...settings, TMPDIR: folder };
  let printed = "";
  for (const line of /```sh\n\/\/ ([^]*?)\n\/\/ ```/.exec(text)[1].split("\n// "))
    printed = (await promisify(execFile)(line, { shell: true, cwd: folder, env })).stdout;

  expect(printed).toMatch(/✓ ours gives the projection\n✓ Right\./);
  const [, figure] = printed.match(/\/\S+\.html/g);
  await page.goto(pathToFileURL(figure).href);
  await expect.poll(() => page.locator("body").innerText()).toContain("(1.8, 3.6) and (-2.8, 1.4)");
  await expect.poll(() => page.locator(".scatterlayer .point:visible").count()).toBeGreaterThanOrEqual(3);
  expect((await page.locator(".main-svg").first().boundingBox()).height).toBeGreaterThan(300);
});
