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

/** A shell leaves `~` alone inside quotes, after `=`, and on Windows. */
const withHome = (typed: string): string => typed.replace(/^~(?=$|[\\/])/, () => homedir());

/** Parts our arguments from JupyterLab's. A relative path starts from `typedIn`. */
export function readArguments(args: string[], typedIn: string): StartArguments {
  const rest = [...args];
  const paths: string[] = [];
  const forJupyter: string[] = [];
  let editCourse = false;
  for (let arg = rest.shift(); arg !== undefined; arg = rest.shift()) {
    if (arg === "--edit-course") editCourse = true;
    else if (!arg.startsWith("-")) paths.push(arg);
    else {
      const [name, ...attached] = arg.split("=");
      const value = attached.length > 0 ? attached.join("=") : undefined;
      const following = value === undefined && takesValue.test(name) ? rest.splice(0, 1) : [];
      if (namesFolder.test(name)) {
        const folder = value ?? following[0];
        if (!folder || folder.startsWith("--")) throw new CommandError(`Give a folder after ${name}.`);
        paths.push(folder);
      } else forJupyter.push(arg, ...following);
    }
  }
  if (paths.length > 1) {
    const names = paths.map((name) => `"${name}"`).join(" and ");
    throw new CommandError(`Name one folder, not ${names}. Put quotes around a path that has spaces.`);
  }
  const [target] = paths.map((typed) => path.resolve(typedIn, withHome(typed)));
  return { target, editCourse, forJupyter };
}
