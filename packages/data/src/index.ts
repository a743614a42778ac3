/**
 * The pages of the API reference, in order. A call that a description links to comes first on its page.
 *
 * @module @cone-regression/data
 * @categoryDescription Tables
 * {@linkcode readTable} and {@linkcode loadTable} read CSV, and {@linkcode writeTable} and {@linkcode saveTable} write it.
 * @categoryDescription Signals and data sets
 * {@linkcode signal}, {@linkcode liswet} and {@linkcode random} make test data. The other calls, such as {@linkcode engel}, give
 * recorded data.
 */

export {
  carbonDioxide,
  countries,
  doctorVisits,
  engel,
  onions,
  penguins,
  ryegrass,
} from "./data-sets/data-sets.js";
export { paperExperiment } from "./recordings/paper-experiment.js";
export type { ExperimentRecording, ExperimentRun } from "./recordings/recording.js";
export { random, type Random } from "./synthetic/random.js";
export { liswet, signal, type Signal, type SignalName, type SignalOptions } from "./synthetic/signals.js";
export type { ColumnKind } from "./table/columns.js";
export type { TableSource } from "./table/decode.js";
export { TableError, type TableErrorCode } from "./table/error.js";
export { loadTable, saveTable } from "./table/files.js";
export { checkTableSize } from "./table/limits.js";
export type { DateOrder, DecimalMark, TableOptions } from "./table/options.js";
export { readTable } from "./table/read-table.js";
export type { Table } from "./table/table.js";
export { type NamedColumns, writeTable } from "./table/write-table.js";
