import { inCache, inRoot } from "../bootstrap/paths.js";
import { writeSettings } from "../files.ts";

/** Tells Jupyter how to start the kernel. */
export async function ensureKernel(): Promise<void> {
  const tslab = inRoot("packages/workbench/node_modules/tslab/bin/tslab");
  writeSettings(inCache("jupyter/data/kernels/tslab/kernel.json"), {
    argv: [process.execPath, tslab, "kernel", "--config-path", "{connection_file}"],
    display_name: "TypeScript",
    language: "typescript",
  });
}
