import { spawnSync } from "node:child_process";
import { existsSync, realpathSync } from "node:fs";
import path from "node:path";
import { fromRoot, inCache } from "../bootstrap/paths.js";
import { CommandError, run, step } from "../bootstrap/process.js";
import { digest, unlessDone } from "../bootstrap/stamp.js";
import { readText, writeSettings } from "../files.ts";

const onWindows = process.platform === "win32";

const succeeds = (python: string, code: string): boolean => spawnSync(python, ["-c", code]).status === 0;

/** A Python on the PATH that is new enough for JupyterLab and can make virtual environments. */
export function findPython(): string {
  const names = onWindows ? ["py", "python", "python3"] : ["python3", "python"];
  // The system's python3 may be too old, as on macOS, with a newer one installed beside it.
  const versioned = [14, 13, 12, 11, 10].map((minor) => `python3.${minor}`);
  const python = [...names, ...versioned].find((name) =>
    succeeds(name, "import sys; sys.exit(sys.version_info < (3, 10))"),
  );
  if (!python) throw new CommandError("Install Python 3.10 or later from https://www.python.org/downloads.");
  if (!succeeds(python, "import venv, ensurepip")) {
    throw new CommandError("Install Python's venv module (on Debian and Ubuntu: apt install python3-venv).");
  }
  return python;
}

/**
 * Makes sure that `folder` is a virtual environment with the packages of a requirements file.
 * Returns the path of its Python.
 */
export async function ensureEnvironment(folder: string, requirements: string): Promise<string> {
  const python = path.join(folder, onWindows ? "Scripts/python.exe" : "bin/python");
  const stamp = path.join(folder, `${digest(fromRoot(requirements)).slice(0, 8)}.installed`);
  await unlessDone(stamp, readText(requirements), () =>
    step(`Installing ${fromRoot(requirements)}`, async () => {
      // Python refuses to make an environment through a link.
      const target = existsSync(folder) ? realpathSync(folder) : folder;
      if (!succeeds(python, "import pip")) await run(findPython(), ["-m", "venv", target]);
      await run(python, ["-m", "pip", "install", "--no-compile", "--requirement", requirements], {
        env: { PIP_CACHE_DIR: inCache("pip"), PIP_DISABLE_PIP_VERSION_CHECK: "1" },
        quiet: true,
      });
    }),
  );
  // The interpreter is a link, which breaks when the system's Python is replaced.
  if (!existsSync(python))
    throw new CommandError(`The Python behind ${folder} has gone. Delete that folder.`);
  // JupyterLab runs CommonJS scripts of its own. Under the checkout's "type": "module", Node fails to load them.
  writeSettings(path.join(folder, "package.json"), { type: "commonjs" });
  return python;
}
