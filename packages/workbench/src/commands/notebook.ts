import { existsSync } from "node:fs";
import path from "node:path";
import type { UnnamedCell } from "@cone-regression/notebook/cells/cell.ts";
import { toIpynb } from "@cone-regression/notebook/cells/ipynb.ts";
import { fromPercent, toPercent } from "@cone-regression/notebook/cells/percent.ts";
import { inRoot } from "../bootstrap/paths.js";
import { CommandError } from "../bootstrap/process.js";
import { readText, write } from "../files.ts";
import { executeAll, type Execution, type KernelOutput } from "../notebook/execute.ts";
import { formatCells } from "../notebook/format.ts";
import { withIds } from "../notebook/ids.ts";
import { courseFiles, nameOf, readAnyNotebook, readNotebook, type Notebook } from "../notebook/notebook.ts";
import { ensureBuilt } from "../setup/libraries.ts";

const usage = `Usage: npm run notebook -- ACTION
  run [NOTEBOOK…]           run on the real kernel and print the outputs
  check [NOTEBOOK…]         lint and type-check, each as one strict module
  format [NOTEBOOK…]        lay out the code and remove the outputs
  to-text NOTEBOOK [TEXT]   write as plain TypeScript, to TEXT or the terminal
  from-text TEXT NOTEBOOK   make or update a notebook from plain TypeScript
Where no notebook is named, all are taken.`;

/** npm runs its scripts in the root, but a path is meant from where the user typed it. */
const typed = (file: string): string => path.resolve(process.env.INIT_CWD ?? "", file);

export const named = (files: string[], read = readNotebook): Notebook[] =>
  (files.length > 0 ? files.map(typed) : courseFiles()).map(read);

/** An output as a terminal can show it. An error is left for the end of the run. */
function textOf(output: KernelOutput): string | [] {
  if (output.output_type === "error") return [];
  if (output.output_type === "stream") return output.text.trimEnd();
  return String(output.data["text/plain"] ?? `[${Object.keys(output.data).join(", ")}]`);
}

function print(notebook: Notebook, { outputs }: Execution): void {
  for (const [index, cell] of outputs.entries()) {
    const texts = cell.flatMap(textOf);
    if (texts.length > 0) console.log(`--- ${nameOf(notebook)}, cell ${index + 1}\n${texts.join("\n")}`);
  }
}

function cellsOfText(file: string): UnnamedCell[] {
  if (!existsSync(file)) throw new CommandError(`There is no file ${file}.`);
  try {
    return fromPercent(readText(file));
  } catch (error) {
    throw error instanceof SyntaxError ? new CommandError(error.message) : error;
  }
}

async function save(file: string, cells: UnnamedCell[]): Promise<void> {
  const before = existsSync(file) ? readNotebook(file).cells : [];
  write(file, toIpynb(withIds(await formatCells(file, cells), before)));
}

export async function checkNotebooks(files: string[] = []): Promise<void> {
  await ensureBuilt();
  // Loaded only here, since the compiler and the linter take seconds to start.
  const { notebookProblems } = await import("../checks/notebooks.ts");
  const problems = await notebookProblems(named(files));
  if (problems.length > 0) throw new CommandError(problems.join("\n"));
}

/** The commands for writing notebooks. */
export async function notebook([action, ...files]: string[]): Promise<void> {
  const [from, to] = files.map(typed);
  if (action === "run") {
    await executeAll(named(files, readAnyNotebook), { force: true, onExecuted: print });
  } else if (action === "check") {
    await checkNotebooks(files);
  } else if (action === "format") {
    for (const { file, cells } of named(files)) await save(inRoot(file), cells);
  } else if (action === "to-text" && from && !to?.endsWith(".ipynb")) {
    const text = toPercent(readNotebook(from).cells);
    if (to) write(to, text);
    else process.stdout.write(text);
  } else if (action === "from-text" && to?.endsWith(".ipynb")) {
    await save(to, cellsOfText(from));
  } else {
    throw new CommandError(usage);
  }
}
