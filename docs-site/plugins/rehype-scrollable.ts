import type { Root } from "hast";
import { visit } from "unist-util-visit";

/** Lets the keyboard reach tables, which scroll sideways on a narrow screen. */
export function rehypeScrollable(): (tree: Root) => void {
  return (tree) =>
    visit(tree, "element", ({ tagName, properties }) => {
      if (tagName === "table") properties.tabIndex = 0;
    });
}
