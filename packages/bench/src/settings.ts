import { parseArgs } from "node:util";
import type { Case } from "./cases/case.ts";
import { CASES } from "./cases/index.ts";

export const USAGE = `Times cone-regression beside its peers, and checks every answer against a reference.

npm run bench -- [options]

  --only a,b        run just these cases
  --record          store the results in packages/bench/results, and rewrite docs-site/docs/benchmarks.md
  --redraw          rewrite that page from the stored results, and time nothing
  --against COMMIT  time the solver beside that of a commit, a tag or a folder with a built solver, and no peers;
                    fail if it is over 10% slower, or if the answers differ beyond round-off
  --help

Cases:
${CASES.map(({ id, title }) => `  ${id.padEnd(18)}${title}`).join("\n")}`;

export interface Settings {
  readonly cases: readonly Case[];
  readonly record: boolean;
  readonly redraw: boolean;
  /** The commit, tag or folder whose solver is the only rival. */
  readonly against: string | undefined;
  readonly help: boolean;
}

export function readSettings(args: string[]): Settings {
  const flag = { type: "boolean", default: false } as const;
  const { values } = parseArgs({
    args,
    options: {
      only: { type: "string", multiple: true },
      against: { type: "string" },
      record: flag,
      redraw: flag,
      help: flag,
    },
  });
  const ids = CASES.map(({ id }) => id);
  const wanted = values.only?.flatMap((list) => list.split(",")).map((id) => id.trim()) ?? ids;
  const unknown = wanted.find((id) => !ids.includes(id));
  if (unknown !== undefined)
    throw new RangeError(`--only has "${unknown}", but takes any of ${ids.join(", ")}.`);
  if (values.redraw && (values.only || values.record)) {
    throw new RangeError("--redraw times nothing, so it goes with neither --only nor --record.");
  }
  const { record, redraw, against, help } = values;
  if (against !== undefined && (record || redraw)) {
    throw new RangeError("--against records nothing, so it goes with neither --record nor --redraw.");
  }
  return { cases: CASES.filter(({ id }) => wanted.includes(id)), record, redraw, against, help };
}
