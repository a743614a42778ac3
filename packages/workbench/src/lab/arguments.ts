import { existsSync } from "node:fs";
import { homedir } from "node:os";
import path from "node:path";
import { CommandError } from "../bootstrap/process.js";

export interface StartArguments {
  /** The folder or file to open, as an absolute path. */
  target?: string;
  /** Whether to open the tracked course rather than the reader's copy. */
  editCourse: boolean;
  forJupyter: string[];
}

/** JupyterLab's options that take a value: its short names, and any `--Class.setting`. */
const takesValue =
  /^--?(\w+\.[\w.]+|app-dir|browser|certfile|client-ca|config|gateway-url|ip|keyfile|log-level|notebook-dir|port|port-retries|preferred-dir|pylab|sock|sock-mode|transport)$/;

const namesFolder = /^--(notebook-dir|ServerApp\.(root|notebook)_dir)$/;

const namesFirstFolder = /^--(preferred-dir|ServerApp\.preferred_dir)$/;

/** Whether the arguments ask JupyterLab for something other than a server, such as its help. */
export function startsNoServer(args: string[], typedIn: string): boolean {
  const isSubcommand = /^(build|clean|licenses|paths?|workspaces?)$/.test(args[0]);
  // `build` may well be the name of a folder.
  if (isSubcommand && !existsSync(path.resolve(typedIn, args[0]))) return true;
  return args.some((arg) => /^(-h|--help|--help-all|-V|--version|--generate-config)$/.test(arg));
}

/** A shell leaves `~` alone inside quotes, after `=`, and on Windows. */
const withHome = (typed: string): string => typed.replace(/^~(?=$|[\\/])/, () => homedir());

/** Parts our arguments from JupyterLab's. A relative path starts from `typedIn`. */
export function readArguments(args: string[], typedIn: string): StartArguments {
  const absolute = (typed: string): string => path.resolve(typedIn, withHome(typed));
  const rest = [...args];
  const paths: string[] = [];
  const forJupyter: string[] = [];
  let firstFolder: string | undefined;
  let editCourse = false;
  for (let arg = rest.shift(); arg !== undefined; arg = rest.shift()) {
    const [name, ...attached] = arg.split("=");
    if (!arg.startsWith("-")) paths.push(arg);
    else if (arg === "--edit-course") editCourse = true;
    else {
      const following = attached.length === 0 && takesValue.test(name) ? rest.splice(0, 1) : [];
      const value = following[0] ?? attached.join("=");
      if (!namesFolder.test(name) && !namesFirstFolder.test(name)) forJupyter.push(arg, ...following);
      else if (!value || value.startsWith("--")) throw new CommandError(`Give a folder after ${name}.`);
      else if (namesFolder.test(name)) paths.push(value);
      else firstFolder = value;
    }
  }
  if (paths.length > 1) {
    const names = paths.map((name) => `"${name}"`).join(" and ");
    throw new CommandError(`Name one folder, not ${names}. Put quotes around a path that has spaces.`);
  }
  // Jupyter wants this one inside the folder that it serves, so alone it names that folder.
  if (firstFolder && paths.length === 0) paths.push(firstFolder);
  else if (firstFolder) forJupyter.push(`--preferred-dir=${absolute(firstFolder)}`);
  const [target] = paths.map(absolute);
  return { target, editCourse, forJupyter };
}
