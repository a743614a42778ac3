// What the tests ask of an open page.
import { createRequire } from "node:module";
import { readText } from "@cone-regression/workbench/files.ts";
import type { Page } from "playwright-core";
import { expect } from "vitest";

const axeSource = readText(createRequire(import.meta.url).resolve("axe-core/axe.min.js"));

/** Scrolls to each plot in turn, as a reader would, and expects it to be drawn. */
export async function drawPlots(page: Page) {
  // In the page, since each use of a locator searches all of a lesson's thousands of elements.
  const undrawn = () =>
    page.evaluate(() => {
      const plots = [...document.querySelectorAll<HTMLElement>("[data-plot]:not([data-plot=drawn])")];
      const shown = plots.filter((plot) => plot.checkVisibility());
      shown.find(({ dataset }) => dataset.plot === "waiting")?.scrollIntoView();
      return shown.map(({ dataset, textContent }) => `${dataset.plot}: ${textContent}`);
    });
  let left: string[];
  await expect
    .poll(async () => (left = await undrawn()), { interval: 100, timeout: 240_000 })
    .not.toContainEqual(expect.stringMatching(/^waiting/));
  expect(left).toEqual([]);
}

/** axe's serious and critical findings, each with the elements at fault. `rules` limits what is checked. */
export async function seriousFindings(page: Page, rules?: string[]) {
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(`${axeSource}\nundefined`);
  return page.evaluate(async (runOnly) => {
    // A colour read in the middle of a transition is neither theme's.
    const ending = document.getAnimations().filter((animation) => animation instanceof CSSTransition);
    ending.forEach((transition) => transition.finish());
    const { violations } = await window.axe.run({ resultTypes: ["violations"], ...(runOnly && { runOnly }) });
    return violations
      .filter(({ impact }) => impact === "serious" || impact === "critical")
      .flatMap(({ id, nodes }) =>
        nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
      );
  }, rules);
}

/** How many pixels the page can be scrolled sideways. */
export function overflow(page: Page) {
  return page.evaluate(() => document.documentElement.scrollWidth - document.documentElement.clientWidth);
}

/** Formulas that KaTeX refused, and TeX or Markdown that was left as text. */
const unrendered = (page: Page) =>
  page.evaluate(() => {
    const refused = [...document.querySelectorAll('.katex-error, .katex [mathcolor="#cc0000"]')];
    const prose = document.body.cloneNode(true) as HTMLElement;
    prose.querySelectorAll(".katex, pre, code, script, style, svg").forEach((element) => element.remove());
    // A dollar sign before a digit opens a price, and closes no formula.
    const left =
      prose.textContent.match(/.{0,30}(\$[^$\n]*\$(?!\d)|\\[a-zA-Z]{2,}|```|\*\*|\]\(\S+\)|\{#).{0,30}/g) ??
      [];
    return [...refused.map((element) => element.textContent), ...left];
  });

/** Formulas, tables and listings that are cut off at the side, with no shadow to show that they scroll. */
export const cutOff = (page: Page) =>
  page.evaluate(async () => {
    // The shadows follow the layout a frame later.
    await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
    const boxes = new Set<Element>();
    for (const element of document.querySelectorAll(".katex, table, pre, .cm-scroller, [data-scrolls]"))
      for (let box = element; box !== document.body; box = box.parentElement) boxes.add(box);
    return [...boxes]
      .filter((box) => {
        const { overflowX, boxShadow } = getComputedStyle(box);
        if (overflowX === "visible" || box.scrollWidth <= box.clientWidth + 1) return false;
        const shaded = /rgba\([^)]*, 0\.[3-9]\d*\)[^,]* inset/.test(boxShadow);
        return !(shaded && ["auto", "scroll"].includes(overflowX));
      })
      .map((box) => `<${box.localName} class="${box.className}"> ${box.textContent.slice(0, 60)}`);
  });

const reached = new Set<string>();

/** Each link that leads to no file on the site, or to no heading on this page. The build checks the other anchors. */
async function brokenLinks(page: Page) {
  const { links, ids } = await page.evaluate(() => ({
    links: [...document.querySelectorAll("a[href]")]
      .map((link) => new URL(link.getAttribute("href"), location.href))
      .filter(({ origin }) => origin === location.origin)
      .map(({ href }) => href),
    ids: [...document.querySelectorAll("[id]")].map(({ id }) => id),
  }));
  const broken: string[] = [];
  for (const link of new Set(links)) {
    const [address, anchor] = link.split("#");
    if (address === page.url() && anchor && !ids.includes(decodeURIComponent(anchor))) broken.push(link);
    if (reached.has(address) || (await fetch(address, { method: "HEAD" })).ok) reached.add(address);
    else broken.push(link);
  }
  return broken;
}

/**
 * Nine in ten of a page's elements are the insides of formulas, lines of code and plotted points, and axe would
 * spend seconds on them. This empties those that bring no new colour, and leaves each its size.
 */
const dropRepeats = (page: Page) =>
  page.evaluate(() => {
    const seen = new Set<string>();
    const repeats = [...document.querySelectorAll<HTMLElement>(".katex, .token-line")].filter((element) => {
      const before = seen.size;
      const place = element.closest("details, table, a, [data-cell]")?.tagName;
      for (const part of [element, ...element.querySelectorAll<HTMLElement>("[style*=color]")])
        seen.add(`${element.classList[0]} ${place} ${part.style.color}`);
      return seen.size === before && !element.closest("a, h1, h2, h3, h4, th, summary");
    });
    const sizes = repeats.map((element) => [
      Math.max(element.offsetWidth, element.scrollWidth),
      element.offsetHeight,
    ]);
    repeats.forEach((element, index) => {
      element.replaceChildren();
      const [width, height] = sizes[index].map((pixels) => `${pixels}px`);
      Object.assign(element.style, {
        width,
        height,
        display: element.matches(".katex") ? "inline-block" : "block",
      });
    });
    document.querySelectorAll(".cartesianlayer").forEach((layer) => layer.replaceChildren());
  });

/** Everything that is wrong with a page that was opened on a dark phone. The page is spoilt afterwards. */
export async function faultsOf(page: Page) {
  await page.evaluate(() => document.querySelectorAll("details").forEach((details) => (details.open = true)));
  await drawPlots(page);
  await page.evaluate(() => document.fonts.ready.then(() => scrollTo(0, 0)));
  const tooWide = await overflow(page);
  const faults = [
    ...(tooWide > 0 ? [`${tooWide} px too wide`] : []),
    ...(await cutOff(page)).map((text) => `cut off: ${text}`),
    ...(await unrendered(page)).map((text) => `unrendered: ${text}`),
    ...(await brokenLinks(page)).map((link) => `broken link: ${link}`),
  ];
  await dropRepeats(page);
  faults.push(...(await seriousFindings(page)));
  // The styles alone change, so that the plots are not all drawn again.
  await page.evaluate(() => (document.documentElement.dataset.theme = "light"));
  return [...faults, ...(await seriousFindings(page, ["color-contrast", "link-in-text-block"]))];
}
