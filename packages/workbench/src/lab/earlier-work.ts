import { cpSync, existsSync, lstatSync, mkdirSync, readlinkSync, symlinkSync } from "node:fs";
import path from "node:path";
import { writeWhole } from "../files.ts";
import { fileAt, git, gitList } from "./git.ts";

/** A file that a reader changed or added in notebooks/, which is where JupyterLab saved before there was a copy. */
export interface EarlierWork {
  file: string;
  from: "notebooks/" | "git's stash";
  /** The course's file that the reader started from, if there was one. */
  original?: Buffer;
  copyTo: (destination: string) => void;
}

const changes = ["--name-only", "--no-renames", "--diff-filter=d"];

function copyFile(source: string, destination: string): void {
  mkdirSync(path.dirname(destination), { recursive: true });
  // A relative link would lead elsewhere from the copy.
  if (lstatSync(source).isSymbolicLink()) {
    symlinkSync(path.resolve(path.dirname(source), readlinkSync(source)), destination);
  } else cpSync(source, destination, { recursive: true, preserveTimestamps: true });
}

function inFolder(checkout: string): EarlierWork[] {
  const edited = gitList(checkout, "diff", ...changes, "HEAD", "--", "notebooks");
  const skipped = ["--exclude=node_modules", "--exclude=.ipynb_checkpoints"];
  const added = gitList(checkout, "ls-files", "--others", ...skipped, "--", "notebooks");
  // A stash that did not apply leaves conflict markers here, and the reader's own version in the stash.
  const conflicted = gitList(checkout, "diff", "--name-only", "--diff-filter=U");
  return [...edited, ...added]
    .filter((file) => !conflicted.includes(file) && existsSync(path.join(checkout, file)))
    .map((file) => ({
      file,
      from: "notebooks/",
      original: edited.includes(file) ? fileAt(checkout, "HEAD", file) : undefined,
      copyTo: (destination) => copyFile(path.join(checkout, file), destination),
    }));
}

/** `git pull` refuses to run over saved lessons, and tells the reader to stash them. */
function inStash(checkout: string, stash: string): EarlierWork[] {
  // A stash made since there has been a copy is an author's.
  if (fileAt(checkout, `${stash}^1`, ".gitignore")?.includes("/my-course/")) return [];
  const stored = (commit: string, files: string[]): EarlierWork[] =>
    files.flatMap((file) => {
      const content = fileAt(checkout, commit, file);
      if (!content) return [];
      const original = fileAt(checkout, `${stash}^1`, file);
      return {
        file,
        from: "git's stash",
        original,
        copyTo: (destination) => writeWhole(destination, content),
      };
    });
  // The third parent holds the untracked files of `git stash -u`.
  const untracked = `${stash}^3`;
  return [
    ...stored(stash, gitList(checkout, "diff", ...changes, `${stash}^1`, stash, "--", "notebooks")),
    ...stored(untracked, gitList(checkout, "ls-tree", "-r", "--name-only", untracked, "--", "notebooks")),
  ];
}

/** The newest version of each such file. Nothing in the checkout or the stash is changed. */
export function earlierWork(checkout: string): EarlierWork[] {
  const stashes = git(checkout, "rev-list", "--walk-reflogs", "refs/stash")?.toString().match(/\w+/g) ?? [];
  const newestFirst = [...inFolder(checkout), ...stashes.flatMap((stash) => inStash(checkout, stash))];
  const byFile = new Map(newestFirst.reverse().map((work) => [work.file, work]));
  byFile.delete("notebooks/package.json");
  return [...byFile.values()];
}
