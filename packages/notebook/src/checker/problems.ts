import { describeFailure, type Failure, placeIn } from "../runtime/failure.ts";

export interface Problem {
  /** Offsets in the cell's source. */
  from: number;
  to: number;
  message: string;
  /** An error stops the cell from running. A warning is what only strict TypeScript objects to. */
  severity: "error" | "warning";
}

/** A problem, told as a failure at run time would be. */
function asFailure({ from, message, severity }: Problem, cell: string, source: string): Failure {
  const line = source.slice(0, from).split("\n").length;
  return { name: severity === "error" ? "Error" : "Warning", message, places: [placeIn(cell, source, line)] };
}

/** The errors that stop a cell or, if there are none, the warnings to print before it runs. */
export function reportOn(
  problems: Problem[],
  cell: string,
  source: string,
): { errors: Failure[]; warnings: string[] } {
  const told = (problem: Problem): Failure => asFailure(problem, cell, source);
  const errors = problems.filter(({ severity }) => severity === "error").map(told);
  if (errors.length > 0) return { errors, warnings: [] };
  return {
    errors,
    warnings: problems.map((problem) => `${describeFailure(told(problem), cell).join("\n")}\n`),
  };
}
