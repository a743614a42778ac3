import { setSink, table } from "@cone-regression/plots";
import { type Output, outputsOfBundle } from "@cone-regression/notebook/outputs.ts";
import { format } from "node-inspect-extracted";
import { describeError, Kernel } from "./kernel.ts";
import type { Reply, Request } from "./messages.ts";

/** A loop that prints for ever would otherwise bury the page, and its Stop button, in messages. */
const allowance = { text: 5000, rich: 50 };
let used = { text: 0, rich: 0 };

const reply = (message: Reply): void => postMessage(message);

function emit(output: Output): void {
  const kind = "text" in output ? "text" : "rich";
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
      ...(typeof row === "object" ? row : { value: row }),
    })),
  );
setSink((bundle) => outputsOfBundle(bundle).forEach(emit));
addEventListener("unhandledrejection", (event) => {
  event.preventDefault();
  console.error(String(event.reason));
});

const kernel = new Kernel();

addEventListener("message", async ({ data: { index, source } }: MessageEvent<Request>) => {
  used = { text: 0, rich: 0 };
  try {
    const value = await kernel.run(index, source);
    if (value !== undefined && value !== null) console.log(value);
    reply({ ended: true });
  } catch (error) {
    reply({ ended: true, error: describeError(error, index) });
  }
});
