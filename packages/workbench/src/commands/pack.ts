import { accessSync, constants, mkdirSync } from "node:fs";
import path from "node:path";
import { newProjectCommands, shellWord, tarballs } from "@cone-regression/publishing/install-commands.ts";
import { CommandError, step } from "../bootstrap/process.js";
import { writeTarballs } from "../pack/tarballs.ts";
import { ensureBuilt } from "../setup/libraries.ts";

const usage = `Usage: npm run pack -- FOLDER
Writes installable tarballs of the solver, the data and the plots to FOLDER, which is made if need be.`;

/** npm runs a script in the checkout, and records where the command was typed. */
function writableFolder(typed: string): string {
  const folder = path.resolve(process.env.INIT_CWD ?? "", typed);
  try {
    mkdirSync(folder, { recursive: true });
    accessSync(folder, constants.W_OK);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw new CommandError(`Cannot write to ${folder}: ${code === "EEXIST" ? "it is a file" : message}.`);
  }
  return folder;
}

function instructions(folder: string): string {
  const files = Object.values(tarballs).map((file) => shellWord(path.join(folder, file)));
  return `
The three packages are in ${folder}. Install them together, in your own project:

  npm install ${files.join(" ")}

With pnpm, write "pnpm add" for "npm install". Keep the files, since the project's package.json will name them.
If you have no project yet, first make one in an empty folder:

  ${newProjectCommands.join("\n  ")}`;
}

export async function pack(args: string[]): Promise<void> {
  if (args.includes("--help") || args.includes("-h")) return console.log(usage);
  const option = args.find((word) => word.startsWith("-"));
  if (option) throw new CommandError(`Unknown option ${option}.\n${usage}`);
  if (args.length !== 1 || !args[0]) throw new CommandError(`Name one folder.\n${usage}`);
  const folder = writableFolder(args[0]);
  await ensureBuilt();
  await step("Packing", () => writeTarballs(folder));
  console.log(instructions(folder));
}
