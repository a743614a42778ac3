import path from "node:path";
import type { Root } from "mdast";
import { visit } from "unist-util-visit";
import { type Page, sourceOf } from "./remark-file-links.ts";

const readme = path.join(__dirname, "../../README.md");

/** A link to the README stands for the repository. It becomes plain text if that has no address. */
export function remarkRepositoryLinks(): (tree: Root, page: Page) => void {
  const repository = process.env.REPOSITORY_URL;
  return (tree, page) =>
    visit(tree, "link", (link, index, parent) => {
      const target = path.resolve(path.dirname(sourceOf(page)), link.url.split("#")[0]);
      if (target !== readme || !parent || index === undefined) return;
      if (repository) link.url = repository;
      else parent.children.splice(index, 1, ...link.children);
    });
}
