import path from "node:path";
import type { Update } from "./course-copy.ts";

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

/** What to tell the reader about an update of their copy. Most starts have nothing to tell. */
export function news({ created, adopted, updated, kept }: Update): string[] {
  const lines: string[] = [];
  if (created) lines.push("Made your own copy of the course. Nothing that you do in it gets in git's way.");
  for (const source of new Set(adopted.map(({ from }) => from))) {
    const files = counted(adopted.filter(({ from }) => from === source).length, "file");
    lines.push(`Copied into it ${files} of yours from ${source}, and left the originals there.`);
  }
  if (adopted.some(({ from, original }) => from === "notebooks/" && original)) {
    lines.push("Run `git stash -- notebooks` once, or the lessons saved in notebooks/ may block `git pull`.");
  }
  const lessons = updated.filter((file) => file.endsWith(".ipynb"));
  if (lessons.length > 0)
    lines.push(`Updated ${counted(lessons.length, "lesson")} that you had not changed.`);
  for (const { file, newEdition } of kept) {
    lines.push(`Kept ${file}, which you changed. The new edition is beside it: ${path.basename(newEdition)}`);
  }
  return lines;
}
