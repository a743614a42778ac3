import { type Failure, placeIn } from "../runtime/failure.ts";

export interface Problem {
  /** Offsets in the cell's source. */
  from: number;
  to: number;
  message: string;
  /** An error stops the cell from running. A warning is what only strict TypeScript objects to. */
  severity: "error" | "warning";
}

/** A problem, told as a failure at run time would be. */
export function asFailure({ from, message, severity }: Problem, cell: string, source: string): Failure {
  const line = source.slice(0, from).split("\n").length;
  return { name: severity === "error" ? "Error" : "Warning", message, places: [placeIn(cell, source, line)] };
}
