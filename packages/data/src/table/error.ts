import type { TableOptions } from "./options.js";

export type TableErrorCode =
  | "invalid-argument"
  | "no-file"
  | "too-large"
  | "not-text"
  | "no-data"
  | "malformed"
  | "unknown-column"
  | "not-a-number"
  | "missing-value"
  | "ambiguous";

/** Where a fault lies, and the option that settles it. */
interface Whereabouts {
  row?: number;
  column?: string;
  option?: keyof TableOptions;
}

/**
 * Why a table could not be read or written. Rows count from 1, as in a spreadsheet.
 *
 * @category Tables
 * @example
 * ```ts
 * import { readTable, TableError } from "@cone-regression/data";
 *
 * try {
 *   readTable("Dose;Cells\n1;1.234\n2;987").numbers("Cells");
 * } catch (error) {
 *   if (error instanceof TableError) console.log(error.row, error.column, error.option, error.message);
 * }
 * ```
 */
export class TableError extends Error {
  override readonly name = "TableError";
  readonly code: TableErrorCode;
  readonly row?: number;
  readonly column?: string;
  /** The option of `readTable` that settles it, if one does. */
  readonly option?: keyof TableOptions;

  constructor(code: TableErrorCode, message: string, { row, column, option }: Whereabouts = {}) {
    super(message);
    this.code = code;
    this.row = row;
    this.column = column;
    this.option = option;
  }
}
