import { existsSync, mkdirSync, rmSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { inCache } from "@cone-regression/workbench/bootstrap/paths.js";
import { run, step } from "@cone-regression/workbench/bootstrap/process.js";
import { unlessDone } from "@cone-regression/workbench/bootstrap/stamp.js";
import { tool } from "@cone-regression/workbench/setup/tools.ts";

const SOLVER = "packages/cone-regression";
const ENTRY = "dist/index.js";

/** With the working tree's compiler and dependencies, so that only the solver's own code differs. */
async function compile(commit: string, folder: string): Promise<void> {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const archive = path.join(folder, "source.tar");
  await run("git", ["archive", "--output", archive, commit, SOLVER, "tsconfig.base.json"], { quiet: true });
  await run("tar", ["-xf", path.basename(archive)], { cwd: folder, quiet: true });
  await tool("tsc", ["--project", path.join(folder, SOLVER), "--noCheck"]);
}

async function commitOf(name: string): Promise<string> {
  const args = ["rev-parse", "--verify", "--quiet", "--end-of-options", `${name}^{commit}`];
  const commit = await run("git", args, { quiet: true }).catch(() => {
    throw new RangeError(`--against has "${name}", which is not a commit, a tag or a folder with ${ENTRY}.`);
  });
  return commit.trim();
}

/** The URL of the solver in a package's folder or a checkout, or else of a commit's, which is built once. */
export async function buildOf(name: string): Promise<string> {
  // npm runs a script from the root, and says where it was called from.
  const given = path.resolve(process.env.INIT_CWD ?? "", name);
  const built = [path.join(given, ENTRY), path.join(given, SOLVER, ENTRY)].find(existsSync);
  if (built) return pathToFileURL(built).href;
  const commit = await commitOf(name);
  const folder = inCache("bench/solvers", commit);
  await unlessDone(path.join(folder, "built"), commit, () =>
    step(`Building the solver of ${name}`, () => compile(commit, folder)),
  );
  return pathToFileURL(path.join(folder, SOLVER, ENTRY)).href;
}
