import { createRequire } from "node:module";
import { escapeText, type Figure, type render, type RenderOptions } from "@cone-regression/plots";
import type { Browser, Page } from "playwright-core";
import { inRoot } from "../bootstrap/paths.js";

/** One way in which readers meet a figure. */
export interface Setting {
  width: number;
  isDark: boolean;
  options: RenderOptions;
}

export const onTheSite: Setting[] = [
  { width: 700, isDark: false, options: { theme: "light" } },
  { width: 700, isDark: true, options: { theme: "dark" } },
  { width: 343, isDark: false, options: { theme: "light", narrow: true } },
];

export const inJupyterLab: Setting[] = [false, true].map((isDark) => ({
  width: 860,
  isDark,
  options: { theme: "neutral" },
}));

/** Few enough to read, and to stay within the browser's sixteen WebGL contexts. */
const figuresPerSheet = 3;

/** Every request to it is answered from the disk, so nothing listens there. */
const origin = "http://sheet.localhost";
const bundles = ["plotly.js-cartesian-dist-min", "plotly.js-gl3d-dist-min"];

/** Runs in the page. */
async function paint({
  id,
  figure,
  options,
}: {
  id: string;
  figure: Figure;
  options: RenderOptions;
}): Promise<void> {
  const plots = window as unknown as { render: typeof render };
  await plots.render(figure, document.getElementById(id), { ...options, caption: false });
}

function pageOf(figures: Figure[], settings: Setting[]): string {
  const rows = figures.map((figure, row) => {
    const cells = settings.map(({ width, isDark }, column) => {
      const colours = isDark ? "background: #161617; color: #ddd" : "color: #222";
      return `<div style="width: ${width}px; padding: 16px; ${colours}">
        <div id="figure-${row}-${column}"></div>
        ${escapeText(figure.layout.meta.caption ?? "NO CAPTION")}</div>`;
    });
    return `<div style="display: flex; border-bottom: 1px solid #888">${cells.join("")}</div>`;
  });
  const imports = Object.fromEntries(bundles.map((name) => [name, `/${name}`]));
  return `<!doctype html><meta charset="utf-8">
    <script type="importmap">${JSON.stringify({ imports })}</script>
    <script type="module">import { render } from "/page/render.js"; window.render = render;</script>
    <style>.modebar { display: none } :focus-visible { outline: none }</style>
    <body style="margin: 0; font: 14px sans-serif">${rows.join("")}</body>`;
}

/** Opens a page that can load the built plots package, so that figures are drawn by the code that the site uses. */
async function open(page: Page, html: string): Promise<void> {
  const { resolve } = createRequire(inRoot("packages/plots/package.json"));
  await page.route(`${origin}/**`, (route) => {
    const name = new URL(route.request().url()).pathname.slice(1);
    if (name === "") return route.fulfill({ contentType: "text/html", body: html });
    return route.fulfill({
      path: bundles.includes(name) ? resolve(name) : inRoot("packages/plots/dist", name),
    });
  });
  await page.goto(origin);
}

/** Moves a slider a third of the way along, as a reader would. */
async function slide(page: Page, id: string, { frames = [] }: Figure): Promise<void> {
  if (frames.length < 2) return;
  const rail = page.locator(`#${id} .slider-rail-touch-rect`);
  const { width = 0, height = 0 } = (await rail.boundingBox()) ?? {};
  await rail.click({ force: true, position: { x: width / 3, y: height / 2 } });
}

/** Pictures of the figures, a row for each and a column for each setting. Rejects if plotly reports an error. */
export async function contactSheets(
  browser: Browser,
  figures: Figure[],
  settings: Setting[],
): Promise<Buffer[]> {
  const width = settings.reduce((sum, setting) => sum + setting.width + 32, 0);
  const sheets: Buffer[] = [];
  for (let first = 0; first < figures.length; first += figuresPerSheet) {
    const some = figures.slice(first, first + figuresPerSheet);
    const page = await browser.newPage({ viewport: { width, height: 200 } });
    await open(page, pageOf(some, settings));
    for (const [row, figure] of some.entries()) {
      for (const [column, { options }] of settings.entries()) {
        const id = `figure-${row}-${column}`;
        await page.evaluate(paint, { id, figure, options });
        if (column > 0) await slide(page, id, figure);
      }
    }
    sheets.push(await page.screenshot({ fullPage: true, timeout: 180_000 }));
    await page.close();
  }
  return sheets;
}
