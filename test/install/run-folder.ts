import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import type { TestProject } from "vitest/node";

declare module "vitest" {
  interface ProvidedContext {
    runFolder: string;
  }
}

/** Vitest's global set-up: a folder for what the test files of one run share, since each has its own process. */
export default function makeRunFolder(project: TestProject) {
  const folder = realpathSync(mkdtempSync(path.join(tmpdir(), "cone-regression-run-")));
  project.provide("runFolder", folder);
  return () => rmSync(folder, { recursive: true, force: true });
}
