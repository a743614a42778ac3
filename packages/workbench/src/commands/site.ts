import { parseArgs } from "node:util";
import { CommandError } from "../bootstrap/process.js";
import { siteAddress } from "../site/address.ts";
import { buildSite, docusaurus, siteFolder, type SiteOptions } from "../site/build.ts";
import { serve } from "../site/serve.ts";

const usage = `Options:
  --base-url PATH   the path under which the site will be served; by default that of SITE_URL, or /
  --only TEXT       only the notebooks whose paths contain TEXT; may be repeated; "none" matches none
  --port NUMBER     for "npm run site"; by default 3000, or a free one if that is taken
  --dev             for "npm run site": reload as the manual and the components change`;

function parse(args: string[]): SiteOptions & { port?: number; dev?: boolean } {
  try {
    const { values } = parseArgs({
      args,
      options: {
        "base-url": { type: "string" },
        only: { type: "string", multiple: true },
        port: { type: "string" },
        dev: { type: "boolean" },
      },
    });
    const port = values.port === undefined ? undefined : Number(values.port);
    if (Number.isNaN(port)) throw new Error(`The port must be a number, not ${values.port}.`);
    const { baseUrl } = siteAddress(values["base-url"]);
    return { baseUrl, only: values.only, port, dev: values.dev };
  } catch (error) {
    throw new CommandError(`${(error as Error).message}\n${usage}`);
  }
}

export const buildSiteCommand = (args: string[]): Promise<void> => buildSite(parse(args));

export async function site(args: string[]): Promise<void> {
  const options = parse(args);
  const { baseUrl, port = 3000 } = options;
  if (options.dev)
    return docusaurus(["start", "--host", "127.0.0.1", "--port", String(port), "--no-open"], options);
  await buildSite(options);
  const { url } = await serve(siteFolder, { baseUrl, port }).catch((error: Error) => {
    if (options.port !== undefined) throw new CommandError(`Cannot serve on port ${port}: ${error.message}`);
    return serve(siteFolder, { baseUrl });
  });
  console.log(`\nThe site is at ${url} (Ctrl+C to stop).`);
}
