import { spawnSync } from "node:child_process";
import { CommandError, step } from "../bootstrap/process.js";
import { trialSite } from "../checks/trial-site.ts";
import { executeAll } from "../notebook/execute.ts";
import { courseFiles, readNotebook } from "../notebook/notebook.ts";
import { ensureBrowser } from "../setup/browser.ts";
import { ensureJupyter } from "../setup/jupyter.ts";
import { ensureBuilt } from "../setup/libraries.ts";
import { tool } from "../setup/tools.ts";
import { buildSite } from "../site/build.ts";
import { checkNotebooks } from "./notebook.ts";

/** Waits for work that runs side by side, and then reports every failure. */
async function together(...work: Promise<unknown>[]): Promise<void> {
  const outcomes = await Promise.allSettled(work);
  const failures = outcomes.flatMap((outcome) => (outcome.status === "rejected" ? outcome.reason : []));
  const texts = failures.map((error: Error) => (error instanceof CommandError ? error.message : error.stack));
  if (failures.length > 0) throw new CommandError(texts.join("\n\n"));
}

/** Lint and layout of all the code; types of the source and the notebooks. Every check runs, even if one fails. */
export async function lint(): Promise<void> {
  await ensureBuilt();
  const quietly = { quiet: true };
  await together(
    step("Checking the layout", () => tool("prettier", ["--check", "."], quietly)),
    step("Linting", () => tool("eslint", ["--max-warnings", "0", "."], quietly)),
    step("Checking the packages' types", () => tool("tsc", ["--project", "."], quietly)),
    step("Checking the site's types", () => tool("tsc", ["--project", "docs-site"], quietly)),
    step("Checking the notebooks' lint and types", () => checkNotebooks()),
  );
}

export const unitTests = (args: string[]): Promise<string> =>
  tool("vitest", ["run", "--project", "unit", ...args]);

async function ensureTestTools(): Promise<void> {
  if (spawnSync("git", ["--version"]).status !== 0)
    throw new CommandError("Install git from https://git-scm.com.");
  await ensureJupyter();
  await ensureBrowser();
}

/** The tests of the kernel, installation, the examples and the browser. They read the site as last built. */
export async function integrationTests(args: string[]): Promise<void> {
  await together(ensureTestTools(), ensureBuilt());
  await tool("vitest", ["run", "--project", "integration", ...args]);
}

/** Everything. Work that would leave a core idle runs beside other work. */
export async function test(): Promise<void> {
  await together(ensureTestTools(), lint());
  // The site then takes these outputs from the cache.
  await step("Running every notebook", () => executeAll(courseFiles().map(readNotebook), { force: true }));
  await together(
    buildSite(trialSite),
    step("Unit tests", () => unitTests([])),
  );
  await step("Installation, example and browser tests", () => integrationTests([]));
}
