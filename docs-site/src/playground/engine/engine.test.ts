import { readTable } from "@cone-regression/data";
import { describe, expect, test } from "vitest";
import { ALGORITHMS } from "../../algorithms.ts";
import { type SampleName, SAMPLES } from "../choices.ts";
import { type Change, changed, initialInputs, jobFor } from "../inputs.ts";
import type { Model, Reply, Request } from "../protocol.ts";
import { runCopiedCode } from "../../testing/run-copied-code.ts";
import { createEngine } from "./engine.ts";

const paste = (text: string): Change => ({ type: "pasted", text, isNew: true });
const model = (fields: Partial<Model>): Change => ({ type: "model", model: fields });

/** Fills in the form, runs its job, and downloads the results if there are any. */
async function play(...changes: Change[]) {
  const replies: Reply[] = [];
  const answer = createEngine((reply) => replies.push(reply));
  const find = <Type extends Reply["type"]>(type: Type) =>
    replies.findLast((reply): reply is Reply & { type: Type } => reply.type === type);
  await answer({ type: "fit", job: jobFor(changes.reduce(changed, initialInputs)) } as Request);
  const failure = find("failure");
  await answer({ type: "download", which: "results" });
  const csv = (await find("file")?.content.text()) ?? "";
  const fitted = csv ? [...readTable(csv).numbers("Fitted")] : [];
  return { report: find("report")?.report, roles: find("columns")?.roles, failure, csv, fitted };
}

const near = (values: number[], digits = 9) => values.map((value) => expect.closeTo(value, digits));
const tied = "x,y\n3,1\n1,0\n0,0\n2,0\n1,1";

test.each(Object.keys(SAMPLES).filter((name) => name !== "million"))(
  "the sample %s is fitted, and has the rows that its label says",
  async (name) => {
    const { report } = await play({ type: "sample", sample: name as SampleName });
    expect(report?.status).toBe("optimal");
    expect(report?.credit).toMatch(/from/);
    expect(SAMPLES[name as SampleName].label).toContain(`(${report?.rowCount.toLocaleString("en")} rows)`);
  },
);

test.each(["auto", ...Object.keys(ALGORITHMS)] as Model["algorithm"][])(
  "%s pools ties, keeps the rows' order and finds the knots",
  async (algorithm) => {
    const isCurved = algorithm === "multiscale" || algorithm === "blocks";
    const { report, fitted, failure } = isCurved
      ? await play(paste("x,y\n5,4\n1,1\n2,4\n3,5\n4,3\n1,3"), model({ shape: "concave", algorithm }))
      : await play(paste(tied), model({ shape: "increasing", algorithm }));
    expect(failure).toBeUndefined();
    expect(fitted).toEqual(near(isCurved ? [3.5, 2, 4, 4.5, 4, 2] : [1, 1 / 3, 0, 1 / 3, 1 / 3], 5));
    expect(report?.knots.rows.map((row) => row[1])).toEqual(
      isCurved ? ["1", "2", "3", "5"] : ["0", "1", "2", "3"],
    );
    if (algorithm !== "auto") expect(report?.method).toContain(ALGORITHMS[algorithm].label);
  },
);

test("dates are plotted as dates, as y too", async () => {
  const { report } = await play(paste("From,To\n2024-03-01,2024-04-01\n2024-03-02,2024-04-05"));
  expect(report?.fitFigure.layout).toMatchObject({ xaxis: { type: "date" }, yaxis: { type: "date" } });
  expect(report?.fitFigure.data[0].y).toEqual(["2024-04-01T00:00:00.000Z", "2024-04-05T00:00:00.000Z"]);
});

test("a typed constraint gives the projection worked out by hand", async () => {
  // y − a (a·y)/(a·a), for y = (7, 1) and a = (1, −2).
  const { fitted, report } = await play(
    paste("y\n7\n1"),
    model({ shape: "none", constraints: "x1 <= 2 x2" }),
  );
  expect(fitted).toEqual(near([6, 3]));
  expect(report?.sse).toBeCloseTo(5, 9);
  expect(report?.unknowns?.rows).toEqual([
    ["x1", "1", "6"],
    ["x2", "2", "3"],
  ]);
});

test("typed constraints add to the shape, and comments alone add nothing", async () => {
  const withText = (constraints: string) => play(paste(tied), model({ shape: "increasing", constraints }));
  expect((await withText("x3 = x4")).fitted).toEqual(near([0.5, 0.5, 0, 0.5, 0.5]));
  expect((await withText(" # x3 = x4\n;")).report?.code).toContain("fit(x, y");
});

