import { build } from "esbuild";
import { inCache, inRoot } from "../bootstrap/paths.js";
import { digestOfFiles, filesUnder, writeIfChanged, writeSettings } from "../files.ts";

const source = inRoot("packages/notebook/src");
const dist = inRoot("packages/notebook/dist");

/** Changes whenever what the kernel does could. */
export function kernelDigest(): string {
  const files = filesUnder(source, /^(checker|kernel|runtime)\//).filter(
    (file) => !file.endsWith(".test.ts"),
  );
  return digestOfFiles(source, files);
}

/** Builds the kernel, and tells Jupyter how to start it. */
export async function ensureKernel(): Promise<void> {
  const { outputFiles } = await build({
    entryPoints: [`${source}/kernel/main.ts`, `${source}/kernel/server.ts`],
    absWorkingDir: source,
    outdir: dist,
    bundle: true,
    packages: "external",
    alias: { "@tslab/typescript-for-tslab": "./kernel/compiler.ts" },
    platform: "node",
    format: "esm",
    write: false,
  });
  for (const { path, text } of outputFiles) writeIfChanged(path, text);

  writeSettings(inCache("jupyter/data/kernels/tslab/kernel.json"), {
    argv: [
      process.execPath,
      // Without this, breaking off a loop in a timer's callback ends the process.
      "--no-force-async-hooks-checks",
      "--disable-warning=ExperimentalWarning",
      `${dist}/main.js`,
      "{connection_file}",
    ],
    // A notebook in any folder can then import what the course's can.
    env: { NODE_PATH: inRoot("notebooks/node_modules") },
    interrupt_mode: "message",
    display_name: "TypeScript",
    language: "typescript",
  });
}
