import type { Root, RootContent } from "mdast";
import { visit } from "unist-util-visit";

/**
 * Turns a block fenced as `component:Name` into `<Name json="…" />`, which a CommonMark page cannot write.
 * One fenced as `bash component:Name` is the same on the site, and an ordinary listing everywhere else.
 */
export function remarkComponents(): (tree: Root) => void {
  return (tree) =>
    visit(tree, "code", ({ lang, meta, value }, index, parent) => {
      const name = /^component:(\w+)$/.exec(meta ?? lang ?? "")?.[1];
      if (!name || !parent || index === undefined) return;
      const attributes = [{ type: "mdxJsxAttribute", name: "json", value }];
      parent.children[index] = { type: "mdxJsxFlowElement", name, attributes, children: [] } as RootContent;
    });
}
