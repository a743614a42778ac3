import { randomUUID } from "node:crypto";
import { mkdirSync, mkdtempSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { CommandError } from "../bootstrap/process.js";

/** Jupyter's own test, which some mounted drives fail: they show every file as open to all. */
function keepsFilesPrivate(folder: string): boolean {
  const probe = path.join(folder, `probe-${randomUUID()}`);
  try {
    mkdirSync(folder, { recursive: true });
    writeFileSync(probe, "", { mode: 0o600 });
    const { mode } = statSync(probe);
    rmSync(probe);
    return process.platform === "win32" || (mode & 0o677) === 0o600;
  } catch {
    return false;
  }
}

/** Where Jupyter can keep its tokens: in `preferred`, or else in a temporary folder that goes when we exit. */
export function runtimeFolder(preferred: string): string {
  if (keepsFilesPrivate(preferred)) return preferred;
  if (!keepsFilesPrivate(tmpdir())) {
    throw new CommandError(
      `Jupyter keeps its tokens in files that only you can read (mode 0600), and neither ${preferred} nor ` +
        `${tmpdir()} can hold such a file. Set TMPDIR to a folder that can.`,
    );
  }
  const folder = mkdtempSync(path.join(tmpdir(), "cone-regression-jupyter-"));
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
