import { statSync } from "node:fs";
import { trialSite } from "@cone-regression/workbench/checks/trial-site.ts";
import { readText } from "@cone-regression/workbench/files.ts";
import { siteFolder } from "@cone-regression/workbench/site/build.ts";

const builtAt = (folder: string) => statSync(`${folder}/index.html`, { throwIfNoEntry: false })?.mtimeMs ?? 0;

/** The site as last built, by `npm test` or by `npm run build:site`. */
export const builtSite = builtAt(trialSite.outDir) > builtAt(siteFolder) ? trialSite.outDir : siteFolder;

/** The path for which a site was built, with a slash at each end. */
export function baseUrlOf(folder: string) {
  if (!builtAt(folder)) throw new Error("Run `npm run build:site` first.");
  return /src="?([^"\s>]*\/)assets\/js\/main\./.exec(readText(`${folder}/index.html`))[1];
}

/** A route from the front page, such as "/course/", as the site's links give it. */
export const hrefOf = (route: string) => baseUrlOf(builtSite) + route.slice(1);
