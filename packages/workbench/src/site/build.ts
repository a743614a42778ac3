import { rmSync } from "node:fs";
import { packagesRoute } from "@cone-regression/publishing/install-commands.ts";
import { inRoot } from "../bootstrap/paths.js";
import { step } from "../bootstrap/process.js";
import { digest, unlessDone } from "../bootstrap/stamp.js";
import { digestOfFiles, filesUnder, readJson, write } from "../files.ts";
import { executeAll } from "../notebook/execute.ts";
import { courseFiles, readNotebook } from "../notebook/notebook.ts";
import { writeTarballs } from "../pack/tarballs.ts";
import { documentedLibraries, ensureBuilt, libraries, libraryDigest } from "../setup/libraries.ts";
import { tool } from "../setup/tools.ts";
import { repositoryAddress, siteAddress } from "./address.ts";

export interface SiteOptions {
  /** The path under which the site will be served. */
  baseUrl?: string;
  /** In place of SITE_URL and REPOSITORY_URL. */
  siteUrl?: string;
  repositoryUrl?: string;
  outDir?: string;
  /** Whether the bundler reads and writes its cache on disk. By default, yes. */
  keepsCache?: boolean;
  /** Take only the notebooks whose paths contain one of these. Links to the others then only warn. */
  only?: string[];
}

export const siteFolder = inRoot("docs-site/build");

const generated = (...parts: string[]): string => inRoot("docs-site/generated", ...parts);

async function generateCourse(only?: string[], siteUrl?: string): Promise<void> {
  const files = courseFiles().filter((file) => only?.some((part) => file.includes(part)) ?? true);
  const notebooks = files.map(readNotebook);
  const executions = await step(`Running ${files.length} notebooks, where they have changed`, () =>
    executeAll(notebooks),
  );
  // Loaded late, since it imports the plots package, which may only now have been built.
  const { courseFilesFor } = await import("./course.ts");
  for (const folder of ["course", "static"]) rmSync(generated(folder), { recursive: true, force: true });
  for (const [file, content] of courseFilesFor(notebooks, executions, siteUrl))
    write(generated(file), content);
}

/** What the editor's checker reads: the types of the standard library, and of all that a lesson can import. */
async function generateCellTypes(): Promise<void> {
  const { bundleTypes } = await import("@cone-regression/notebook/checker/disk-host.ts");
  const { dependencies } = readJson<{ dependencies: object }>(inRoot("notebooks/package.json"));
  const bundle = bundleTypes(inRoot(), inRoot("notebooks"), Object.keys(dependencies));
  write(generated("static/cell-types.json"), JSON.stringify(bundle));
}

async function generateApiReference(): Promise<void> {
  const folder = inRoot("packages/workbench/src/site");
  const writers = digestOfFiles(folder, filesUnder(folder, /^api/));
  const key = digest(writers, ...documentedLibraries.map(libraryDigest));
  await unlessDone(generated("api/.digest"), key, () =>
    step("Writing the API reference", async () => {
      const { writeApiReference } = await import("./api.ts");
      const entryPoints = documentedLibraries.map((library) => inRoot(libraries[library], "src/index.ts"));
      await writeApiReference(entryPoints, generated("api"));
    }),
  );
}

/** Generates the pages, then runs a Docusaurus command on them. */
export async function docusaurus(args: string[], options: SiteOptions): Promise<void> {
  const { baseUrl, siteUrl, repositoryUrl, only, keepsCache = true } = options;
  const address = siteAddress(baseUrl, siteUrl);
  const env = {
    SITE_ORIGIN: address.origin ?? "",
    SITE_BASE_URL: address.baseUrl,
    REPOSITORY_URL: repositoryAddress(repositoryUrl) ?? "",
    SITE_IS_PARTIAL: only ? "1" : "",
    ...(keepsCache ? {} : { DOCUSAURUS_NO_PERSISTENT_CACHE: "1" }),
    // The check for a newer Docusaurus keeps its state in the user's home.
    NO_UPDATE_NOTIFIER: "1",
  };
  await ensureBuilt();
  await generateCourse(only, env.SITE_ORIGIN ? env.SITE_ORIGIN + env.SITE_BASE_URL : undefined);
  await generateCellTypes();
  await generateApiReference();
  await writeTarballs(generated("static", packagesRoute));
  if (!env.REPOSITORY_URL)
    console.error("> REPOSITORY_URL is not set, so the site will not link to the code");
  await tool("docusaurus", args, { cwd: inRoot("docs-site"), env });
}

export function buildSite(options: SiteOptions = {}): Promise<void> {
  return step("Building the site", () =>
    docusaurus(["build", "--out-dir", options.outDir ?? siteFolder], options),
  );
}