test("a shape that runs against the data is pointed out", async () => {
  const falling = paste("x,y\n1,5\n2,3\n3,2");
  expect((await play(falling)).report?.warnings).toEqual([expect.stringContaining("another shape")]);
  expect((await play(falling, model({ shape: "decreasing" }))).report?.warnings).toEqual([]);
});

test("gaps count only in the chosen columns, and the download says which rows were kept", async () => {
  const { report, csv } = await play(paste("x,y,z\n1,2,\n2,,5\n3,4,6"));
  expect(report?.warnings).toEqual([expect.stringContaining("1 of 3 rows")]);
  expect([...readTable(csv).numbers("Row in the file")]).toEqual([2, 4]);
});

test.each([
  ["Site,Dose,Response\na,1,2\nb,2,3", { x: "Dose", y: "Response" }],
  [",Dose,Response\n0,1,2\n1,2,3", { x: "Dose", y: "Response" }],
  ["Sales,Day\n5,2024-01-01\n6,2024-01-02", { x: "Day", y: "Sales" }],
  ["Site,Count\na,1\nb,2", { x: "", y: "Count" }],
])("the columns first chosen in %j make sense", async (text, roles) => {
  expect((await play(paste(text))).roles).toMatchObject(roles);
});

test("an ambiguous number names its option, which does not outlive the table", async () => {
  const text = paste("x;y\n1;987\n2;1.234");
  const settle: Change = { type: "reading", reading: { decimal: "," } };
  expect((await play(text)).failure).toMatchObject({ option: "decimal" });
  expect((await play(text, settle)).fitted).toEqual(near([987, 1234]));
  expect((await play(text, settle, text)).failure).toMatchObject({ option: "decimal" });
});

const byWeight: Change = { type: "roles", roles: { weights: "w" } };

test.each<[string, Change[]]>([
  ['Row 3, column "w" has -1', [paste("x,y,w\n1,2,1\n2,3,-1"), byWeight]],
  ["takes a weight of 0", [paste("x,y,w\n1,2,1\n2,3,0"), byWeight, model({ algorithm: "meyer" })]],
  ["Choose a shape", [model({ shape: "none" })]],
  ["up to 500 distinct x", [{ type: "sample", sample: "carbonDioxide" }, model({ constraints: "x1 <= x2" })]],
  ['"pava" solves only', [model({ algorithm: "pava" })]],
  ["is not a number", [paste("a,b\nup,down\nleft,right")]],
])("a failure says: %s", async (words, changes) => {
  const { failure, report } = await play(...changes);
  expect(failure?.message).toContain(words);
  expect(report).toBeUndefined();
});

describe("the copied code gives the downloaded numbers, bit for bit", () => {
  const weighted = paste("x,y,w\n3,1,2\n1,0.1,0.3\n0,0,1\n2,0,5\n1,1,0.7");
  const days = Array.from(
    { length: 2600 },
    (_, i) => `${new Date(i * 432e5).toISOString()},${Math.sin(i) + i / 500},${1 + (i % 3)}`,
  );

  test.each<[string, Change[]]>([
    ["a sample", []],
    ["a formula", [{ type: "tab", tab: "formula" }]],
    ["weights", [weighted, byWeight]],
    ["a named algorithm with weights and ties", [weighted, byWeight, model({ algorithm: "hildreth" })]],
    ["a shape and constraints", [weighted, model({ constraints: "x1 >= x2 / 3\nx3 = x4" })]],
    ["constraints alone", [weighted, model({ shape: "none", constraints: "x4 <= x1" })]],
    ["a constraint that says nothing", [weighted, model({ constraints: "x1 <= x1" })]],
    ["a long file of microseconds", [paste(`t,y,w\n${days.join("\n").replaceAll(".000Z", ".000321")}`)]],
    ["a long file of dates", [paste(`"Day, UTC",y,w\n${days.join("\n")}`), byWeight]],
  ])("for %s", async (_, changes) => {
    const { report, csv, fitted, failure } = await play(...changes);
    expect(failure).toBeUndefined();
    expect(report?.codeNeedsResults).toBe(fitted.length > 2500);
    expect([...runCopiedCode(report?.code ?? "", csv).fitted]).toEqual(fitted);
  });
});

test("names that look like code stay text in the code, the figures and the download", async () => {
  const names = { x: '"}; throw 1; // `${x}` */ \\ \u0007', y: "=HYPERLINK(<b>1</b>)" };
  const { report, csv } = await play(paste(`"${names.x.replaceAll('"', '""')}",${names.y}\n1,2\n2,3`));
  expect(runCopiedCode(report?.code ?? "", csv).names).toEqual(names);
  expect(JSON.stringify(report?.fitFigure)).not.toContain("<b>");
  expect(csv).toContain(`,"'${names.y}",`);
});
