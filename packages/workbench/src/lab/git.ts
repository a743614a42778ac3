import { spawnSync } from "node:child_process";

/** What a git command prints, or nothing if it fails or there is no git. */
export function git(checkout: string, ...args: string[]): Buffer | undefined {
  // Naming the folder keeps git from answering for a repository further up.
  const { status, stdout } = spawnSync("git", ["--git-dir=.git", ...args], {
    cwd: checkout,
    maxBuffer: Infinity,
  });
  return status === 0 ? stdout : undefined;
}

/** The names that a git command lists. */
export function gitList(checkout: string, command: string, ...args: string[]): string[] {
  const names = git(checkout, command, "-z", ...args)?.toString() ?? "";
  return names.split("\0").filter(Boolean);
}

/** A file as a commit has it, if it does. */
export const fileAt = (checkout: string, commit: string, file: string): Buffer | undefined =>
  git(checkout, "cat-file", "blob", `${commit}:${file}`);
