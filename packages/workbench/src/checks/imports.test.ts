import { rmSync } from "node:fs";
import { ESLint } from "eslint";
import { expect, onTestFinished, test } from "vitest";
import { inRoot, root } from "../bootstrap/paths.js";
import { write } from "../files.ts";

const eslint = new ESLint({ cwd: root, ruleFilter: ({ ruleId }) => ruleId === "workspace/imports" });

/** What the project's own lint settings find wrong with the imports of a made-up module. */
async function faults(file: string, code: string): Promise<string[]> {
  const [{ messages }] = await eslint.lintText(code, { filePath: inRoot(file) });
  return messages.map(({ messageId, message }) => messageId ?? message);
}

const forms = (from: string): string[] => [
  `import "${from}";`,
  `import { a } from "${from}";`,
  `import type { A } from "${from}";`,
  `export { a } from "${from}";`,
  `export type { A } from "${from}";`,
  `export * from "${from}";`,
  `await import("${from}");`,
  `await import(\`${from}\`);`,
  `type A = import("${from}").A;`,
];

const solver = "packages/cone-regression/src";

test.each([
  [`${solver}/cones/a.ts`, "../solve/project.js", "folderOrder"],
  [`${solver}/algorithms/deep/er/a.ts`, "../../../models/curve/fit.js", "folderOrder"],
  [`${solver}/models/a.ts`, "../inference/shape-test.js", "folderOrder"],
  [`${solver}/inference/a.ts`, "../index.js", "folderOrder"],
  [`${solver}/models/a.ts`, "../helpers/a.js", "folderOrder"],
  [`${solver}/models/a.ts`, "../testing/enumerate.js", "testCode"],
  [`${solver}/index.ts`, "./testing/enumerate.js", "testCode"],
  [`${solver}/models/a.ts`, "node:fs", "nodeInSolver"],
  [`${solver}/models/a.ts`, "fs", "nodeInSolver"],
  [`${solver}/models/a.ts`, "cone-regression", "packageOrder"],
  [`${solver}/models/a.ts`, "@cone-regression/data", "packageOrder"],
  [`${solver}/models/a.ts`, "mathjs", "undeclared"],
  [`${solver}/models/a.ts`, "vitest", "undeclared"],
  [`${solver}/models/a.test.ts`, "@cone-regression/plots", "packageOrder"],
  ["packages/data/src/a.ts", "cone-regression", "undeclared"],
  ["packages/plots/src/a.ts", "cone-regression/testing", "testCode"],
  ["packages/plots/src/a.ts", "@cone-regression/notebook/outputs.ts", "packageOrder"],
  ["packages/notebook/src/a.ts", "@cone-regression/workbench/files.ts", "packageOrder"],
  ["packages/workbench/src/a.ts", "not-installed", "undeclared"],
  ["packages/workbench/src/a.ts", "@theme/Layout", "undeclared"],
  ["packages/bench/src/a.ts", "../../workbench/src/files.ts", "otherPackage"],
  ["packages/bench/src/a.ts", "cone-regression/../data/src/index.ts", "otherPackage"],
  ["docs-site/src/a.tsx", "@cone-regression/workbench/files.ts", "packageOrder"],
  ["docs-site/src/a.tsx", "@docusaurus/utils", "undeclared"],
  ["notebooks/cells.ipynb.ts", "../packages/data/src/index.ts", "otherPackage"],
  ["notebooks/cells.ipynb.ts", "typescript", "undeclared"],
  ["test/a.test.ts", `../${solver}/index.js`, "otherPackage"],
  ["test/a.test.ts", "papaparse", "undeclared"],
])("%s may not import %s, in any form", async (file, from, fault) => {
  expect(await faults(file, forms(from).join("\n"))).toEqual(forms(from).map(() => fault));
});

test.each([
  [`${solver}/solve/a.ts`, "../cones/cone.js"],
  [`${solver}/cones/a.ts`, "./models/a.js"],
  [`${solver}/index.ts`, "./inference/shape-test.js"],
  [`${solver}/linalg/a.ts`, "ml-matrix"],
  [`${solver}/cones/a.test.ts`, "../index.js"],
  [`${solver}/cones/a.test.ts`, "../testing/enumerate.js"],
  [`${solver}/cones/a.test.ts`, "vitest"],
  [`${solver}/testing/a.ts`, "mathjs"],
  ["packages/plots/src/a.ts", "cone-regression"],
  ["packages/bench/src/a.ts", "@cone-regression/workbench/files.ts"],
  ["packages/bench/src/a.ts", "node:fs"],
  ["docs-site/src/a.tsx", "@docusaurus/Link"],
  ["docs-site/plugins/a.ts", "mdast"],
  ["notebooks/cells.ipynb.ts", "mathjs"],
  ["test/a.ts", "cone-regression/testing"],
])("%s may import %s", async (file, from) => {
  expect(await faults(file, forms(from).join("\n"))).toEqual([]);
});

test("a folder or a loose file of the solver that has no place in the order is refused", async () => {
  expect(await faults(`${solver}/helpers/a.ts`, "export {};")).toEqual(["unlistedFolder"]);
  expect(await faults(`${solver}/helpers.ts`, "export {};")).toEqual(["unlistedFolder"]);
});

test("a package that has no place in the order is refused", async () => {
  const folder = inRoot("packages/workbench/src/checks/.made-up");
  onTestFinished(() => rmSync(folder, { recursive: true }));
  write(`${folder}/package.json`, '{ "name": "made-up" }\n');
  expect(await faults(`${folder}/a.ts`, "export {};")).toEqual(["unlistedPackage"]);
});
