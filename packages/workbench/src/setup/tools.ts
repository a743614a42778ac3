import { inRoot } from "../bootstrap/paths.js";
import { node, type RunOptions } from "../bootstrap/process.js";

/** Each tool's script, run by Node itself: the launchers in node_modules/.bin need a shell on Windows. */
const scripts = {
  tsc: "node_modules/typescript/bin/tsc",
  eslint: "node_modules/eslint/bin/eslint.js",
  prettier: "node_modules/prettier/bin/prettier.cjs",
  vitest: "node_modules/vitest/vitest.mjs",
  tsx: "packages/workbench/node_modules/tsx/dist/cli.mjs",
  docusaurus: "docs-site/node_modules/@docusaurus/core/bin/docusaurus.mjs",
};

/**
 * For a large program that runs for seconds. With fewer collections of garbage, and with only its hottest functions
 * optimised, the compiler takes a third less processor time. The last setting is Node 20's alone.
 */
export const briefRunFlags = [
  "--min-semi-space-size=32",
  "--max-semi-space-size=32",
  ...(process.version.startsWith("v20.") ? ["--interrupt-budget=2000000"] : []),
];

export function tool(name: keyof typeof scripts, args: string[], options?: RunOptions): Promise<string> {
  // tsx runs the benchmarks, which must have Node as a user has it.
  const flags = name === "tsx" ? [] : briefRunFlags;
  return node([...flags, inRoot(scripts[name]), ...args], options);
}
