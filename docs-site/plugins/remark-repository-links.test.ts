import { expect, test, vi } from "vitest";
import { remarkRepositoryLinks } from "./remark-repository-links.ts";

const words = { type: "text", value: "the repository" };
const link = (url: string) => ({ type: "link", url, children: [words] });

test.each([
  ["https://example.org/code", link("https://example.org/code")],
  ["", words],
])("where REPOSITORY_URL is %j, only the link to the README changes", (address, expected) => {
  vi.stubEnv("REPOSITORY_URL", address);
  const tree = { type: "root", children: [link("../../README.md#install"), link("cones.md")] };
  remarkRepositoryLinks()(tree, { path: "docs-site/docs/getting-started.md", data: {} });
  expect(tree.children).toEqual([expected, link("cones.md")]);
});
