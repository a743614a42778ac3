import { spawnSync } from "node:child_process";
import { build } from "esbuild";
import { inCache, inRoot } from "@cone-regression/workbench/bootstrap/paths.js";
import { ensureEnvironment } from "@cone-regression/workbench/setup/python.ts";
import type { Runtime } from "./catalogue.ts";

const inBench = (file: string): string => inRoot("packages/bench", file);

const launchers: Record<Runtime, () => Promise<string[]>> = {
  // Compiled once, since a TypeScript loader would triple the time that each fresh process takes to start.
  async node() {
    const outfile = inBench("dist/worker.js");
    const entryPoints = [inBench("src/contenders/worker.ts")];
    await build({
      entryPoints,
      outfile,
      bundle: true,
      packages: "external",
      platform: "node",
      format: "esm",
    });
    return [process.execPath, outfile];
  },
  async python() {
    try {
      const python = await ensureEnvironment(inCache("bench/venv"), inBench("peers/requirements.txt"));
      return [python, inBench("peers/worker.py")];
    } catch (cause) {
      const reason = (cause as Error).message;
      throw new Error(`The Python peers, which need Python 3.11 or later, were not installed. ${reason}`, {
        cause,
      });
    }
  },
  async r() {
    if (spawnSync("Rscript", ["--version"]).status !== 0) {
      throw new Error(
        "Rscript is not on the PATH. Install R (on Debian and Ubuntu: apt install r-cran-quadprog r-cran-iso).",
      );
    }
    return ["Rscript", inBench("peers/worker.R")];
  },
};

const found = new Map<Runtime, Promise<string[]>>();

/** The command that starts a worker. A runtime is set up when first needed; a failure is remembered. */
export function commandFor(runtime: Runtime): Promise<string[]> {
  const command = found.get(runtime) ?? launchers[runtime]();
  found.set(runtime, command);
  return command;
}
