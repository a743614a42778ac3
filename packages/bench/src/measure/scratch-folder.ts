import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { inCache } from "@cone-regression/workbench/bootstrap/paths.js";

/** Lends a folder for a problem's files, and removes it even if the run is interrupted. */
export async function inScratchFolder<T>(work: (folder: string) => Promise<T>): Promise<T> {
  mkdirSync(inCache("bench"), { recursive: true });
  const folder = mkdtempSync(inCache("bench/problem-"));
  const tidy = (): void => rmSync(folder, { recursive: true, force: true });
  process.on("exit", tidy);
  try {
    return await work(folder);
  } finally {
    process.off("exit", tidy);
    tidy();
  }
}
