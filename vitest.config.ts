import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const sourceOf = (folder: string): string =>
  fileURLToPath(new URL(`packages/${folder}/src/index.ts`, import.meta.url));

export default defineConfig({
  test: {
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
          testTimeout: 120_000,
        },
      },
      {
        // These use the built packages and site, as a user would.
        test: {
          name: "integration",
          include: ["test/{browser,install,kernel}/**/*.test.ts"],
          globalSetup: "test/install/run-folder.ts",
          maxWorkers: 2,
          sequence: { groupOrder: 1 },
          testTimeout: 600_000,
          hookTimeout: 600_000,
          expect: { poll: { timeout: 60_000 } },
        },
      },
    ],
  },
});
