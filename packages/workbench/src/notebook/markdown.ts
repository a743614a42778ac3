import { fromMarkdown } from "mdast-util-from-markdown";
import { visit } from "unist-util-visit";

export interface CodeBlock {
  code: string;
  /** Of the opening fence, from 1. */
  line: number;
}

/** The TypeScript blocks that are meant to run: all but those fenced as "ts fragment". */
export function codeBlocks(markdown: string): CodeBlock[] {
  const blocks: CodeBlock[] = [];
  visit(fromMarkdown(markdown), (node) => {
    if (
      node.type === "code" &&
      /^(ts|typescript)$/.test(node.lang ?? "") &&
      !/\bfragment\b/.test(node.meta ?? "")
    ) {
      blocks.push({ code: node.value, line: node.position?.start.line ?? 1 });
    }
  });
  return blocks;
}
