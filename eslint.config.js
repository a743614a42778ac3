import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import typescript from "typescript-eslint";

/** The solver's layers, lowest first. Each may import only from those before it. */
const layers = ["input", "linalg", "cones", "algorithms", "solve", "geometry", "models"];

const forbidImports = (files, group, message) => ({
  files,
  ignores: ["**/*.test.ts"],
  rules: { "no-restricted-imports": ["error", { patterns: [{ group, message }] }] },
});

export default defineConfig(
  {
    ignores: [
      "**/dist",
      "**/.venv",
      "**/.cache",
      "**/.docusaurus",
      "docs-site/build",
      "docs-site/generated",
      "my-course",
    ],
  },
  js.configs.recommended,
  typescript.configs.strict,
  {
    files: ["packages/*/src/**/*.ts", "docs-site/src/**/*.{ts,tsx}"],
    ignores: ["**/*.test.ts", "**/testing/**"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
  // The compiler checks these files too, and knows Node's globals.
  { files: ["packages/workbench/**/*.js"], rules: { "no-undef": "off" } },
  {
    // A notebook's cells, joined into one module. The kernel prints a cell's last expression.
    files: ["notebooks/*.ipynb.ts"],
    rules: {
      "@typescript-eslint/no-unused-expressions": "off",
      // An exercise's unfinished answer names the parameters that the reader is to use.
      "@typescript-eslint/no-unused-vars": ["error", { args: "none" }],
    },
  },
  layers.map((layer, height) =>
    forbidImports(
      [`packages/cone-regression/src/${layer}/**`],
      [...layers.slice(height + 1).map((above) => `**/${above}/**`), "@cone-regression/*", "node:*"],
      `Imports run one way: ${layers.join(" ← ")}. The solver also runs in browsers.`,
    ),
  ),
  forbidImports(
    ["packages/plots/src/**", "packages/data/src/**"],
    ["**/docs-site/**", "**/notebooks/**", "@cone-regression/workbench", "@cone-regression/bench"],
    "The notebooks, the site and the tools import the libraries, not the other way round.",
  ),
);
