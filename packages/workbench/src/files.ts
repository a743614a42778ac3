import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import path from "node:path";
import { digest } from "./bootstrap/stamp.js";

/** The files under a folder, sorted, with forward slashes. Hidden and installed files are left out. */
export function filesUnder(folder: string, pattern = /./): string[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !name.startsWith(".") && name !== "node_modules")
    .flatMap((entry) =>
      entry.isDirectory()
        ? filesUnder(path.join(folder, entry.name)).map((file) => `${entry.name}/${file}`)
        : [entry.name],
    )
    .filter((file) => pattern.test(file))
    .sort();
}

export function digestOfFiles(folder: string, files: string[]): string {
  return digest(...files.flatMap((file) => [file, readFileSync(path.join(folder, file))]));
}

export const readText = (file: string): string => readFileSync(file, "utf8");

export const readJson = <T>(file: string): T => JSON.parse(readText(file)) as T;

/** Writes a file, making its folder if need be. */
export function write(file: string, content: string): void {
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, content);
}

/** Writes all of a file or none of it, even if the program is stopped or the disk fills. */
export function writeWhole(file: string, content: string | Buffer): void {
  const draft = path.join(path.dirname(file), `.${path.basename(file)}.${process.pid}`);
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(draft, content);
  renameSync(draft, file);
}

/** Leaves an unchanged file alone, since a kernel that is starting may be reading it. */
export function writeIfChanged(file: string, text: string): void {
  if (!existsSync(file) || readText(file) !== text) write(file, text);
}

export const writeSettings = (file: string, settings: object): void =>
  writeIfChanged(file, JSON.stringify(settings, null, 2));
