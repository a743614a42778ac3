import { expect, test } from "vitest";
import { fromPercent, toPercent } from "./percent.ts";

const code = (source) => ({ type: "code", source, metadata: {} });

test("cells come back from their text unchanged", () => {
  const cells = [
    { type: "markdown", source: "# Title\n\n$$\n  \\hat v\n$$\n\n```ts\n// a comment\n```", metadata: {} },
    code("// a comment\n\nconst a = 1;"),
    { ...code("show(a);"), metadata: { interactive: "stepper", props: { rows: [[1, -1]], title: "a b=c" } } },
    { type: "markdown", source: "#### Solution", metadata: { "jp-MarkdownHeadingCollapsed": true } },
    { ...code("a;"), metadata: { jupyter: { source_hidden: true }, tags: ["solution"] } },
  ];
  expect(fromPercent(toPercent(cells))).toEqual(cells);
  expect(fromPercent(toPercent(cells).replaceAll("\n", "\r\n"))).toEqual(cells);
});

test.each([
  ["const a = 1;\n// %%", /Line 1 comes before the first/],
  ["// %% [markdown]\n// Text\nconst a = 1;", /Line 3 is in a Markdown cell/],
  ["// %%\n1\n// %% [md]", /Line 3 must be/],
  ['// %% interactive="race" props={n: 3}', /Line 1 must be/],
  ['// %% tag=["answer"]', /Line 1 must be/],
])("text that would be lost or misread is refused with its line: %j", (text, message) => {
  expect(() => fromPercent(text)).toThrow(message);
});
