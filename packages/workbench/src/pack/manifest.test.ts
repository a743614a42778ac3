import { expect, test } from "vitest";
import { packedManifest } from "./manifest.ts";

const plots = { name: "plots", files: [], dependencies: { solver: "workspace:*", colours: "^1.0.0" } };

test("a packed sibling becomes an optional peer, and the registry's packages stay", () => {
  expect(
    packedManifest({ ...plots, devDependencies: { tools: "workspace:*" } }, ["solver", "plots"]),
  ).toEqual({
    ...plots,
    dependencies: { colours: "^1.0.0" },
    peerDependenciesMeta: { solver: { optional: true } },
  });
});

test("a dependency that nobody could install is refused by name", () => {
  expect(() => packedManifest(plots, ["plots"])).toThrow("it depends on solver, which is not packed");
});

test("the entry point for tests is left out", () => {
  const exports = { ".": "./dist/index.js", "./testing": "./src/testing/index.ts" };
  expect(packedManifest({ name: "solver", files: ["dist"], exports }, []).exports).toEqual({
    ".": "./dist/index.js",
  });
});
