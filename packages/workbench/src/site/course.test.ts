import { routeOf } from "@cone-regression/publishing/routes.ts";
import { fromMarkdown } from "mdast-util-from-markdown";
import { expect, test } from "vitest";
import { courseFilesFor } from "./course.ts";

const cell = (type, source, metadata = {}) => ({ id: "id", type, source, metadata });
const file = "notebooks/1-geometry/02-polar-cones.ipynb";

test("a file's page is named without the numbers that order it", () => {
  expect(routeOf(file)).toBe("/course/geometry/polar-cones/");
  expect(routeOf("notebooks/3-scale/04b-tiles.ipynb")).toBe("/course/scale/tiles/");
  expect(routeOf("docs-site/docs/contributing/notebooks.md")).toBe("/docs/contributing/notebooks/");
  expect(routeOf("packages/data/src/index.ts")).toBeUndefined();
});

test("code and outputs reach the page as data, whatever markup they hold", () => {
  const text = "```\n# {1 + 1} <Component />\n$$\n";
  const cells = [cell("markdown", "# Costs $& more"), cell("code", text)];
  const outputs = [[], [{ output_type: "stream", name: "stdout", text }]];
  const page = courseFilesFor([{ file, cells }], [{ outputs }]).get("course/geometry/polar-cones.md");

  const [heading, , block, ...rest] = fromMarkdown(page.replace(/^---\n.*\n---/, "")).children;
  expect(heading.children[0].value).toBe("Costs $& more");
  expect(JSON.parse(block.value)).toEqual({
    index: 0,
    id: "id",
    source: text,
    outputs: [{ type: "stdout", text }],
  });
  expect(rest).toEqual([]);
});

test("a notebook without a title is refused by name", () => {
  const notebook = { file, cells: [cell("code", "1")] };
  expect(() => courseFilesFor([notebook], [{ outputs: [[]] }])).toThrow(`${file} must start with`);
});

test("a collapsed heading hides what JupyterLab would: all up to the next heading that is as high", () => {
  const collapsed = (source) => cell("markdown", source, { "jp-MarkdownHeadingCollapsed": true });
  const cells = [
    cell("markdown", "# Title"),
    collapsed("### Aside"),
    cell("markdown", "a\n\n```sh\n# no heading\n```"),
    collapsed("#### Inner"),
    cell("markdown", "b"),
    cell("markdown", "### Next"),
    collapsed("#### Last"),
    cell("markdown", "c"),
  ];
  const page = courseFilesFor([{ file, cells }], [{ outputs: [] }]).get("course/geometry/polar-cones.md");
  expect(page.match(/^(<\/details>|<summary>.*|[abc]|### .*)$/gm).join(" ")).toBe(
    "<summary>Aside</summary> a <summary>Inner</summary> b </details> </details> ### Next <summary>Last</summary> c </details>",
  );
});
