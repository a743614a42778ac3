import { ALGORITHMS } from "../../algorithms.ts";
import type { Lane, Settings } from "./heat.ts";

/** How the race stands, in a sentence or two. */
export function commentary(entered: Settings | undefined, lanes: Lane[], isRunning: boolean): string {
  if (!entered) return "Press Race to run them in your browser.";
  const { signal, n, noise, algorithms } = entered;
  const current = ALGORITHMS[algorithms[lanes.length]]?.label;
  if (isRunning) return `Running ${current}, ${lanes.length + 1} of ${algorithms.length}…`;
  if (lanes.length === 0) return `Stopped while ${current} was running, before any result.`;
  const arrived = lanes.filter(({ status }) => status === "optimal").length;
  const result = `${arrived} of ${lanes.length} arrived on ${signal}, n = ${n}, σ = ${noise}.`;
  return lanes.length < algorithms.length
    ? `Stopped while ${current} was running. Before it, ${result}`
    : result;
}
