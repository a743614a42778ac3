import { readFileSync } from "node:fs";
import path from "node:path";
import { filesUnder } from "../files.ts";
import { fileAt, gitList } from "./git.ts";

/** The lessons and the manual link to each other by relative path, so the copy has both, laid out alike. */
const folders = ["notebooks", "docs-site/docs"];

/**
 * The files of the course, by path from the top of the checkout. They are those of the last commit: what is not
 * committed may be a reader's own work, which must never be taken for an edition that an update can replace.
 */
export function publishedFiles(checkout: string): Map<string, Buffer> {
  const committed = gitList(checkout, "ls-tree", "-r", "--name-only", "HEAD", "--", ...folders);
  const edited = gitList(checkout, "diff", "--name-only", "--no-renames", "HEAD", "--", ...folders);
  // A downloaded archive has no commits.
  const files =
    committed.length > 0
      ? committed
      : folders.flatMap((folder) =>
          filesUnder(path.join(checkout, folder)).map((file) => `${folder}/${file}`),
        );
  const read = (file: string): Buffer =>
    (edited.includes(file) && fileAt(checkout, "HEAD", file)) || readFileSync(path.join(checkout, file));
  // That manifest makes sense only inside the workspace.
  return new Map(files.filter((file) => file !== "notebooks/package.json").map((file) => [file, read(file)]));
}
