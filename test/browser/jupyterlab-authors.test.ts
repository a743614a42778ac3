import { cpSync, mkdtempSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { inRoot } from "@cone-regression/workbench/bootstrap/paths.js";
import { readJson, readText } from "@cone-regression/workbench/files.ts";
import { courseFiles } from "@cone-regression/workbench/notebook/notebook.ts";
import { afterAll, describe, expect, test } from "vitest";
import { useLab } from "./lab.ts";

describe("npm start -- --edit-course", () => {
  const lab = useLab({ folder: null, args: ["--edit-course"] });

  test("opens the tracked quickstart, and running and saving it leaves the file alone", async () => {
    const file = inRoot("notebooks/quickstart.ipynb");
    const state = () => [readText(file), statSync(file).mtimeMs];
    const before = state();
    expect(lab.printed()).toContain(`JupyterLab is serving ${inRoot()} at`);
    const notebook = await lab.visit();
    await notebook.idle();
    await notebook.runAll();
    await notebook.save();
    expect(state()).toEqual(before);
    // Saved as far as the author can see, with the outputs still on the screen.
    await expect.poll(() => notebook.page.locator(".jp-mod-dirty, .jp-Dialog").count()).toBe(0);
    expect(await notebook.panel.locator(".jp-OutputArea-output").count()).toBeGreaterThan(0);
  });
});

// These change lessons, so a temporary folder stands in for notebooks/.
describe("a saved lesson", () => {
  const folder = mkdtempSync(path.join(tmpdir(), "cone-regression-lessons-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  const lab = useLab({ folder, args: [`--LessonContents.lessons=${path.join(folder, "notebooks")}`] });

  test("has the author's edit and the course's metadata, and no trace of being stepped through", async () => {
    const figure = { interactive: "stepper", props: { algorithm: "meyer" }, tags: ["answer"] };
    const folded = { jupyter: { source_hidden: true } };
    const heading = { type: "markdown", source: "## Solution" } as const;
    const collapsed = { "jp-MarkdownHeadingCollapsed": true };
    const noise = { scrolled: true, editable: true, slideshow: { slide_type: "" }, tags: [] };
    const lesson = (first: string, extra: object) => [
      { source: first, metadata: figure },
      { source: "2 + 2", metadata: { ...extra, ...folded } },
      { ...heading, metadata: { ...extra, ...collapsed } },
      "3 + 3",
    ];
    const notebook = await lab.open(lab.write(lesson("1 + 1", noise), "notebooks/lesson.ipynb"));
    expect(await notebook.run(0, '"é" + 5')).toContain("é5");
    // Stepping on opens the solution, and adds an empty cell after it.
    for (const index of [1, 2, 3]) {
      await expect
        .poll(() => notebook.panel.locator(".jp-Cell.jp-mod-active").getAttribute("data-windowed-list-index"))
        .toBe(String(index));
      await notebook.page.keyboard.press("Shift+Enter");
    }
    await expect.poll(() => notebook.output(3)).toBe("6");
    await notebook.save();
    const expected = lab.write(lesson('"é" + 5', {}), "expected.ipynb");
    expect(readText(path.join(folder, notebook.file))).toBe(readText(path.join(folder, expected)));
  });

  test("of the course is byte for byte what it was, whichever was run", async () => {
    for (const file of courseFiles()) {
      cpSync(inRoot(file), path.join(folder, file));
      const content = readJson(inRoot(file));
      const run = { execution_count: 1, outputs: [{ output_type: "stream", name: "stdout", text: "1" }] };
      for (const cell of content.cells) if (cell.cell_type === "code") Object.assign(cell, run);
      content.cells.push({ ...run, outputs: [], cell_type: "code", id: "added", metadata: {}, source: "" });
      content.metadata.language_info.version = "99";
      const reply = await fetch(new URL(`/api/contents/${file}${lab.url.search}`, lab.url), {
        method: "PUT",
        body: JSON.stringify({ type: "notebook", format: "json", content }),
      });
      expect(reply.status).toBe(200);
      expect(readText(path.join(folder, file)), file).toBe(readText(inRoot(file)));
    }
  });
});
