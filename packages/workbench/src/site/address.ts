import path from "node:path";
import { CommandError } from "../bootstrap/process.js";

export interface SiteAddress {
  /** Such as https://example.org, if it is known where the site will be published. */
  origin?: string;
  /** The path under which the site will be served, with a slash at each end. */
  baseUrl: string;
}

function normalisedBaseUrl(baseUrl: string): string {
  if (!/^[\w./~-]*$/.test(baseUrl)) {
    throw new CommandError(`The base URL must be a path such as /cone-regression/, not ${baseUrl}.`);
  }
  return path.posix.join("/", baseUrl, "/");
}

/** Reads a setting that will be published in the pages. */
function webAddress(setting: string, text: string): URL {
  if (!/^https?:\/\//i.test(text) || !URL.canParse(text)) {
    throw new CommandError(`${setting} must be an address such as https://example.org/path, not ${text}.`);
  }
  const url = new URL(text);
  if (url.username || url.password) {
    throw new CommandError(`${setting} holds a user name or a password, which the site would publish.`);
  }
  return url;
}

/** Where the site will be, from --base-url and SITE_URL. Either may give the path. */
export function siteAddress(baseUrl?: string, siteUrl = process.env.SITE_URL): SiteAddress {
  const given = baseUrl === undefined ? undefined : normalisedBaseUrl(baseUrl);
  if (!siteUrl) return { baseUrl: given ?? "/" };
  const { origin, pathname, search, hash } = webAddress("SITE_URL", siteUrl);
  if (search || hash) throw new CommandError(`SITE_URL must end with its path, but has ${search}${hash}.`);
  const inUrl = normalisedBaseUrl(pathname);
  if (given && inUrl !== "/" && given !== inUrl) {
    throw new CommandError(
      `SITE_URL has the path ${inUrl}, but --base-url is ${given}. Give only one of them.`,
    );
  }
  return { origin, baseUrl: given ?? inUrl };
}

/** The web page of the code, from REPOSITORY_URL. */
export function repositoryAddress(repositoryUrl = process.env.REPOSITORY_URL): string | undefined {
  return repositoryUrl ? webAddress("REPOSITORY_URL", repositoryUrl).href : undefined;
}
