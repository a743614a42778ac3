import { existsSync, readFileSync, rmSync, statSync } from "node:fs";
import path from "node:path";
import { CommandError } from "../bootstrap/process.js";
import { digest } from "../bootstrap/stamp.js";
import { readJson, writeWhole } from "../files.ts";
import { earlierWork, type EarlierWork } from "./earlier-work.ts";
import { fingerprint, hasOutputs } from "./fingerprint.ts";
import type { Folders } from "./place.ts";
import { publishedFiles } from "./published.ts";

/** What the reader has been given of one file. */
interface Given {
  /** The digest of the latest edition, byte for byte. */
  latest: string;
  /** The fingerprint of every edition. A file that has none of them holds the reader's work. */
  editions: string[];
}

type Ledger = Record<string, Given | undefined>;

/** What an update did. Paths are from the top of the copy. */
export interface Update {
  created: boolean;
  adopted: EarlierWork[];
  updated: string[];
  /** The files that both the reader and the course have changed, each with where the new edition was put. */
  kept: { file: string; newEdition: string }[];
}

const ledgerName = ".editions.json";

/** Without a ledger, every file that differs from the course counts as the reader's work, so nothing is lost. */
function readLedger(file: string): Ledger | undefined {
  try {
    const { version, files } = readJson<{ version: number; files: Ledger }>(file);
    const sound = Object.values(files).every((given) => Array.isArray(given?.editions));
    return version === 1 && sound ? files : undefined;
  } catch {
    return undefined;
  }
}

function withEdition(given: Given | undefined, file: string, content: Buffer): Given {
  const editions = new Set(given?.editions).add(fingerprint(file, content));
  return { latest: digest(content), editions: [...editions] };
}

/** lesson.new.ipynb, then lesson.new-2.ipynb. */
function besideName(file: string, count: number): string {
  const { dir, name, ext } = path.posix.parse(file);
  return `${dir}/${name}.new${count > 1 ? `-${count}` : ""}${ext}`;
}

function bringUpToDate({ checkout, copy }: Folders): Update {
  const inCopy = (file: string): string => path.join(copy, file);
  const exists = (file: string): boolean => existsSync(inCopy(file));
  const read = (file: string): Buffer => readFileSync(inCopy(file));
  const isOneOf = (editions: string[], file: string): boolean =>
    exists(file) && statSync(inCopy(file)).isFile() && editions.includes(fingerprint(file, read(file)));

  /** Outputs are no change, but a long run may be worth having. */
  function keepOutputs(file: string): void {
    if (exists(file) && hasOutputs(file, read(file))) writeWhole(inCopy(`earlier-runs/${file}`), read(file));
  }

  function put(file: string, content: Buffer): void {
    keepOutputs(file);
    writeWhole(inCopy(file), content);
  }

  function removeIfUnchanged(file: string, editions: string[]): void {
    if (!isOneOf(editions, file)) return;
    keepOutputs(file);
    rmSync(inCopy(file));
  }

  const update: Update = { created: !exists("notebooks"), adopted: [], updated: [], kept: [] };
  const stored = readLedger(inCopy(ledgerName));
  const ledger = stored ?? {};
  for (const work of stored ? [] : earlierWork(checkout)) {
    if (exists(work.file)) continue;
    work.copyTo(inCopy(work.file));
    if (work.original) ledger[work.file] = withEdition(undefined, work.file, work.original);
    update.adopted.push(work);
  }

  const published = publishedFiles(checkout);
  for (const [file, content] of published) {
    const isNew = ledger[file]?.latest !== digest(content);
    const { editions } = (ledger[file] = withEdition(ledger[file], file, content));
    if (!exists(file)) {
      put(file, content);
    } else if (isOneOf(editions, file)) {
      // A reader who undoes their changes is left with an old edition.
      const isBehind = isNew ? !read(file).equals(content) : !isOneOf([fingerprint(file, content)], file);
      if (!isBehind) continue;
      put(file, content);
      update.updated.push(file);
    } else {
      if (!isNew) continue;
      let count = 1;
      while (exists(besideName(file, count)) && !isOneOf(editions, besideName(file, count))) count++;
      put(besideName(file, count), content);
      update.kept.push({ file, newEdition: besideName(file, count) });
      continue;
    }
    removeIfUnchanged(besideName(file, 1), editions);
  }
  for (const [file, given] of Object.entries(ledger)) {
    if (given && !published.has(file)) removeIfUnchanged(file, given.editions);
  }

  // Without a manifest here, `npm install` in the copy would change the checkout's.
  if (!exists("package.json")) writeWhole(inCopy("package.json"), '{ "private": true, "type": "module" }\n');
  writeWhole(inCopy(ledgerName), JSON.stringify({ version: 1, files: ledger }));
  return update;
}

/** Makes the reader's copy of the course, or updates it. A file that the reader has changed is never replaced. */
export function updateCopy(folders: Folders): Update {
  try {
    return bringUpToDate(folders);
  } catch (error) {
    if (!(error instanceof Error && "syscall" in error)) throw error;
    throw new CommandError(`Your copy of the course in ${folders.copy} cannot be updated: ${error.message}`);
  }
}
