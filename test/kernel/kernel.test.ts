import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { toIpynb } from "@cone-regression/notebook/cells/ipynb.ts";
import { fromPercent } from "@cone-regression/notebook/cells/percent.ts";
import { root } from "@cone-regression/workbench/bootstrap/paths.js";
import { notebookProblems } from "@cone-regression/workbench/checks/notebooks.ts";
import { withIds } from "@cone-regression/workbench/notebook/ids.ts";
import { expect, onTestFinished, test } from "vitest";

const cellsOf = (...lines: string[]) => withIds(fromPercent(lines.join("\n")), []);

test("the run command takes a notebook anywhere, prints its outputs, and names the cell that fails", () => {
  const folder = mkdtempSync(path.join(tmpdir(), "own notebooks "));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const cells = cellsOf(
    ...["// %% [markdown]", "// # Title"],
    ...["// %%", 'import { table } from "@cone-regression/plots";', "table([{ dose: 7 }]);"],
    ...["// %%", 'console.error("only a warning");', 'throw new RangeError("too far");'],
    ...["// %%", 'console.log("never");'],
  );
  writeFileSync(
    path.join(folder, "mine.ipynb"),
    toIpynb([...cells, { ...cells[0], id: "raw", type: "raw" }]),
  );

  const command = ["--prefix", root, "run", "--silent", "notebook", "--", "run", "mine.ipynb"];
  const { status, stdout, stderr } = spawnSync("npm", command, { cwd: folder, encoding: "utf8" });
  expect(stdout).toMatch(/mine\.ipynb, cell 2\ndose\n +7\n.*mine\.ipynb, cell 3\nonly a warning\n$/);
  expect(stderr).toMatch(/mine\.ipynb, cell 3 failed\.\nRangeError: too far\n +at line 2: throw/);
  expect(status).toBe(1);
});

test("the checker takes a notebook as one strict module, and names the cell and line at fault", async () => {
  const cells = cellsOf(
    ...["// %%", "const size = 1;", "console.log(size);"],
    ...["// %%", "console.log(1);", "const double = (x) => 2 * x;"],
    ...["// %% [markdown]", "// #### Solution"],
    ...['// %% tags=["solution"]', "const text: string = size;", "console.log(text);"],
  );
  expect(await notebookProblems([{ file: "notebooks/4-statistics/draft.ipynb", cells }])).toEqual([
    expect.stringMatching(/cell 2, line 2 .* implicitly has an 'any' type/),
    expect.stringMatching(/cell 4, line 1 .* not assignable to type 'string'/),
    expect.stringMatching(/cell 2, line 2 .*no-unused-vars/),
  ]);
});
