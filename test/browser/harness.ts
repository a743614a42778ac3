import { once } from "node:events";
import { createServer } from "node:net";
import { launchBrowser } from "@cone-regression/workbench/setup/browser.ts";
import { serve } from "@cone-regression/workbench/site/serve.ts";
import type { Browser, BrowserContextOptions, Page } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { baseUrlOf, builtSite } from "../built-site.ts";

export { drawPlots, overflow, seriousFindings } from "./inspect.ts";

export const phone = { viewport: { width: 375, height: 700 }, hasTouch: true };
const desktop = { width: 1280, height: 900 };

interface Visit {
  page: Page;
  requests: string[];
  problems: string[];
}

/**
 * Gives a test file a browser. A test fails if a page that it opened logged an error, threw, got an HTTP error or
 * asked another host for anything. Such a request goes no further than a proxy that hangs up.
 *
 * A tab that has passed its test is cleared and used again, since a new one takes seconds to compile the same scripts.
 */
export function useBrowser() {
  let browser: Browser;
  const deadEnd = createServer((socket) => socket.destroy());
  const idle = new Map<string, Visit>();
  beforeAll(async () => {
    await once(deadEnd.listen(0, "127.0.0.1"), "listening");
    browser = await launchBrowser();
  });
  afterAll(async () => {
    await browser?.close();
    deadEnd.close();
  });

  async function newTab(origin: string, options: BrowserContextOptions): Promise<Visit> {
    const proxy = { server: `http://127.0.0.1:${deadEnd.address().port}`, bypass: "127.0.0.1" };
    const context = await browser.newContext({ ...options, proxy });
    context.setDefaultTimeout(120_000);
    const problems: string[] = [];
    const requests: string[] = [];
    context.on("request", (request) => {
      const url = new URL(request.url());
      requests.push(url.href);
      if (url.protocol.startsWith("http") && url.origin !== origin) problems.push(`Outside request: ${url}`);
    });
    context.on(
      "response",
      (reply) => reply.status() >= 400 && problems.push(`${reply.status()}: ${reply.url()}`),
    );
    context.on("console", (message) => message.type() === "error" && problems.push(message.text()));
    context.on("weberror", (event) => problems.push(String(event.error())));
    return { page: await context.newPage(), requests, problems };
  }

  return async function newPage(address: string, options: BrowserContextOptions = {}): Promise<Visit> {
    const { viewport = desktop, colorScheme = "light", ...fixed } = options;
    const key = JSON.stringify(fixed);
    const visit = idle.get(key) ?? (await newTab(new URL(address).origin, fixed));
    idle.delete(key);
    const { page, requests, problems } = visit;
    requests.length = problems.length = 0;
    await page.setViewportSize(viewport);
    await page.emulateMedia({ colorScheme });

    onTestFinished(async ({ task }) => {
      // Leaving a page cuts its requests short, which is no fault of the page's.
      const found = [...problems];
      if (task.result?.state === "fail" || found.length > 0) await page.context().close();
      else {
        await page.evaluate(() => [localStorage, sessionStorage].forEach((storage) => storage.clear()));
        await page.goto("about:blank");
        await page.unrouteAll({ behavior: "ignoreErrors" });
        idle.set(key, visit);
      }
      expect(found).toEqual([]);
    });
    return visit;
  };
}

/** Serves the built site for a test file. `open("course/quickstart/")` resolves once the page answers clicks. */
export function useSite({ folder = builtSite, headers = {} } = {}) {
  const newPage = useBrowser();
  const site = {
    url: "",
    /** `prepare` has the tab before it loads anything. */
    async open(route: string, options?: BrowserContextOptions, prepare?: (page: Page) => Promise<unknown>) {
      const visit = await newPage(site.url, options);
      await prepare?.(visit.page);
      await visit.page.goto(site.url + route);
      await visit.page.waitForSelector("html[data-has-hydrated=true]");
      return visit;
    },
  };
  beforeAll(async () => {
    const server = await serve(folder, { baseUrl: baseUrlOf(folder), headers });
    site.url = server.url;
    return server.close;
  });
  return site;
}
