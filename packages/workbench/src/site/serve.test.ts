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
  ["/b/", 200, "index.html"],
  ["/b", 200, "index.html"],
  ["/b?q=cone", 200, "index.html"],
  ["/b/index.html", 200, "index.html"],
  ["/b/course/start", 200, "course/start/index.html"],
  ["/b/course/start/?q=a.b", 200, "course/start/index.html"],
  ["/b/course/start/index.html?q=cone", 200, "course/start/index.html"],
  ["/b/v1.2/", 200, "v1.2/index.html"],
  ["/b/figure.html", 200, "figure.html"],
  ["/b/course/", 404, "404.html"],
  ["/b/gone/index.html", 404, "404.html"],
  ["/course/start/", 404, "The site is under /b/"],
])("%s answers %i with %s, and keeps its query", async (address, status, text) => {
  const asked = new URL(address, server.url);
  const reply = await fetch(asked);
  expect([reply.status, await reply.text(), new URL(reply.url).search]).toEqual([status, text, asked.search]);
});
