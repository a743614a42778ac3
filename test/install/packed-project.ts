// The three packages are packed and installed once in a test run, by whichever test first asks for them.
import { cpSync, existsSync, mkdirSync, renameSync } from "node:fs";
import path from "node:path";
import { installCommands, tarballs } from "@cone-regression/publishing/install-commands.ts";
import { inRoot } from "@cone-regression/workbench/bootstrap/paths.js";
import { readText, write } from "@cone-regression/workbench/files.ts";
import { inject, vi } from "vitest";
import { Project } from "./project.ts";

const shared = (name: string) => path.join(inject("runFolder"), name);

/** Types the README's commands in an empty project. What they print is kept, with npm's requests. */
async function install() {
  const project = new Project();
  try {
    let log = "";
    for (const line of installCommands(undefined, [])) {
      const words = line.split(" ").map((word) => (word === "/path/to/the/clone" ? inRoot() : word));
      log += await project.npm("--loglevel=http", ...words.slice(1));
    }
    write(shared("log"), log);
    renameSync(project.folder, shared("project"));
  } catch (error) {
    write(shared("failure"), String(error));
    project.remove();
  }
}

async function installedOnce() {
  // Only the process that makes the folder is given its path.
  if (mkdirSync(shared("claimed"), { recursive: true })) await install();
  await vi.waitUntil(() => ["project", "failure"].map(shared).some(existsSync), { timeout: 600_000 });
  if (existsSync(shared("failure"))) throw new Error(readText(shared("failure")));
  return shared("project");
}

/** A project of the caller's own, with nothing but the three tarballs, installed. Call `remove` when done. */
export async function projectWithPackages() {
  const installed = await installedOnce();
  const project = new Project();
  cpSync(installed, project.folder, { recursive: true, verbatimSymlinks: true });
  return project;
}

export async function sharedTarball(name: keyof typeof tarballs) {
  return path.join(await installedOnce(), tarballs[name]);
}

export async function installationLog() {
  await installedOnce();
  return readText(shared("log"));
}
