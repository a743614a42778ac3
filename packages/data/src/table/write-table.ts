import Papa from "papaparse";
import { quote } from "../checks.js";
import { counted } from "./cells.js";
import { TableError } from "./error.js";

/** Pairs rather than an object, which would reorder names such as "2024" and merge equal ones. */
export type NamedColumns = readonly (readonly [name: string, values: ArrayLike<number | string>])[];

/** What a spreadsheet would run as a formula. */
const formula = /^(\s*[-=+@－＝＋＠]|[\t\r\n])/;

/**
 * Columns as CSV text, in linear time. Numbers keep every digit, and NaN becomes a blank. Text is quoted, and gets a
 * leading apostrophe where a spreadsheet would otherwise run it as a formula.
 *
 * @category Tables
 * @example
 * ```ts
 * import { writeTable } from "@cone-regression/data";
 *
 * console.log(writeTable([["Group", ["a", "=1+1"]], ["Mean", [0.1 + 0.2, -3]]]));
 * ```
 */
export function writeTable(columns: NamedColumns): string {
  if (!Array.isArray(columns) || columns.length === 0) {
    throw new TableError(
      "invalid-argument",
      'writeTable takes one or more pairs, as in [["x", x], ["y", y]].',
    );
  }
  const [firstName, { length }] = columns[0];
  for (const [name, values] of columns) {
    if (values.length === length) continue;
    const lengths = `${counted(values.length, "value")}, but ${quote(firstName)} has ${length}`;
    throw new TableError("invalid-argument", `Column ${quote(name)} has ${lengths}.`, { column: name });
  }
  const rows: unknown[][] = [columns.map(([name]) => name)];
  for (let i = 0; i < length; i++)
    rows.push(columns.map(([, values]) => (Number.isNaN(values[i]) ? null : values[i])));
  // All text is quoted, since a spreadsheet set to semicolons would cut "a;=1+1" into a formula.
  const csv = Papa.unparse(rows, {
    quotes: (cell) => typeof cell === "string",
    escapeFormulae: formula,
    newline: "\n",
  });
  // Excel takes a file for UTF-8 only if it starts with a byte-order mark.
  return `${/\P{ASCII}/u.test(csv) ? "\uFEFF" : ""}${csv}\n`;
}
