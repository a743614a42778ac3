import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import typescript from "typescript-eslint";
import { importsRule } from "./eslint.imports.js";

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
  { plugins: { workspace: { rules: { imports: importsRule } } }, rules: { "workspace/imports": "error" } },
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
);
