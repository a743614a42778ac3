import { existsSync, readFileSync } from "node:fs";
import { inCache, inRoot, root } from "./paths.js";
import { CommandError, node, npm, step } from "./process.js";
import { digest, unlessDone } from "./stamp.js";

const pnpmVersion = "10.34.10";

/**
 * The kernel loads ES modules with `require`, which Node allows from 20.19 and from 22.12.
 * @type {(version: string) => void}
 */
export const requireNode = (version) => {
  const [major, minor] = version.split(".").map(Number);
  if (major > 22 || (major === 22 && minor >= 12) || (major === 20 && minor >= 19)) return;
  throw new CommandError(`Install Node 20.19+ or 22.12+ from https://nodejs.org (this is ${version}).`);
};

/** pnpm refuses to change its store under an existing installation, such as one made by the user's own pnpm. */
const storeFolder = () => {
  const record = inRoot("node_modules/.modules.yaml");
  const used = existsSync(record) && /"storeDir": (".*")/.exec(readFileSync(record, "utf8"));
  return used ? JSON.parse(used[1]) : inCache("pnpm/store");
};

/**
 * Runs the pinned pnpm, which lives in the checkout with all that it stores.
 * @type {(args: string[], options?: { quiet?: boolean }) => Promise<void>}
 */
export const pnpm = async (args, { quiet } = {}) => {
  const home = inCache("pnpm");
  await unlessDone(inCache("pnpm/version"), pnpmVersion, () =>
    step(`Fetching pnpm ${pnpmVersion}`, () =>
      npm(["install", `pnpm@${pnpmVersion}`, "--prefix", home, "--cache", inCache("npm"), "--no-audit"], {
        quiet: true,
      }),
    ),
  );
  await node([inCache("pnpm/node_modules/pnpm/bin/pnpm.cjs"), ...args], {
    quiet,
    env: {
      npm_config_store_dir: storeFolder(),
      npm_config_cache_dir: inCache("pnpm/metadata"),
      npm_config_state_dir: inCache("pnpm/state"),
      npm_config_update_notifier: "false",
      npm_config_confirm_modules_purge: "false",
    },
  });
};

/** @type {() => Promise<void>} */
export const ensurePackages = () =>
  // The root is part of the key because pnpm's links and launchers do not survive a move.
  unlessDone(inRoot("node_modules/.installed"), digest(root, readFileSync(inRoot("pnpm-lock.yaml"))), () =>
    step("Installing packages", () =>
      pnpm(["install", "--frozen-lockfile", "--ignore-scripts"], { quiet: true }),
    ),
  );
