import type { StoredCell } from "@cone-regression/notebook/cells/ipynb.ts";
import { digest } from "../bootstrap/stamp.js";

/** Gives nothing for any other file, or for a damaged notebook. */
function cellsOf(file: string, content: Buffer): StoredCell[] | undefined {
  if (!file.endsWith(".ipynb")) return undefined;
  try {
    const { cells } = JSON.parse(content.toString()) as { cells: StoredCell[] };
    return cells.every((cell) => "source" in cell) ? cells : undefined;
  } catch {
    return undefined;
  }
}

/**
 * Stands for what a person wrote in a file. For a notebook it ignores all that reading and running leave behind:
 * outputs, folds, the kernel's version, and the empty cell that Shift+Enter adds at the end.
 */
export function fingerprint(file: string, content: Buffer): string {
  const written = cellsOf(file, content)
    ?.map(({ cell_type, source, metadata }) => [cell_type, [source].flat().join(""), metadata?.tags ?? []])
    .filter(([, source]) => source !== "");
  return digest(written ? JSON.stringify(written) : content);
}

export const hasOutputs = (file: string, content: Buffer): boolean =>
  cellsOf(file, content)?.some(({ outputs }) => outputs?.length) ?? false;
