import { table } from "@cone-regression/plots";
import { type Output, outputsOfBundle } from "@cone-regression/notebook/outputs.ts";
import { Scope } from "@cone-regression/notebook/runtime/scope.ts";
import { describeFailure } from "@cone-regression/notebook/runtime/failure.ts";
import { format } from "node-inspect-extracted";
import type { Reply, Request } from "./messages.ts";
import { load } from "./modules.ts";

/** A loop that prints for ever would otherwise bury the page, and its Stop button, in messages. */
const allowance = { text: 5000, rich: 50 };
let used = { text: 0, rich: 0 };

const reply = (message: Reply): void => postMessage(message);

function emit(output: Output): void {
  const kind = "text" in output || "claim" in output ? "text" : "rich";
  if (++used[kind] <= allowance[kind]) reply({ output });
  else if (used[kind] === allowance[kind] + 1) {
    reply({ output: { type: "stderr", text: `Only the first ${allowance[kind]} outputs are shown.\n` } });
  }
}

const printer =
  (type: "stdout" | "stderr") =>
  (...values: unknown[]): void =>
    emit({ type, text: `${format(...values)}\n` });

console.log = console.info = console.debug = printer("stdout");
console.error = console.warn = printer("stderr");
console.table = (rows: object): void =>
  table(
    Object.entries(rows).map(([index, row]) => ({
      index,
      ...Object.fromEntries(
        Object.entries(row && typeof row === "object" ? row : { value: row }).map(([heading, value]) => [
          heading,
          typeof value === "number" || typeof value === "string" ? value : format(value),
        ]),
      ),
    })),
  );
Object.assign(globalThis, {
  [Symbol.for("cone-regression.host")]: {
    display: (bundle: Record<string, unknown>) => outputsOfBundle(bundle).forEach(emit),
    markFalseClaim: (claim: string) => emit({ type: "false claim", claim }),
  },
});

// The cell's own line is often more than ten calls up from where a library throws.
Error.stackTraceLimit = 100;
const notebook = new Scope({ load });
let scope = notebook;

function printUncaught(event: Event, error: unknown): void {
  event.preventDefault();
  console.error(`Uncaught ${describeFailure(scope.failureOf(error), "").join("\n")}`);
}

addEventListener("unhandledrejection", (event) => printUncaught(event, event.reason));
addEventListener("error", (event) => printUncaught(event, event.error));

addEventListener("message", async ({ data: request }: MessageEvent<Request>) => {
  used = { text: 0, rich: 0 };
  scope = request.isAlone ? new Scope({ load }) : notebook;
  const { value, failure, reached } = await scope.run(request);
  try {
    if (value !== undefined && value !== null && !failure) console.log(value);
    reply({ failure, reached });
  } catch (error) {
    reply({ failure: scope.failureOf(error), reached });
  }
});
