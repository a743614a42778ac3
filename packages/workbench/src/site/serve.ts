import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import path from "node:path";
import handler from "serve-handler";

export interface Server {
  /** Of the front page, ending in a slash. */
  url: string;
  close(): Promise<void>;
}

export interface ServeOptions {
  baseUrl?: string;
  /** 0 takes a free one. */
  port?: number;
  /** Sent with every reply. */
  headers?: Record<string, string>;
}

const settings = {
  directoryListing: false,
  // With this on, the handler redirects from every .html file, and knows nothing of the base.
  cleanUrls: false,
  headers: [
    {
      // These files have their contents' hashes in their names.
      source: "{assets,figures}/**",
      headers: [{ key: "Cache-Control", value: "max-age=31536000, immutable" }],
    },
  ],
};

/** A page was built for its folder's address, with the slash. React finds it different at any other. */
function canonical(route: string): string {
  const folder = route.replace(/\/+/g, "/").replace(/\/index\.html$/, "/");
  return path.posix.extname(folder) ? folder : folder.replace(/\/?$/, "/");
}

/** Serves a folder on loopback as a static host would, with nothing outside `baseUrl`. */
export async function serve(folder: string, options: ServeOptions = {}): Promise<Server> {
  const { baseUrl = "/", port = 0, headers = {} } = options;
  const server = createServer((request, response) => {
    const [route, query = ""] = (request.url ?? "").split(/(\?.*)/);
    response.setHeaders(new Headers(headers));
    const wanted = `${route}/` === baseUrl ? baseUrl : canonical(route);
    if (!wanted.startsWith(baseUrl)) {
      response.writeHead(404).end(`The site is under ${baseUrl}`);
    } else if (wanted !== route) {
      response.writeHead(302, { Location: wanted + query }).end();
    } else {
      request.url = route.slice(baseUrl.length - 1).replace(/\/$/, "/index.html");
      handler(request, response, { ...settings, public: folder }).catch(() => response.destroy());
    }
  });
  await once(server.listen(port, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${baseUrl}`,
    async close() {
      server.close().closeAllConnections();
      await once(server, "close");
    },
  };
}
