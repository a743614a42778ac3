import { expect, it } from "vitest";
import { commentary } from "./commentary.ts";

const entered = { signal: "S3", n: 20, noise: 0.1, budgetMs: 100, algorithms: ["admm", "meyer"] };
const [arrived, late] = [{ status: "optimal" }, { status: "time-limit" }];

it.each([
  [[], true, "Running ADMM, 1 of 2…"],
  [[], false, "Stopped while ADMM was running, before any result."],
  [[arrived], false, "Stopped while Meyer was running. Before it, 1 of 1 arrived on S3, n = 20, σ = 0.1."],
  [[late, arrived], false, "1 of 2 arrived on S3, n = 20, σ = 0.1."],
])("after %j, with the race running: %s, it reads: %s", (lanes, isRunning, expected) => {
  expect(commentary(entered, lanes, isRunning)).toBe(expected);
});
