import type { Failure } from "../runtime/failure.ts";
import type { CellToRun } from "../runtime/scope.ts";

/** From the server's thread to the main thread, which runs the cells. */
export type Request = { type: "run"; cell: CellToRun } | { type: "interrupt" };

export interface Ending {
  failure?: Failure;
  reached: string[];
}

export type Report =
  | { type: "stream"; name: "stdout" | "stderr"; text: string }
  | { type: "display_data" | "update_display_data"; content: object }
  | ({ type: "ended" } & Ending);

export interface ServerSettings {
  connectionFile: string;
  /** One number: how many reports the server has yet to read. */
  backlog: Int32Array;
}
