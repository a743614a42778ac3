/** A line of a cell. */
export interface Place {
  /** What the reader knows the cell by, such as "cell 3". */
  cell: string;
  /** From 1. */
  line: number;
  code: string;
}

/** Why a cell did not finish. It is plain data, so that it can cross between threads. */
export interface Failure {
  name: string;
  message: string;
  /** The calls that led to it, innermost first. Only the user's own code is listed. */
  places: Place[];
}

export const interrupted: Failure = {
  name: "Interrupted",
  message: "The cell was stopped. The names that were there before are still there.",
  places: [],
};

export function placeIn(cell: string, source: string, line: number): Place {
  return { cell, line, code: source.split("\n")[line - 1]?.trim() ?? "" };
}

function textOf(thrown: unknown): string {
  try {
    return typeof thrown === "object" ? JSON.stringify(thrown) : String(thrown);
  } catch {
    return "a value that cannot be printed";
  }
}

/** The name and message of whatever was thrown. */
export function summaryOf(thrown: unknown): Omit<Failure, "places"> {
  const { name = "Error", message, cause } = Object(thrown) as Partial<Error>;
  if (typeof message !== "string") return { name: "Thrown", message: textOf(thrown) };
  return {
    name: String(name),
    message: cause instanceof Error ? `${message} (caused by ${String(cause)})` : message,
  };
}

const mostPlaces = 6;
const longestCode = 120;

/** The message first, and under it where it arose. `cell` is the one that it is shown under. */
export function describeFailure({ name, message, places }: Failure, cell: string): string[] {
  const lines = places.map(({ cell: other, line, code }) => {
    const quoted = code.length > longestCode ? `${code.slice(0, longestCode)}…` : code;
    return `  at line ${line}${other === cell ? "" : ` of ${other}`}${quoted && `: ${quoted}`}`;
  });
  return [`${name}: ${message}`, ...[...new Set(lines)].slice(0, mostPlaces)];
}
