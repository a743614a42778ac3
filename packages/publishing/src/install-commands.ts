/** Each package's file. The names hold no version, so a command that a reader has kept outlives a release. */
export const tarballs = {
  "cone-regression": "cone-regression.tgz",
  "@cone-regression/data": "cone-regression-data.tgz",
  "@cone-regression/plots": "cone-regression-plots.tgz",
};

/** Where a built site keeps the tarballs, from its front page. */
export const packagesRoute = "packages/";

/** Makes an empty folder a project that can use `import`, which `npm init -y` alone does not. */
export const newProjectCommands = ["npm init -y", "npm pkg set type=module"];

/** One word for a shell. Double quotes are the only kind that every system's shell reads. */
export function shellWord(text: string): string {
  if (/^[\w@:./=+-][\w@:./=+~-]*$/.test(text)) return text;
  return `"${text.replace(/["$`]/g, "\\$&")}"`;
}

function packagesUrl(siteUrl: string): string {
  if (!/^https?:\/\/[^/]/i.test(siteUrl)) {
    throw new Error(`The site's address must start with http:// or https://, but it is "${siteUrl}".`);
  }
  const { origin, pathname } = new URL(siteUrl);
  return origin + pathname.replace(/\/*$/, "/") + packagesRoute;
}

/**
 * The shell lines that install our three packages, and the registry's packages in `also`, in the current folder.
 * `siteUrl` is the address of a site's front page. Without one, the tarballs are packed from a clone.
 *
 * They are fetched first and installed as files. npm 12 refuses a URL, and a lockfile that named one would stop
 * working when the site was next published.
 */
export function installCommands(siteUrl: string | undefined, also: string[]): string[] {
  const files = Object.values(tarballs);
  const fetching =
    siteUrl === undefined
      ? ["npm run pack --prefix /path/to/the/clone -- ."]
      : files.map((file) => `curl -fsSLO ${shellWord(packagesUrl(siteUrl) + file)}`);
  const packages = [...files.map((file) => `./${file}`), ...also];
  return [...fetching, `npm install ${packages.map(shellWord).join(" ")}`];
}
