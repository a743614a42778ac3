import katex from "katex";
import { expect, test } from "vitest";
import { rehypeFormulas } from "./rehype-formulas.ts";

const element = (tagName: string, className: string[], child: object) => ({
  type: "element",
  tagName,
  properties: { className },
  children: [child],
});
const code = (language: string, value: string) => element("code", [language], { type: "text", value });

function transformed(node: object) {
  const tree = { type: "root", children: [node] };
  rehypeFormulas()(tree);
  return tree.children[0];
}

function propsOf({ attributes }) {
  const entries = attributes.map(({ name, value }) => {
    const { expression } = value.data.estree.body[0];
    return [name, expression.value ?? expression.properties[0].value.value];
  });
  return Object.fromEntries(entries);
}

test.each([false, true])("a formula is what KaTeX writes, where displayMode is %s", (displayMode) => {
  const inline = code("language-math", "\\sqrt{x} < 1");
  const props = propsOf(transformed(displayMode ? element("pre", [], inline) : inline));
  expect(`<span class="${props.className}">${props.dangerouslySetInnerHTML}</span>`).toBe(
    katex.renderToString("\\sqrt{x} < 1", { displayMode }),
  );
  expect(props.tabIndex).toBe(displayMode ? 0 : undefined);
});

test("a formula that KaTeX refuses is marked for the browser tests, and its text is escaped", () => {
  const html = propsOf(transformed(code("language-math", "<b>{"))).dangerouslySetInnerHTML;
  expect(html).toMatch(/^<span class="katex-error".*&lt;b&gt;\{<\/span>$/);
});

test("a listing is left alone", () => {
  const listing = element("pre", [], code("language-ts", "x"));
  expect(transformed(structuredClone(listing))).toEqual(listing);
});
