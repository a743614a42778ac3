import { ESLint } from "eslint";
import { fromRoot, inRoot, root } from "../bootstrap/paths.js";
import { formatCells } from "../notebook/format.ts";
import { describeCell, type Notebook } from "../notebook/notebook.ts";
import { typeProblems, type Problem } from "./compile.ts";

const moduleOf = ({ cells }: Notebook): string =>
  cells.map(({ type, source }) => (type === "code" ? `${source}\n` : "")).join("");

/** Where a line of the joined code lies in the notebook. */
function locate(notebook: Notebook, line: number): string {
  for (const [index, { type, source }] of notebook.cells.entries()) {
    const lines = type === "code" ? source.split("\n") : [];
    if (line <= lines.length)
      return `${describeCell(notebook, index)}, line ${line} (${lines[line - 1].trim()})`;
    line -= lines.length;
  }
  return notebook.file;
}

async function lintProblems(modules: Map<string, string>): Promise<Problem[]> {
  const eslint = new ESLint({ cwd: root });
  const problems: Problem[] = [];
  for (const [file, code] of modules) {
    // Linted under a name in the course, so that its rules hold for a draft kept anywhere.
    const [{ messages }] = await eslint.lintText(code, { filePath: inRoot("notebooks/cells.ipynb.ts") });
    problems.push(
      ...messages.map(({ line, message, ruleId }) => ({ file, line, message: `${message} (${ruleId})` })),
    );
  }
  return problems;
}

async function layoutProblems({ file, cells, hasOutputs }: Notebook): Promise<string[]> {
  const formatted = await formatCells(file, cells);
  const remedy = `run "npm run notebook -- format ${file}"`;
  return [
    ...(hasOutputs ? [`${file} is saved with outputs: ${remedy}`] : []),
    ...cells.flatMap((cell, index) =>
      cell.source === formatted[index].source ? [] : `${file}, cell ${index + 1} is not formatted: ${remedy}`,
    ),
  ];
}

/** What is wrong with each notebook's layout, and with its code taken as one strict module. */
export async function notebookProblems(notebooks: Notebook[]): Promise<string[]> {
  const byModule = new Map(
    notebooks.map((notebook, index) => [inRoot(`notebooks/${index}.ipynb.ts`), notebook]),
  );
  const modules = new Map([...byModule].map(([file, notebook]) => [file, moduleOf(notebook)]));
  const inCode = [...typeProblems(modules), ...(await lintProblems(modules))].map(
    ({ file, line, message }) => {
      const notebook = byModule.get(file);
      return `${notebook ? locate(notebook, line) : fromRoot(file)}: ${message}`;
    },
  );
  return [...inCode, ...(await Promise.all(notebooks.map(layoutProblems))).flat()];
}
