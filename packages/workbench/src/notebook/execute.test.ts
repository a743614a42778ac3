import { fromPercent } from "@cone-regression/notebook/cells/percent.ts";
import { expect, test, vi } from "vitest";
import { executionKey } from "./execute.ts";

const versions = vi.hoisted(() => ({}));
vi.mock("../setup/libraries.ts", async (original) => ({
  ...(await original()),
  libraryDigest: (name) => versions[name] ?? "first",
}));

const keyOf = (prose, code) =>
  executionKey({ file: "", cells: fromPercent(`// %% [markdown]\n// ${prose}\n// %%\n${code}`) });

test("outputs stay cached when prose changes, but not when code does", () => {
  expect(keyOf("One", "1")).toBe(keyOf("Two", "1"));
  expect(keyOf("One", "1")).not.toBe(keyOf("One", "2"));
});

test("outputs go stale with the libraries that the notebook imports, and no others", () => {
  const key = () => keyOf("Title", 'import { fit } from "cone-regression";');
  const before = key();
  versions["@cone-regression/data"] = "second";
  expect(key()).toBe(before);
  versions["cone-regression"] = "second";
  expect(key()).not.toBe(before);
});
