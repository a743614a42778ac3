import path from "node:path";
import { routeOf } from "@cone-regression/publishing/routes.ts";
import type { Root } from "mdast";
import { visit } from "unist-util-visit";

const root = path.join(__dirname, "../..");

export interface Page {
  path: string;
  data: { frontMatter?: { source?: string } };
}

/** The file that a page was written as, from which its links start. */
export const sourceOf = (page: Page): string =>
  path.resolve(root, page.data.frontMatter?.source ?? page.path);

const relative = (from: string, to: string): string => path.relative(from, to).replaceAll(path.sep, "/");

/**
 * Notebooks and the manual link to files, so that the links work in JupyterLab and in an editor.
 * This points each at the file's page or, if it has none, at the file itself, which Docusaurus then publishes.
 */
export function remarkFileLinks(): (tree: Root, page: Page) => void {
  return (tree, page) => {
    const source = sourceOf(page);
    visit(tree, (node) => {
      if (node.type !== "link" && node.type !== "image" && node.type !== "definition") return;
      if (/^([a-z]+:|\/)/i.test(node.url)) return;
      const [file, heading] = node.url.split("#");
      // JupyterLab's anchors keep a heading's capitals and punctuation, and Docusaurus's do not.
      const anchor = heading ? `#${heading.toLowerCase().replace(/[^\p{L}\p{N}_-]/gu, "")}` : "";
      if (!file) {
        node.url = anchor;
        return;
      }
      const target = path.resolve(path.dirname(source), file);
      node.url =
        (routeOf(relative(root, target)) ?? `./${relative(path.dirname(page.path), target)}`) + anchor;
    });
  };
}
