import { spawn } from "node:child_process";
import path from "node:path";
import { root } from "./paths.js";

/** A failure that the user can act on. It is printed without a stack trace. */
export class CommandError extends Error {}

/** @typedef {{ cwd?: string, env?: NodeJS.ProcessEnv, quiet?: boolean }} RunOptions */

/**
 * Runs a program without a shell. With `quiet`, its output is returned, or put in the error, instead of shown.
 * @type {(program: string, args: string[], options?: RunOptions) => Promise<string>}
 */
export const run = (program, args, { cwd = root, env, quiet = false } = {}) =>
  new Promise((resolve, reject) => {
    const child = spawn(program, args, {
      cwd,
      env: { ...process.env, ...env },
      stdio: quiet ? ["ignore", "pipe", "pipe"] : "inherit",
    });
    let output = "";
    for (const stream of [child.stdout, child.stderr]) {
      stream?.setEncoding("utf8").on("data", (text) => (output += text));
    }
    const stop = child.kill.bind(child, "SIGTERM");
    process.on("exit", stop);
    child.on("error", (error) => reject(new CommandError(`Could not run ${program}: ${error.message}`)));
    child.on("close", (status, signal) => {
      process.off("exit", stop);
      if (status === 0) return resolve(output);
      const script = program === process.execPath ? args.find((arg) => !arg.startsWith("-")) : undefined;
      const name = path.basename(script ?? program);
      reject(new CommandError(`${output}${name} failed (${signal ?? `exit status ${status}`}).`));
    });
  });

/** @type {(args: string[], options?: RunOptions) => Promise<string>} */
export const node = (args, options) => run(process.execPath, args, options);

/**
 * On Windows `npm` is a batch file, which only a shell can start, so its script is run directly.
 * @type {(args: string[], options?: RunOptions) => Promise<string>}
 */
export const npm = (args, options) =>
  process.platform === "win32"
    ? node([path.join(path.dirname(process.execPath), "node_modules/npm/bin/npm-cli.js"), ...args], options)
    : run("npm", args, options);

/**
 * Announces a piece of work, does it, and says how long it took.
 * @type {<T>(title: string, work: () => Promise<T>) => Promise<T>}
 */
export const step = async (title, work) => {
  console.error(`> ${title}`);
  const started = performance.now();
  const result = await work();
  console.error(`> ${title}: done in ${((performance.now() - started) / 1000).toFixed(1)} s`);
  return result;
};
