import { randomUUID } from "node:crypto";
import { existsSync, rmSync } from "node:fs";
import path from "node:path";
import { stripVTControlCharacters } from "node:util";
import pLimit from "p-limit";
import { inCache, inRoot } from "../bootstrap/paths.js";
import { CommandError, run } from "../bootstrap/process.js";
import { digest } from "../bootstrap/stamp.js";
import { digestOfFiles, filesUnder, readJson, write } from "../files.ts";
import { ensureJupyter, type Jupyter } from "../setup/jupyter.ts";
import { kernelDigest } from "../setup/kernel.ts";
import { ensureBuilt, libraryDigest, libraryNames } from "../setup/libraries.ts";
import { describeCell, nameOf, type Notebook } from "./notebook.ts";

export type KernelOutput =
  | { output_type: "stream"; name: "stdout" | "stderr"; text: string }
  | { output_type: "display_data"; data: Record<string, unknown> }
  | { output_type: "error"; traceback: string[] };

export interface Execution {
  /** One list for each cell, Markdown cells included. */
  outputs: KernelOutput[][];
  /** Names the notebook and the cell that failed, and quotes the kernel. */
  failure?: string;
  /** Without the kernel's start. */
  seconds: number;
}

interface CellResult {
  outputs: KernelOutput[];
  seconds: number;
  failure: string | null;
}

const secondsPerCell = 300;
const kernelsAtOnce = 2;

async function onKernel(sources: string[], folder: string, { python, env }: Jupyter): Promise<CellResult[]> {
  const scratch = inCache("jupyter", randomUUID());
  const [job, result] = ["job.json", "result.json"].map((name) => path.join(scratch, name));
  write(job, JSON.stringify({ sources, folder, limit: secondsPerCell }));
  try {
    await run(python, [inRoot("packages/workbench/python/execute.py"), job, result], {
      // Some containers set this, and Python would then compile its packages again for every notebook.
      env: { ...env, PYTHONDONTWRITEBYTECODE: "" },
      quiet: true,
    });
    return readJson(result);
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

const withoutColours = (output: KernelOutput): KernelOutput =>
  "text" in output ? { ...output, text: stripVTControlCharacters(output.text) } : output;

/** The code of each cell. A Markdown cell has none. */
const sourcesOf = ({ cells }: Notebook): string[] =>
  cells.map(({ type, source }) => (type === "code" ? source : ""));

/** Runs a notebook on the real kernel, in its own folder, as far as the first failure. */
export async function execute(notebook: Notebook, jupyter: Jupyter): Promise<Execution> {
  const sources = sourcesOf(notebook);
  const results = await onKernel(sources, path.dirname(inRoot(notebook.file)), jupyter);
  const execution: Execution = { outputs: sources.map(() => []), seconds: 0 };
  for (const [index, { outputs, seconds, failure }] of results.entries()) {
    execution.outputs[index] = outputs.map(withoutColours);
    execution.seconds += seconds;
    if (failure) {
      const error = outputs.flatMap((output) => (output.output_type === "error" ? output.traceback : []));
      execution.failure = [`${describeCell(notebook, index)} ${failure}.`, ...error].join("\n");
    }
  }
  return execution;
}

/** Changes with the code, the libraries that it imports, the kernel, other packages' versions, and the data files. */
export function executionKey(notebook: Notebook): string {
  const sources = sourcesOf(notebook);
  const code = sources.join();
  const imported = libraryNames.filter((name) => new RegExp(`["']${name}["'/]`).test(code));
  const dataFiles = filesUnder(inRoot("notebooks")).filter(
    (file) => !/\.(ipynb|md)$|(^|\/)results\//.test(file),
  );
  return digest(
    JSON.stringify(sources),
    ...imported.map(libraryDigest),
    kernelDigest(),
    digestOfFiles(inRoot("notebooks"), ["../pnpm-lock.yaml", ...dataFiles]),
  );
}

const recordOf = ({ file }: Notebook): string => inCache("outputs", `${digest(file).slice(0, 16)}.json`);

/** The last successful run of a notebook, if nothing that it depends on has changed since. */
function cached(notebook: Notebook): Execution | undefined {
  if (!existsSync(recordOf(notebook))) return undefined;
  const { key, execution } = readJson<{ key: string; execution: Execution }>(recordOf(notebook));
  return key === executionKey(notebook) ? execution : undefined;
}

interface ExecuteOptions {
  /** Run even those notebooks whose outputs are cached. */
  force?: boolean;
  onExecuted?: (notebook: Notebook, execution: Execution) => void;
}

/** The outputs of each notebook. All of them are run before any failures are thrown, as one error. */
export async function executeAll(
  notebooks: Notebook[],
  { force = false, onExecuted }: ExecuteOptions = {},
): Promise<Execution[]> {
  await ensureBuilt();
  let jupyter: Promise<Jupyter> | undefined;
  const executions = await pLimit(kernelsAtOnce).map(notebooks, async (notebook) => {
    const known = force ? undefined : cached(notebook);
    if (known) return known;
    const key = executionKey(notebook);
    const execution = await execute(notebook, await (jupyter ??= ensureJupyter()));
    if (!execution.failure) write(recordOf(notebook), JSON.stringify({ key, execution }));
    onExecuted?.(notebook, execution);
    const outcome = execution.failure ? "failed after" : "ran in";
    console.error(`${nameOf(notebook)} ${outcome} ${execution.seconds.toFixed(1)} s`);
    return execution;
  });
  const failures = executions.flatMap(({ failure }) => failure ?? []);
  if (failures.length > 0) throw new CommandError(failures.join("\n"));
  return executions;
}
