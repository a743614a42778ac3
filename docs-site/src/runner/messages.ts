import type { Output } from "@cone-regression/notebook/outputs.ts";
import type { CellToRun, Outcome } from "@cone-regression/notebook/runtime/scope.ts";

/** From the page to the worker. */
export interface Request extends CellToRun {
  /** It neither sees nor changes the other cells' names. */
  isAlone?: boolean;
}

export type Ending = Omit<Outcome, "value">;

/** From the worker to the page: any number of outputs, then the end of the cell. */
export type Reply = { output: Output } | Ending;
