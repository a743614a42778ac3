// The lint rule on imports. It reads paths and manifests and resolves nothing, so it needs no build, and it
// refuses a package that is not installed, which rules that resolve an import pass over.
import { existsSync, readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import path from "node:path";

/** The workspace's packages, lowest first. Each may import only those before it. */
const packageOrder = [
  "cone-regression",
  "@cone-regression/data",
  "@cone-regression/plots",
  "@cone-regression/notebook",
  "@cone-regression/publishing",
  "@cone-regression/notebooks",
  "@cone-regression/docs-site",
  "@cone-regression/workbench",
  "@cone-regression/bench",
  "@cone-regression/test",
  "cone-regression-workspace",
];

/** What the solver's `src` holds, lowest first. Each may import only itself and those before it. */
const solverOrder = [
  "input",
  "numeric",
  "linalg",
  "cones",
  "algorithms",
  "solve",
  "geometry",
  "losses",
  "terms",
  "uncertainty",
  "models",
  "inference",
  "index.ts",
];

/** Modules that Docusaurus makes up for the site, such as `@theme/Layout` and `@docusaurus/Link`. */
const docusaurusAlias = /^@theme(-original)?\/|^@docusaurus\/([A-Z]|use[A-Z]|router$)/;

/**
 * @typedef {object} Place
 * @property {string} folder The folder of the package that holds the file.
 * @property {string[]} parts The file's path from there.
 * @property {{ name: string, files?: string[], dependencies?: object, devDependencies?: object }} manifest
 */

/** @type {(file: string) => Place} */
function placeOf(file) {
  let folder = file;
  while (!existsSync(path.join(folder, "package.json"))) {
    if (folder === path.dirname(folder)) return { folder, parts: [], manifest: { name: "no package" } };
    folder = path.dirname(folder);
  }
  const manifest = JSON.parse(readFileSync(path.join(folder, "package.json"), "utf8"));
  return { folder, parts: path.relative(folder, file).split(path.sep), manifest };
}

/** @type {(place: Place) => boolean} */
const isForTests = ({ parts, manifest }) =>
  manifest.name === "@cone-regression/test" || parts.some((part) => /^testing$|\.test\.\w+$/.test(part));

/** @type {(place: Place) => boolean} */
const isInSolver = ({ parts, manifest }) => manifest.name === "cone-regression" && parts[0] === "src";

/** @type {(place: Place) => string | undefined} */
function faultOfPlace(place) {
  if (!packageOrder.includes(place.manifest.name)) return "unlistedPackage";
  if (isInSolver(place) && !isForTests(place) && !solverOrder.includes(place.parts[1])) {
    return "unlistedFolder";
  }
}

/** @type {(from: Place, to: Place) => string | undefined} */
function faultOfPath(from, to) {
  if (to.folder !== from.folder) return "otherPackage";
  if (isForTests(from)) return;
  if (isForTests(to)) return "testCode";
  if (!isInSolver(from)) return;
  const height = isInSolver(to) ? solverOrder.indexOf(to.parts[1]) : -1;
  if (height < 0 || height > solverOrder.indexOf(from.parts[1])) return "folderOrder";
}

/** @type {(from: Place, specifier: string) => string | undefined} */
function faultOfName(from, specifier) {
  const { name: importer, files, dependencies, devDependencies } = from.manifest;
  const isTest = isForTests(from);
  if (isBuiltin(specifier)) return isInSolver(from) && !isTest ? "nodeInSolver" : undefined;
  if (importer === "@cone-regression/docs-site" && docusaurusAlias.test(specifier)) return;

  const parts = specifier.split("/");
  const name = parts.splice(0, specifier.startsWith("@") ? 2 : 1).join("/");
  if (parts.includes("..")) return "otherPackage";
  if (parts.includes("testing") && !isTest) return "testCode";
  if (packageOrder.indexOf(name) >= packageOrder.indexOf(importer)) return "packageOrder";
  // One copy of the runner serves every package's tests, so only the workspace declares it.
  if (name === "vitest" && isTest) return;
  // Whoever installs a packed library gets none of its devDependencies.
  const isPacked = files?.includes("dist") && from.parts[0] === "src" && !isTest;
  const declared = { ...dependencies, ...(isPacked ? {} : devDependencies) };
  if (!Object.hasOwn(declared, name) && !Object.hasOwn(declared, `@types/${name}`)) return "undeclared";
}

/** @type {import("eslint").Rule.RuleModule} */
export const importsRule = {
  meta: {
    type: "problem",
    messages: {
      unlistedPackage: "Give this package its place in packageOrder, in eslint.imports.js.",
      unlistedFolder: "Give this folder its place in solverOrder, in eslint.imports.js.",
      otherPackage: "This path leaves the package. Import the other package by name, and declare it.",
      undeclared: "Declare this in the package's package.json: under dependencies, if a library ships it.",
      testCode: "Only tests may import tests and their helpers.",
      nodeInSolver: "The solver also runs in browsers, so it cannot import Node's modules.",
      packageOrder: `A package imports only those before it: ${packageOrder.join(", ")}.`,
      folderOrder: `A folder of the solver imports only those before it: ${solverOrder.join(", ")}.`,
    },
  },
  create(context) {
    const from = placeOf(context.filename);

    /** @type {(node: import("eslint").JSSyntaxElement, messageId: string | undefined) => void} */
    const report = (node, messageId) => {
      if (messageId) context.report({ node, messageId });
    };

    /** @type {(specifier: string) => string | undefined} */
    const faultOf = (specifier) =>
      /^[./]/.test(specifier)
        ? faultOfPath(from, placeOf(path.resolve(path.dirname(context.filename), specifier)))
        : faultOfName(from, specifier);

    return {
      Program: (node) => report(node, faultOfPlace(from)),
      // Every form of import, and of export from another module, names its module in `source`.
      /** @param {import("eslint").Rule.Node} node */
      "Literal.source, TemplateLiteral.source"(node) {
        const specifier = context.sourceCode.getText(node).slice(1, -1);
        report(node, faultOf(specifier));
      },
    };
  },
};
