import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { beforeAll, expect, test } from "vitest";
import { write } from "../files.ts";
import { serve, type Server } from "./serve.ts";

let server: Server;
beforeAll(async () => {
  const folder = mkdtempSync(path.join(tmpdir(), "cone-regression-"));
  for (const file of ["index.html", "404.html", "course/start/index.html", "v1.2/index.html", "figure.html"])
    write(path.join(folder, file), file);
  server = await serve(folder, { baseUrl: "/b/" });
  return async () => {
    await server.close();
    rmSync(folder, { recursive: true });
  };
});

test.each([
  ["/b", "/b/", 200, "index.html"],
  ["/b?q=cone", "/b/?q=cone", 200, "index.html"],
  ["/b/index.html", "/b/", 200, "index.html"],
  ["/b/course/start", "/b/course/start/", 200, "course/start/index.html"],
  ["/b/course//start/?q=a.b", "/b/course/start/?q=a.b", 200, "course/start/index.html"],
  ["/b/course/start/index.html?q=cone", "/b/course/start/?q=cone", 200, "course/start/index.html"],
  ["/b/v1.2/index.html", "/b/v1.2/", 200, "v1.2/index.html"],
  ["/b/figure.html", "/b/figure.html", 200, "figure.html"],
  ["/b/course/", "/b/course/", 404, "404.html"],
  ["/course/start", "/course/start", 404, "The site is under /b/"],
])("%s ends at %s, with status %i", async (address, end, status, text) => {
  const reply = await fetch(new URL(address, server.url));
  expect([reply.url, reply.status, await reply.text()]).toEqual([
    new URL(end, server.url).href,
    status,
    text,
  ]);
});
