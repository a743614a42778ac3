import { expect, test } from "vitest";
import notebooks from "@cone-regression/notebooks/package.json";
import { load, modules } from "./modules.ts";

test("a cell can import exactly the packages that a lesson can", async () => {
  expect(Object.keys(modules).sort()).toEqual(Object.keys(notebooks.dependencies).sort());
  await expect(load("node:fs")).rejects.toThrow(/Cannot import "node:fs" here. .*mathjs/);
});
