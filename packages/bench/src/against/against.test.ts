import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { inScratchFolder } from "../measure/scratch-folder.ts";
import { buildOf } from "./build.ts";
import { comparisonTable, faultsIn, needsAnotherPair } from "./comparison.ts";

const timing = (milliseconds: number, status = "optimal") => ({ contender: "fit", milliseconds, status });
const pair = (ratio: number, changes = {}) => ({
  ours: timing(10 * ratio),
  theirs: timing(10),
  difference: 0,
  ...changes,
});
const pairsOf = (...ratios: number[]) => ratios.map((ratio) => pair(ratio));
const faults = (...pairs) => faultsIn({ work: "S3", pairs });

test("the median pair decides, so one unlucky process neither fails a build nor saves it", () => {
  expect(faults(...pairsOf(1.09, 1.09, 3))).toEqual([]);
  expect(faults(...pairsOf(1.11, 1.11, 0.3))).toEqual(["S3: It takes 1.110 times as long."]);
  const [, row] = comparisonTable([{ work: "S3", pairs: pairsOf(1.09, 0.9, 3) }]);
  expect(row).toEqual(["S3", "10.9 ms", "10 ms", "1.09", "0.90 to 3.00", "3", "0"]);
});

test("a doubtful ratio earns more pairs, up to a limit, and a failure earns none", () => {
  const pairsTaken = (each) => {
    const pairs = [];
    while (needsAnotherPair(pairs)) pairs.push(each);
    return pairs.length;
  };
  const crashed = pair(1, { ours: { contender: "fit", failure: "Crashed." } });
  expect([pair(1), pair(1.06), crashed].map(pairsTaken)).toEqual([4, 12, 1]);
});

test("any pair whose answers or statuses differ is a fault", () => {
  expect(faults(pair(1), pair(1, { difference: 1e-13 }))).toEqual([]);
  expect(faults(pair(1), pair(1, { difference: 2e-12 })).join()).toContain("answers is 2e-12");
  expect(faults(pair(1), pair(1, { difference: null })).join()).toContain("not a number");
  expect(faults(pair(1, { ours: timing(10, "stalled") })).join()).toContain("is stalled, and was optimal");
});

test("a call that cannot be compared is a fault, unless it is a baseline that was already too slow", () => {
  const stopped = { contender: "blocks", failure: "No answer in 8 s.", limitMs: 8000 };
  const crashed = { contender: "blocks", failure: "Crashed." };
  const ourCall = { ...stopped, contender: "fit" };
  expect(faults(pair(1, { ours: stopped, theirs: stopped }))).toEqual([]);
  expect(faults(pair(1, { ours: stopped }))).toEqual(["S3: The working tree failed: No answer in 8 s."]);
  expect(faults(pair(1, { ours: crashed, theirs: stopped }))).toEqual([
    "S3: The working tree failed: Crashed.",
  ]);
  expect(faults(pair(1, { theirs: crashed }))).toEqual(["S3: The other build failed: Crashed."]);
  expect(faults(pair(1, { ours: ourCall, theirs: ourCall }))).toHaveLength(2);
});

test("a folder is a built package or a built checkout, and anything else is refused by name", () =>
  inScratchFolder(async (checkout) => {
    await expect(buildOf(checkout)).rejects.toThrow(`"${checkout}", which is not a commit`);
    const entry = path.join(checkout, "packages/cone-regression/dist/index.js");
    mkdirSync(path.dirname(entry), { recursive: true });
    writeFileSync(entry, "");
    expect(await buildOf(checkout)).toBe(pathToFileURL(entry).href);
    expect(await buildOf(path.join(entry, "../.."))).toBe(pathToFileURL(entry).href);
  }));
