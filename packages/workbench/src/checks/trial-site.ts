import { inRoot } from "../bootstrap/paths.js";
import type { SiteOptions } from "../site/build.ts";

/** The site that `npm test` builds. It is made for a path, where a link that assumes the root breaks. */
export const trialSite = {
  siteUrl: "https://example.org/some/where/",
  repositoryUrl: "https://example.org/code/cone-regression",
  // Docusaurus runs CommonJS from its output folder, which the workspace's "type": "module" must not reach.
  outDir: inRoot("docs-site/node_modules/.cache/site-under-a-path"),
  // The cache is left to builds for the real address.
  keepsCache: false,
} satisfies SiteOptions;
