// Times one contender in Node on one problem. ../measure/worker-process.ts describes the exchange.
// Collection is never forced: that makes the engine throw compiled code away. A call pays for its own garbage.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { createInterface } from "node:readline";
import type { Reply } from "../measure/worker-process.ts";
import { type Problem, readProblem } from "../problem.ts";
import { CALLS, type Outcome, type Solver } from "./calls.ts";
import type { ContenderId } from "./catalogue.ts";

const reply = (message: Reply): void => console.log(`\n@ ${JSON.stringify(message)}`);

/** On Linux, `maxRSS` starts from the parent's size, so the kernel's own high-water mark is read instead. */
function peakResidentBytes(): number {
  const status = existsSync("/proc/self/status") ? readFileSync("/proc/self/status", "utf8") : "";
  return 1024 * Number(/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS);
}

const [contender, kind, folder, build] = process.argv.slice(2) as [
  ContenderId,
  Problem["kind"],
  string,
  string?,
];
const solver = (await import(build ?? "cone-regression")) as Solver;
const call = await CALLS[contender]?.(readProblem(folder, kind), solver);
if (!call) throw new Error(`${contender} does not run in Node.`);
reply({ version: call.version });

let outcome: Outcome = { answer: [] };
let peakBytes: number | undefined;
for await (const line of createInterface({ input: process.stdin })) {
  const [command, leastMs] = line.split(" ");
  if (command === "save") {
    const { answer, status } = outcome;
    const doubles = answer instanceof Float64Array ? answer : Float64Array.from(answer);
    writeFileSync(path.join(folder, `${contender}.answer`), doubles);
    reply({ status, peakBytes });
    continue;
  }
  const residentBytes = process.memoryUsage.rss();
  const times: number[] = [];
  let total = 0;
  do {
    call.reset?.();
    const started = performance.now();
    outcome = call.run();
    times.push(performance.now() - started);
    total += times[times.length - 1];
    // Of the first call alone, before there is garbage or freed memory to reuse.
    peakBytes ??= peakResidentBytes() - residentBytes;
  } while (total < Number(leastMs));
  reply({ times, operations: call.operations });
}
