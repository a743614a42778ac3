import { existsSync, statSync } from "node:fs";
import { inCache, inRoot, root } from "../bootstrap/paths.js";
import { CommandError, run } from "../bootstrap/process.js";
import { writeSettings } from "../files.ts";
import { readArguments } from "../lab/arguments.ts";
import { ensureJupyter } from "../setup/jupyter.ts";
import { ensureBuilt } from "../setup/libraries.ts";

/** Opens JupyterLab on the quickstart, or on the folder named. Other arguments are JupyterLab's own. */
export async function start(args: string[]): Promise<void> {
  const { target, forJupyter } = readArguments(args, process.env.INIT_CWD ?? process.cwd());
  if (target && !(existsSync(target) && statSync(target).isDirectory())) {
    throw new CommandError(`There is no folder ${target}.`);
  }
  const { python, env } = await ensureJupyter();
  await ensureBuilt();
  writeSettings(inCache("jupyter/config/jupyter_server_config.json"), {
    ServerApp: { ip: "127.0.0.1", allow_root: true },
    LabApp: { extension_manager: "readonly" },
    KernelSpecManager: { allowed_kernelspecs: ["tslab"] },
    MappingKernelManager: { default_kernel_name: "tslab" },
  });
  const settings = {
    ServerApp: { root_dir: target ?? root },
    LabApp: { default_url: target ? "/lab" : "/lab/tree/notebooks/quickstart.ipynb" },
  };
  // Ctrl+C reaches JupyterLab too, which asks before it shuts down: wait for it.
  process.on("SIGINT", () => {});
  await run(python, [inRoot("packages/workbench/python/lab.py"), JSON.stringify(settings), ...forJupyter], {
    env,
  });
}
