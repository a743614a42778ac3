import { spawnSync } from "node:child_process";
import { CommandError, step } from "../bootstrap/process.js";
import { executeAll } from "../notebook/execute.ts";
import { courseFiles, readNotebook } from "../notebook/notebook.ts";
import { ensureBrowser } from "../setup/browser.ts";
import { ensureJupyter } from "../setup/jupyter.ts";
import { ensureBuilt } from "../setup/libraries.ts";
import { tool } from "../setup/tools.ts";
import { buildSite } from "../site/build.ts";
import { checkNotebooks } from "./notebook.ts";

/** Lint and layout of all the code; types of the source and the notebooks. Every check runs, even if one fails. */
export async function lint(): Promise<void> {
  await ensureBuilt();
  const quietly = { quiet: true };
  const outcomes = await Promise.allSettled([
    step("Checking the layout", () => tool("prettier", ["--check", "."], quietly)),
    step("Linting", () => tool("eslint", ["--max-warnings", "0", "."], quietly)),
    step("Checking the packages' types", () => tool("tsc", ["--project", "."], quietly)),
    step("Checking the site's types", () => tool("tsc", ["--project", "docs-site"], quietly)),
    step("Checking the notebooks' lint and types", () => checkNotebooks()),
  ]);
  const failures = outcomes.flatMap((outcome) =>
    outcome.status === "rejected" ? outcome.reason.message : [],
  );
  if (failures.length > 0) throw new CommandError(failures.join("\n\n"));
}

export const unitTests = (args: string[]): Promise<string> =>
  tool("vitest", ["run", "--project", "unit", ...args]);

async function ensureTestTools(): Promise<void> {
  if (spawnSync("git", ["--version"]).status !== 0)
    throw new CommandError("Install git from https://git-scm.com.");
  await ensureJupyter();
  await ensureBrowser();
  await ensureBuilt();
}

/** The tests of the kernel, installation, the examples and the browser. They read the site as last built. */
export async function integrationTests(args: string[]): Promise<void> {
  await ensureTestTools();
  await tool("vitest", ["run", "--project", "integration", ...args]);
}

/** Everything, with what fails soonest first. */
export async function test(): Promise<void> {
  await ensureTestTools();
  await lint();
  await step("Unit tests", () => unitTests([]));
  // The site then takes these outputs from the cache.
  await step("Running every notebook", () => executeAll(courseFiles().map(readNotebook), { force: true }));
  // The browser tests serve the site at the root, wherever it is to be published.
  delete process.env.SITE_URL;
  await buildSite();
  await step("Installation, example and browser tests", () => integrationTests([]));
}
