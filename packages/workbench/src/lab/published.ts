import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { filesUnder } from "../files.ts";
import { fileAt, gitList } from "./git.ts";

// The lessons and the manual link to each other and to these pages by relative path, so the copy has them all.
const folders = ["notebooks", "docs-site/docs"];
const pages = ["README.md", "LICENSE", "packages/data/NOTICE.md"];

const onDisk = (checkout: string): string[] => [
  ...folders.flatMap((folder) => filesUnder(path.join(checkout, folder)).map((file) => `${folder}/${file}`)),
  ...pages.filter((page) => existsSync(path.join(checkout, page))),
];

/**
 * The files of the course, by path from the top of the checkout. They are those of the last commit: what is not
 * committed may be a reader's own work, which must never be taken for an edition that an update can replace.
 */
export function publishedFiles(checkout: string): Map<string, Buffer> {
  const course = ["HEAD", "--", ...folders, ...pages];
  const committed = gitList(checkout, "ls-tree", "-r", "--name-only", ...course);
  const edited = gitList(checkout, "diff", "--name-only", "--no-renames", ...course);
  // A downloaded archive has no commits.
  const files = committed.length > 0 ? committed : onDisk(checkout);
  const read = (file: string): Buffer =>
    (edited.includes(file) && fileAt(checkout, "HEAD", file)) || readFileSync(path.join(checkout, file));
  // That manifest makes sense only inside the workspace.
  return new Map(files.filter((file) => file !== "notebooks/package.json").map((file) => [file, read(file)]));
}
