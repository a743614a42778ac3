import { counted } from "./cells.js";
import { TableError } from "./error.js";

// Together these keep the reader within the memory that a browser gives a tab.
const MOST_BYTES = 250_000_000;
const MOST_CELLS = 20_000_000;

const advice = "Split the file, or save only the columns that you need.";

/**
 * Throws if a file of this many bytes is too large for `readTable`, so that it need not be loaded to find out.
 *
 * @category Tables
 * @example
 * ```ts
 * import { checkTableSize } from "@cone-regression/data";
 *
 * checkTableSize(new Blob(["x,y\n1,2"]).size);
 * ```
 */
export function checkTableSize(count: number): void {
  if (count <= MOST_BYTES) return;
  const sizes = `${Math.ceil(count / 1e6)} MB, and the limit is ${MOST_BYTES / 1e6} MB`;
  throw new TableError("too-large", `The file has ${sizes}. ${advice}`);
}

/** Counts the lines without splitting them, so that a refusal comes at once. */
export function checkCellCount(text: string, width: number): void {
  const mostLines = Math.floor(MOST_CELLS / width);
  let lines = 0;
  for (let end = text.indexOf("\n"); end >= 0; end = text.indexOf("\n", end + 1)) {
    if (++lines <= mostLines + 1) continue;
    const size = `more than ${counted(mostLines, "row")} of ${counted(width, "column")}`;
    throw new TableError(
      "too-large",
      `The file has ${size}, and the limit is ${counted(MOST_CELLS, "cell")}. ${advice}`,
    );
  }
}
