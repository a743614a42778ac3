import { fromMarkdown } from "mdast-util-from-markdown";
import { visit } from "unist-util-visit";

export interface CodeBlock {
  code: string;
  /** Of the opening fence, from 1. */
  line: number;
  /** Offsets of the whole block, with its fences. */
  start: number;
  end: number;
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
      const { start, end } = node.position ?? {};
      blocks.push({
        code: node.value,
        line: start?.line ?? 1,
        start: start?.offset ?? 0,
        end: end?.offset ?? 0,
      });
    }
  });
  return blocks;
}

/** The level of a cell's highest heading, from 1. It is infinite if there is none. */
export function headingLevel(markdown: string): number {
  return Math.min(
    ...fromMarkdown(markdown).children.map((node) => (node.type === "heading" ? node.depth : Infinity)),
  );
}
