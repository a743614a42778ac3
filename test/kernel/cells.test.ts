import { describe, expect, test } from "vitest";
import { cellCases, outcomeOf } from "../cell-cases.ts";
import { useKernel } from "./client.ts";

const kernel = useKernel();

test.each(cellCases)("%s", async (_, steps) => {
  for (const step of steps) {
    const expected = step.isInterrupted ? { ...step, fails: /^Interrupted/ } : step;
    expect(await kernel.run(step.source, step.isInterrupted), step.source).toEqual(outcomeOf(expected));
  }
});

test("all of 5,000 printed lines arrive, and a loop that prints for ever can be stopped", async () => {
  const { printed } = await kernel.run("for (let i = 0; i < 5000; i++) console.log(i);");
  expect(printed).toBe(Array.from({ length: 5000 }, (_, i) => i).join("\n"));
  expect((await kernel.run("for (;;) console.log(1);", true)).failure).toMatch(/^Interrupted/);
  expect(await kernel.run("console.log(2)")).toEqual({ printed: "2" });
});

test("a failure stops the cells that were waiting, and no later ones", async () => {
  expect(await kernel.ask("queue", ["1", "throw 1", "2", "3"])).toEqual([
    "ok",
    "error",
    "aborted",
    "aborted",
  ]);
  expect(await kernel.run("4")).toEqual({ printed: "4" });
});

test("a false claim throws, and an error that nothing catches is printed", async () => {
  const { failure } = await kernel.run(
    'import { check } from "@cone-regression/plots";\ncheck("1 > 2", 1 > 2);',
  );
  expect(failure).toBe('Error: This claim is false: 1 > 2\n  at line 2: check("1 > 2", 1 > 2);');
  const { printed } = await kernel.run('void Promise.reject(new Error("unseen"));');
  expect(printed).toMatch(/^Uncaught Error: unseen\n +at line 1/);
});

describe("with the cursor at |", () => {
  const at = (action, text) => kernel.ask(action, text.replace("|", ""), [...text.split("|")[0]].length);
  const opening = 'import { fit } from "cone-regression"; const mine = { alpha: 1 }; let tally = 0;';

  test.each([
    ['fit([1], [1], { shape: "increasing-conc|', 'fit([1], [1], { shape: "increasing-concave'],
    ['fit([1], [1], { shape: "conv|xx" })', 'fit([1], [1], { shape: "convex" })'],
    ["fit([1], [1], { wei| })", "fit([1], [1], { weights })"],
    ['"𝜆😀"; mine.al|', '"𝜆😀"; mine.alpha'],
    ["1 + tal|", "1 + tally"],
    ['import { fitSp| } from "cone-regression"', 'import { fitSpline } from "cone-regression"'],
  ])("%s is completed", async (typed, completed) => {
    await kernel.run(opening);
    const { matches, cursor_start, cursor_end } = await at("complete", typed);
    const characters = [...typed.replace("|", "")];
    expect(characters.toSpliced(cursor_start, cursor_end - cursor_start, matches[0]).join("")).toBe(
      completed,
    );
  });

  test.each(["fit(|", "fit([1], |)", "fi|t"])("%s gives the signature and the doc comment", async (typed) => {
    await kernel.run(opening);
    const { data } = await at("inspect", typed);
    expect(data["text/plain"]).toMatch(/^(function )?fit\(x: .*options: FitOptions.*\n\n\w+ /s);
    expect(data["text/plain"]).not.toMatch(/\$fit|alias|\nimport fit/);
  });
});

describe("a notebook in the user's own folder", () => {
  test.each([
    ["common", { main: "lib.js" }, "exports.answer = 42;"],
    ["modern", { type: "module", exports: "./lib.js" }, "export const answer = 42;"],
    ["import-only", { type: "module", exports: { import: "./lib.js" } }, "export const answer = await 42;"],
  ])("imports the %s package once it is installed beside it", async (name, manifest, code) => {
    const cell = `import { answer } from "${name}"; answer`;
    expect((await kernel.run(cell)).failure).toMatch(`Cannot find module '${name}'`);
    kernel.write(`node_modules/${name}/package.json`, JSON.stringify({ name, ...manifest }));
    kernel.write(`node_modules/${name}/lib.js`, code);
    expect(await kernel.run(cell)).toEqual({ printed: "42" });
  });

  test("imports its own TypeScript, as it now stands, and is told the line of an error there", async () => {
    const helper = (body) =>
      `import { fit } from "cone-regression";\nexport const level = (): number => ${body};`;
    const cell = 'import { level } from "./helper.js"; level()';
    kernel.write("helper.ts", helper('fit([1, 2], [3, 1], { shape: "increasing" }).fitted[0]'));
    expect(await kernel.run(cell)).toEqual({ printed: "2" });
    kernel.write("helper.ts", helper('fit([1, 2], [3], { shape: "increasing" }).fitted[0]'));
    expect((await kernel.run(cell)).failure).toMatch(/\n +at line 2 of helper\.ts: .*\n +at line 1: import/);
  });

  test("has Node's modules, require, and tslab's display", async () => {
    kernel.write("data.txt", "seven");
    const cell =
      'import fs from "node:fs"; fs.readFileSync("data.txt", "utf8") + require("path").extname("a.b")';
    expect(await kernel.run(cell)).toEqual({ printed: "seven.b" });
    const messages = await kernel.ask(
      "execute",
      'import * as tslab from "tslab"; tslab.display.html("<b>1</b>")',
    );
    expect(messages.find(({ type }) => type === "display_data").data).toEqual({ "text/html": "<b>1</b>" });
  });
});
