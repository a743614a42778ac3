import type { Cell } from "@cone-regression/notebook/cells/cell.ts";
import { fromStored, type StoredCell } from "@cone-regression/notebook/cells/ipynb.ts";
import { fromRoot, inRoot } from "../bootstrap/paths.js";
import { CommandError } from "../bootstrap/process.js";
import { filesUnder, readJson } from "../files.ts";

export interface Notebook {
  /** From the root of the checkout. */
  file: string;
  cells: Cell[];
  /** Whether the file holds outputs, which must not be committed. */
  hasOutputs?: boolean;
}

/** Every notebook in reading order: the quickstart, then the numbered parts. */
export function courseFiles(): string[] {
  const files = filesUnder(inRoot("notebooks"), /\.ipynb$/);
  const depth = (file: string): number => file.split("/").length;
  return files.sort((a, b) => depth(a) - depth(b)).map((file) => `notebooks/${file}`);
}

export const readNotebook = (path: string): Notebook => read(path, false);

/** For running only: a raw cell is taken for Markdown, which would not do if the notebook were saved again. */
export const readAnyNotebook = (path: string): Notebook => read(path, true);

function read(path: string, acceptsRaw: boolean): Notebook {
  const file = fromRoot(inRoot(path));
  let stored: StoredCell[];
  try {
    stored = [...readJson<{ cells: StoredCell[] }>(inRoot(path)).cells];
  } catch (error) {
    throw new CommandError(`${path} cannot be read as a notebook: ${(error as Error).message}`);
  }
  const raw = stored.findIndex(({ cell_type }) => cell_type !== "code" && cell_type !== "markdown");
  if (raw >= 0 && !acceptsRaw) {
    throw new CommandError(
      `${file}, cell ${raw + 1} is a ${stored[raw].cell_type} cell: make it code or Markdown.`,
    );
  }
  const cells = stored.map(fromStored);
  return { file, cells, hasOutputs: stored.some(({ outputs }) => outputs?.length) };
}

/** A notebook as messages name it: from the root of the checkout, or in full if it lies outside. */
export const nameOf = ({ file }: Notebook): string => (file.startsWith("../") ? inRoot(file) : file);

export const describeCell = (notebook: Notebook, index: number): string =>
  `${nameOf(notebook)}, cell ${index + 1}`;
