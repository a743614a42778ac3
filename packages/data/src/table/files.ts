import { quote } from "../checks.js";
import { SAMPLE_PATH, sampleFile } from "../data-sets/sample-file.js";
import { TableError } from "./error.js";
import { checkTableSize } from "./limits.js";
import type { TableOptions } from "./options.js";
import { readTable } from "./read-table.js";
import type { Table } from "./table.js";
import { type NamedColumns, writeTable } from "./write-table.js";

/** The little of Node that is used here. Asking for it at run time leaves browsers' bundlers nothing to resolve. */
interface NodeProcess {
  getBuiltinModule(name: "node:os"): { homedir(): string };
  getBuiltinModule(name: "node:path"): { resolve(...parts: string[]): string; dirname(path: string): string };
  getBuiltinModule(name: "node:fs"): {
    statSync(
      path: string,
      options: { throwIfNoEntry: false },
    ): { size: number; isDirectory(): boolean } | undefined;
    readFileSync(path: string): Uint8Array;
    mkdirSync(path: string, options: { recursive: true }): void;
    writeFileSync(path: string, text: string): void;
  };
}

function nodeProcess(): NodeProcess | undefined {
  const { process } = globalThis as { process?: Partial<NodeProcess> };
  return process?.getBuiltinModule ? (process as NodeProcess) : undefined;
}

function fullPath(node: NodeProcess, path: string): string {
  const paths = node.getBuiltinModule("node:path");
  const atHome = /^~[/\\]/.test(path);
  return atHome
    ? paths.resolve(node.getBuiltinModule("node:os").homedir(), path.slice(2))
    : paths.resolve(path);
}

/**
 * `readTable` on the file at a path, which may start with "~/". Where there is no such file, as in a browser,
 * "data/countries.csv" is still found: the course's sample is built in.
 *
 * @category Tables
 * @example
 * ```ts
 * import { loadTable } from "@cone-regression/data";
 *
 * console.log(loadTable("data/countries.csv").columns);
 * ```
 */
export function loadTable(path: string, options: TableOptions = {}): Table {
  const node = nodeProcess();
  const disk = node?.getBuiltinModule("node:fs");
  const place = node ? fullPath(node, path) : path;
  const entry = disk?.statSync(place, { throwIfNoEntry: false });
  if (disk && entry) {
    if (entry.isDirectory())
      throw new TableError("no-file", `${place} is a folder. Give the path of a file in it.`);
    checkTableSize(entry.size);
    return readTable(disk.readFileSync(place), options);
  }
  if (path === SAMPLE_PATH) return readTable(sampleFile(), options);
  const message = node
    ? `There is no file ${place}. In a string, write a Windows path with "/" or "\\\\" between its parts.`
    : `A web page cannot open ${quote(path)}. Use the playground for your own file, or run this in JupyterLab.`;
  throw new TableError("no-file", message);
}

/**
 * `writeTable` into the file at a path, which is replaced if it exists. Returns the file's full path, or `undefined`
 * in a browser, which has no disk to write to.
 *
 * @category Tables
 * @example
 * ```ts
 * import { saveTable } from "@cone-regression/data";
 *
 * console.log(saveTable("results/squares.csv", [["x", [1, 2, 3]], ["square", [1, 4, 9]]]));
 * ```
 */
export function saveTable(path: string, columns: NamedColumns): string | undefined {
  const csv = writeTable(columns);
  const node = nodeProcess();
  if (!node) return undefined;
  const disk = node.getBuiltinModule("node:fs");
  const place = fullPath(node, path);
  disk.mkdirSync(node.getBuiltinModule("node:path").dirname(place), { recursive: true });
  disk.writeFileSync(place, csv);
  return place;
}
