import { inCache, inRoot } from "../bootstrap/paths.js";
import { writeSettings } from "../files.ts";
import { ensureKernel } from "./kernel.ts";
import { ensureEnvironment } from "./python.ts";
import { runtimeFolder } from "./runtime-folder.ts";

export interface Jupyter {
  python: string;
  /** Keeps Jupyter's settings, state and kernel list inside the checkout. */
  env: NodeJS.ProcessEnv;
}

export async function ensureJupyter(): Promise<Jupyter> {
  const python = await ensureEnvironment(
    inRoot(process.env.CONE_REGRESSION_VENV || ".venv"),
    inRoot("packages/workbench/python/requirements.txt"),
  );
  await ensureKernel();
  writeSettings(inCache("jupyter/config/labconfig/default_setting_overrides.json"), {
    "@jupyterlab/apputils-extension:notification": { fetchNews: "false", checkForUpdates: false },
    // Links to the manual then open as pages rather than as source.
    "@jupyterlab/docmanager-extension:plugin": { defaultViewers: { markdown: "Markdown Preview" } },
    // JupyterLab drops an answer that takes over a second, as the type checker's first can.
    "@jupyterlab/completer-extension:manager": { providerTimeout: 30_000 },
    // An error names its line.
    "@jupyterlab/notebook-extension:tracker": { codeCellConfig: { lineNumbers: true, lineWrap: false } },
  });
  // Our extensions come built, so there is nothing for the page to ask yarn about.
  writeSettings(inCache("jupyter/config/labconfig/page_config.json"), { buildCheck: false });
  return {
    python,
    env: {
      JUPYTER_CONFIG_DIR: inCache("jupyter/config"),
      JUPYTER_DATA_DIR: inCache("jupyter/data"),
      JUPYTER_PATH: inCache("jupyter/data"),
      JUPYTER_RUNTIME_DIR: runtimeFolder(inCache("jupyter/runtime")),
      JUPYTER_PREFER_ENV_PATH: "0",
      IPYTHONDIR: inCache("jupyter/ipython"),
    },
  };
}
