import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import { BaseSequencer, type TestSpecification } from "vitest/node";

const sourceOf = (folder: string): string =>
  fileURLToPath(new URL(`packages/${folder}/src/index.ts`, import.meta.url));

/** Parts of the paths of the test files that take longest, in that order. */
const longest = [
  "browser/course",
  "install/lessons",
  "browser/pages",
  "browser/edit-and-run",
  "browser/jupyterlab",
  "browser/playground",
  "install/install",
  "browser/cells",
];

function rank({ moduleId }: TestSpecification): number {
  const index = longest.findIndex((part) => moduleId.includes(part));
  return index < 0 ? longest.length : index;
}

/** With no earlier run to go by, Vitest starts the largest files first, and ends on a slow one with a core idle. */
class LongestFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    return (await super.sort(files)).sort((first, second) => rank(first) - rank(second));
  }
}

export default defineConfig({
  test: {
    sequence: { sequencer: LongestFirst },
    projects: [
      {
        // Unit tests read the source, so that they need no build.
        resolve: {
          alias: [
            { find: /^cone-regression$/, replacement: sourceOf("cone-regression") },
            { find: /^@cone-regression\/data$/, replacement: sourceOf("data") },
            { find: /^@cone-regression\/plots$/, replacement: sourceOf("plots") },
          ],
        },
        test: {
          name: "unit",
          include: [
            "packages/*/src/**/*.test.ts",
            "docs-site/{src,plugins}/**/*.test.ts",
            "test/references/**/*.test.ts",
          ],
          isolate: false,
          setupFiles: "test/fresh-modules.ts",
          maxWorkers: "100%",
          testTimeout: 120_000,
        },
      },
      {
        // These use the built packages and site, as a user would.
        test: {
          name: "integration",
          include: ["test/{browser,install,kernel}/**/*.test.ts"],
          globalSetup: "test/install/run-folder.ts",
          // The browser's driver and the compiler are then loaded once in each worker.
          isolate: false,
          // The settings that the commands give to V8 suit those two as well.
          execArgv: process.execArgv,
          // One more than two cores, since a test often waits for a page or a server.
          maxWorkers: 3,
          maxConcurrency: 2,
          sequence: { groupOrder: 1 },
          testTimeout: 600_000,
          hookTimeout: 600_000,
          expect: { poll: { timeout: 60_000 } },
        },
      },
    ],
  },
});
