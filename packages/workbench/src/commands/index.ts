import { ensureBuilt } from "../setup/libraries.ts";
import { tool } from "../setup/tools.ts";

type Command = (args: string[]) => Promise<unknown>;

/** Runs a TypeScript program against the built libraries. */
const program =
  (file: string): Command =>
  async (args) => {
    await ensureBuilt();
    await tool("tsx", [file, ...args]);
  };

/** What each script in the root package.json does, given its extra arguments. Each loads only its own tools. */
export const commands: Record<string, Command> = {
  start: async (args) => (await import("./start.ts")).start(args),
  build: ensureBuilt,
  pack: async (args) => (await import("./pack.ts")).pack(args),
  site: async (args) => (await import("./site.ts")).site(args),
  "build:site": async (args) => (await import("./site.ts")).buildSiteCommand(args),
  test: async () => (await import("./test.ts")).test(),
  "test:unit": async (args) => (await import("./test.ts")).unitTests(args),
  "test:integration": async (args) => (await import("./test.ts")).integrationTests(args),
  lint: async () => (await import("./test.ts")).lint(),
  notebook: async (args) => (await import("./notebook.ts")).notebook(args),
  figures: async (args) => (await import("../figures/command.ts")).figures(args),
  bench: program("packages/bench/src/main.ts"),
  experiment: program("packages/bench/src/experiment/main.ts"),
  calibrate: program("packages/bench/src/calibration/main.ts"),
};
