import { existsSync, rmSync } from "node:fs";
import path from "node:path";
import { inCache } from "../bootstrap/paths.js";
import { digest } from "../bootstrap/stamp.js";
import { readText } from "../files.ts";
import type { Place } from "./place.ts";

/** The first release left its folder and first page in this file, where they would override ours. */
export function removeOldSettings(): void {
  const file = inCache("jupyter/config/jupyter_server_config.json");
  if (existsSync(file) && readText(file).includes('"allowed_kernelspecs"')) rmSync(file);
}

/** Where a folder's open tabs are remembered. Those of another folder would name files that this one lacks. */
export function tabsFolder(folder: string, isCopy: boolean): string {
  const top = process.env.JUPYTERLAB_WORKSPACES_DIR || inCache("jupyter/config/lab/workspaces");
  return isCopy ? top : path.join(top, digest(folder).slice(0, 12));
}

/** Jupyter's configuration. `lessons` are the files and folders in which notebooks are saved without outputs. */
export function labSettings({ folder, first }: Place, lessons: string[]): object {
  const route = first.split("/").map(encodeURIComponent).join("/");
  return {
    ServerApp: { ip: "127.0.0.1", root_dir: folder, allow_root: true, log_level: "WARN" },
    ExtensionApp: { log_level: "WARN" },
    LabApp: { default_url: first ? `/lab/tree/${route}` : "/lab", extension_manager: "readonly" },
    KernelSpecManager: { allowed_kernelspecs: ["tslab"] },
    MappingKernelManager: { default_kernel_name: "tslab" },
    // Nothing here uses a language server, and the search for one runs npm.
    LanguageServerManager: { autodetect: false },
    LessonContents: { lessons },
  };
}
