import type { Element, Root, RootContent } from "hast";
import katex from "katex";
import { SKIP, visit } from "unist-util-visit";

const hasClass = ({ properties }: Element, name: string): boolean =>
  Array.isArray(properties.className) && properties.className.includes(name);

/** The JSX attribute `name={value}`. MDX reads only the syntax tree. */
function attribute(name: string, expression: object): object {
  const estree = { type: "Program", body: [{ type: "ExpressionStatement", expression }] };
  const value = { type: "mdxJsxAttributeValueExpression", value: "", data: { estree } };
  return { type: "mdxJsxAttribute", name, value };
}

const literal = (value: string | number): object => ({ type: "Literal", value });

function formula(tex: string, displayMode: boolean): RootContent {
  const html = katex.renderToString(tex, { displayMode, throwOnError: false });
  // A formula that KaTeX refuses has another outer element, and is kept whole.
  const [, className = "", inside = html] =
    /^<span class="(katex|katex-display)">(.*)<\/span>$/s.exec(html) ?? [];
  const property = { type: "Property", kind: "init", key: literal("__html"), value: literal(inside) };
  const attributes = [
    attribute("className", literal(className)),
    // Lets the keyboard reach a displayed formula, which scrolls sideways on a narrow screen.
    ...(displayMode ? [attribute("tabIndex", literal(0))] : []),
    attribute("dangerouslySetInnerHTML", { type: "ObjectExpression", properties: [property] }),
  ];
  return { type: "mdxJsxTextElement", name: "span", attributes, children: [] } as RootContent;
}

/**
 * Renders each formula with KaTeX, as one string of HTML. rehype-katex gives React each of a formula's hundreds of
 * elements, which take most of the time to build a lesson's page, and to open it.
 */
export function rehypeFormulas(): (tree: Root) => void {
  return (tree) =>
    visit(tree, "element", (element, index, parent) => {
      const isDisplayed = element.tagName === "pre";
      const code = isDisplayed ? element.children[0] : element;
      if (code?.type !== "element" || !hasClass(code, "language-math") || !parent || index === undefined)
        return;
      const tex = code.children.map((child) => (child.type === "text" ? child.value : "")).join("");
      parent.children[index] = formula(tex, isDisplayed);
      return SKIP;
    });
}
