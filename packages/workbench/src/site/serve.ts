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

const fileAt = (route: string): string =>
  route.endsWith("/") || !path.posix.extname(route) ? `${route.replace(/\/$/, "")}/index.html` : route;

/** Serves a folder on loopback as a static host would, with nothing outside `baseUrl`. */
export async function serve(folder: string, options: ServeOptions = {}): Promise<Server> {
  const { baseUrl = "/", port = 0, headers = {} } = options;
  const server = createServer((request, response) => {
    const [route, query = ""] = (request.url ?? "").split(/(\?.*)/);
    response.setHeaders(new Headers(headers));
    if (`${route}/` === baseUrl) {
      response.writeHead(302, { Location: baseUrl + query }).end();
    } else if (route.startsWith(baseUrl)) {
      request.url = fileAt(route.slice(baseUrl.length - 1));
      handler(request, response, { ...settings, public: folder }).catch(() => response.destroy());
    } else {
      response.writeHead(404).end(`The site is under ${baseUrl}`);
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
