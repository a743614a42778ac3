import { readColumns } from "./columns.js";
import { decode, type TableSource } from "./decode.js";
import { detectDelimiter } from "./delimiter.js";
import { readGrid } from "./grid.js";
import { checkTableOptions, type TableOptions } from "./options.js";
import { columnsThatCount, type Table, tableOf } from "./table.js";
import { unwrapped } from "./unwrap.js";

const guessedEncoding =
  "The file is not in UTF-8, and was read as windows-1252. If its letters look wrong, pass encoding.";

const wrappedRows =
  'Each row was saved as one cell, and was cut apart. If the table has only one column, pass delimiter: "|".';

/** About how much of the time goes on cutting the text into cells. */
const SPLITTING_SHARE = 0.6;

/**
 * Reads a CSV file as people save it: in any usual encoding, with any usual delimiter and decimal mark, with titles
 * above the header or with no header. What could be read in two ways throws a `TableError` that names the row, the
 * column and the option that settles it. Time and memory are linear, up to 250 MB and 20 million cells.
 *
 * A row with a missing number is left out of every column, with a warning. Use `select` to count the gaps only in
 * the columns that you need.
 *
 * @category Tables
 * @example
 * ```ts
 * import { readTable } from "@cone-regression/data";
 *
 * const table = readTable("Dose;Response\n0,5;12\n1,0;NA\n2,0;19");
 * console.log(table.numbers("Dose"), table.numbers("response"), table.warnings);
 * ```
 */
export function readTable(source: TableSource, options: TableOptions = {}): Table {
  checkTableOptions(options);
  const { text, guessed } = decode(source, options.encoding);
  let delimiter = options.delimiter ?? detectDelimiter(text);
  let grid = readGrid(text, delimiter, options.header, (share) =>
    options.onProgress?.(SPLITTING_SHARE * share),
  );
  const inner = options.delimiter === undefined ? unwrapped(grid) : undefined;
  if (inner !== undefined) {
    const { warnings } = grid;
    delimiter = detectDelimiter(inner);
    grid = readGrid(inner, delimiter, undefined, () => {});
    grid.warnings.unshift(...warnings, wrappedRows);
  }
  const columns = readColumns(grid, delimiter, options);
  columns.forEach((column, k) => {
    if (column.kind !== "text") column.read();
    options.onProgress?.(1 - ((1 - SPLITTING_SHARE) * (columns.length - 1 - k)) / columns.length);
  });
  return tableOf(columns, columnsThatCount(columns), {
    titles: grid.titles,
    encodingWasGuessed: guessed,
    warnings: guessed ? [guessedEncoding, ...grid.warnings] : grid.warnings,
  });
}
