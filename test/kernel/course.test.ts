import { exerciseRole } from "@cone-regression/notebook/cells/cell.ts";
import { FIGURE_TYPE } from "@cone-regression/plots";
import { executeAll } from "@cone-regression/workbench/notebook/execute.ts";
import { courseFiles, readNotebook } from "@cone-regression/workbench/notebook/notebook.ts";
import { expect, test } from "vitest";
import { figures } from "@cone-regression/docs-site/figures";

test.each(courseFiles())("%s runs, has captioned figures, and ends with exercises", async (file) => {
  const notebook = readNotebook(file);
  const [{ outputs }] = await executeAll([notebook]);
  const plots = outputs.map((cell) => cell.flatMap((output) => output.data?.[FIGURE_TYPE] ?? []));

  expect(plots.flat()).not.toEqual([]);
  for (const { layout } of plots.flat()) expect(layout.meta.caption).toBeTruthy();

  // JupyterLab would print the quote's ">" signs inside the formula.
  expect(notebook.cells.filter(({ source }) => /^>\s*\$\$\s*$/m.test(source))).toEqual([]);

  const said = (role) =>
    notebook.cells.flatMap((cell, index) =>
      exerciseRole(cell) === role ? outputs[index].map(({ text }) => text ?? "").join("") : [],
    );
  const [answers, solutions] = [said("answer"), said("solution")];
  expect(answers).not.toEqual([]);
  expect(solutions.length).toBe(answers.length);
  // The blank does not pass, and the solution does.
  answers.forEach((text, index) => {
    expect(text).toBe("No answer yet.\n");
    expect(solutions[index].match(/^(✓ Right|✗|No answer)/gm)).toEqual(["✓ Right"]);
  });

  for (const [index, { metadata }] of notebook.cells.entries()) {
    if (!metadata.interactive) continue;
    expect(Object.keys(figures)).toContain(metadata.interactive);
    expect(plots[index], "the plot that JupyterLab shows instead").not.toEqual([]);
  }
});
