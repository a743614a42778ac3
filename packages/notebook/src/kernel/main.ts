// The kernel's main thread runs the cells and nothing else. Jupyter is served from a second thread, which can
// therefore deliver output, complete code and take an interrupt while a cell computes.
import { createRequire } from "node:module";
import { StringDecoder } from "node:string_decoder";
import { Worker } from "node:worker_threads";
import { describeFailure, interrupted } from "../runtime/failure.ts";
import { type CellToRun, Scope } from "../runtime/scope.ts";
import { importerIn } from "./imports.ts";
import type { Ending, Report, Request, ServerSettings } from "./messages.ts";

const longestBacklog = 2000;
const backlog = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
const workerData: ServerSettings = { connectionFile: process.argv[2], backlog };
const server = new Worker(new URL("server.js", import.meta.url), { workerData });

function report(message: Report): void {
  // A loop that prints for ever would otherwise fill the memory.
  while (Atomics.load(backlog, 0) > longestBacklog) Atomics.wait(backlog, 0, Atomics.load(backlog, 0), 2);
  server.postMessage(message);
  Atomics.add(backlog, 0, 1);
}

function display(content: object, update = false): void {
  // As JSON here, so that what cannot be sent fails in the cell that showed it.
  report({
    type: update ? "update_display_data" : "display_data",
    content: JSON.parse(JSON.stringify(content)),
  });
}

const printToTerminal = process.stderr.write.bind(process.stderr);
for (const name of ["stdout", "stderr"] as const) {
  const decoder = new StringDecoder();
  process[name].write = (chunk: string | Uint8Array, ...rest: unknown[]) => {
    report({ type: "stream", name, text: typeof chunk === "string" ? chunk : decoder.write(chunk) });
    const done = rest.at(-1);
    if (typeof done === "function") process.nextTick(done);
    return true;
  };
}

Object.assign(globalThis, {
  [Symbol.for("cone-regression.host")]: { display: (data: object) => display({ data, metadata: {} }) },
});

/** For cells that use tslab's own `display`. */
function tslab(): object {
  const require = createRequire(import.meta.url);
  require("tslab/dist/jupyter.js").lastWriteDisplayData = display;
  return require("tslab");
}

// The cell's own line is often more than ten calls up from where a library throws.
Error.stackTraceLimit = 100;
const { require, load, placeInFile } = importerIn(process.cwd(), tslab);
const scope = new Scope({ load, placeInFile, provided: { require } });

/** How the cell at hand ends, as far as is known. It is unset once that has been reported. */
let ending: Ending | undefined;

function reportEnding(): void {
  if (ending) report({ type: "ended", ...ending });
  ending = undefined;
}

async function run(cell: CellToRun): Promise<void> {
  ending = { failure: interrupted, reached: [] };
  const { value, failure, reached } = await scope.run(cell);
  ending = { failure: interrupted, reached };
  try {
    if (value !== undefined && value !== null && !failure) console.log(value);
    ending.failure = failure;
  } catch (error) {
    ending.failure = scope.failureOf(error);
  }
  // Lets a promise that was rejected unseen be reported under its own cell.
  setImmediate(reportEnding);
}

function interrupt(): void {
  scope.interrupt();
  // `run` may itself have been broken off, as while printing a huge value.
  const current = ending;
  if (current) setImmediate(() => ending === current && reportEnding());
}

function printUncaught(error: unknown): void {
  console.error(`Uncaught ${describeFailure(scope.failureOf(error), "").join("\n")}`);
}

server.on("message", (request: Request) => (request.type === "run" ? run(request.cell) : interrupt()));
server.on("error", (error) => printToTerminal(`The kernel's server failed: ${error.stack}\n`));
server.on("exit", (status) => process.exit(status));
process.on("SIGINT", interrupt);
process.on("uncaughtException", printUncaught);
process.on("unhandledRejection", printUncaught);
