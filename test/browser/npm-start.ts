import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync } from "node:fs";
import path from "node:path";
import { inCache, root } from "@cone-regression/workbench/bootstrap/paths.js";

/** Types `npm start -- …` in the folder `scratch`, which also takes the home folder, settings, tabs and course copy. */
export function npmStart(args: string[], scratch: string) {
  const home = path.join(scratch, "home");
  mkdirSync(home, { recursive: true });
  const words = ["--prefix", root, "start", "--", ...args];
  const onWindows = process.platform === "win32";
  const child = spawn("npm", onWindows ? words.map((word) => `"${word}"`) : words, {
    cwd: scratch,
    shell: onWindows,
    // A group of its own, as a terminal gives it, so that Ctrl+C can be sent to all of it.
    detached: !onWindows,
    stdio: ["ignore", "pipe", "pipe"],
    env: {
      ...process.env,
      // Without its compiled files, as in some containers, Python takes seconds longer at every start.
      PYTHONDONTWRITEBYTECODE: "",
      HOME: home,
      USERPROFILE: home,
      npm_config_cache: inCache("npm"),
      npm_config_update_notifier: "false",
      CONE_REGRESSION_COURSE: path.join(scratch, "my-course"),
      JUPYTERLAB_SETTINGS_DIR: path.join(scratch, "settings"),
      JUPYTERLAB_WORKSPACES_DIR: path.join(scratch, "workspaces"),
    },
  });
  let printed = "";
  let ended = false;
  const exited = once(child, "close").then(([status]) => ((ended = true), status as number | null));
  const found = new Promise<URL | undefined>((resolve) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on("data", (text) => {
        const address = /http:\/\/\S+token=\w+(?=\s)/.exec((printed += text));
        if (address) resolve(new URL(address[0]));
      });
    }
    exited.then(() => resolve(undefined));
  });
  return {
    /** The exit status. */
    exited,
    printed: () => printed,
    async address(): Promise<URL> {
      const url = await found;
      if (!url) throw new Error(`npm start ended early:\n${printed}`);
      return url;
    },
    pressControlC: () => process.kill(-Number(child.pid), "SIGINT"),
    async stop(): Promise<void> {
      const url = await found;
      if (url && !ended) await fetch(new URL(`/api/shutdown${url.search}`, url), { method: "POST" });
      await exited;
    },
  };
}
