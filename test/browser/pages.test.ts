// The pages that are not notebooks. course.test.ts visits those that are.
import { inRoot } from "@cone-regression/workbench/bootstrap/paths.js";
import { filesUnder, readText } from "@cone-regression/workbench/files.ts";
import * as data from "@cone-regression/data";
import * as solver from "cone-regression";
import { expect, onTestFinished, test } from "vitest";
import { serve } from "@cone-regression/workbench/site/serve.ts";
import { builtSite } from "../built-site.ts";
import { phone, useSite } from "./harness.ts";
import { drawPlots, faultsOf, overflow, seriousFindings } from "./inspect.ts";

const site = useSite();
const darkPhone = { ...phone, colorScheme: "dark" } as const;

const files = filesUnder(builtSite, /\.html$/);
const routes = files
  .filter((file) => file !== "404.html")
  .map((file) => file.replace(/index\.html$/, ""))
  .filter((route) => !/^course\/./.test(route));

test.each(routes)("/%s is sound in both themes, on a phone", async (route) => {
  const { page } = await site.open(route, darkPhone);
  expect(await faultsOf(page)).toEqual([]);
});

test.each([
  ["", "light"],
  ["course/quickstart/", "dark"],
  ["docs/cones/", "light"],
  ["api/splines/", "dark"],
] as const)("/%s passes axe whole on a wide screen, in the %s theme", async (route, colorScheme) => {
  const { page } = await site.open(route, { colorScheme });
  await drawPlots(page);
  expect(await overflow(page)).toBe(0);
  expect(await seriousFindings(page)).toEqual([]);
});

test("each kind of fault is found when a page has it", async () => {
  const elsewhere = await serve(builtSite);
  onTestFinished(elsewhere.close);
  const { page, problems } = await site.open("docs/cones/", darkPhone);
  await page.evaluate((otherHost) => {
    document.querySelector(".markdown").insertAdjacentHTML(
      "beforeend",
      `<p style="width: 500px">$x^2$ <a href="/nowhere/">gone</a> <img src="${otherHost}logo.svg"></p>
       <p style="color: #ddd">Lost in the light theme</p>
       <pre style="animation: none" tabindex="0">${"Scrolls with no sign. ".repeat(5)}</pre>
       <pre style="overflow: hidden">${"Cannot be scrolled. ".repeat(5)}</pre>`,
    );
    [...document.querySelectorAll<HTMLElement>(".token.keyword")].at(-1).style.color = "#333";
    console.error("An error");
  }, elsewhere.url);
  const faults = (await faultsOf(page)).join("\n");
  for (const fault of [
    /too wide/,
    /cut off: .*no sign/,
    /cut off: .*Cannot be scrolled/,
    /unrendered/,
    /broken link/,
    /image-alt/,
    /contrast: <p/,
    /contrast: <span/,
  ])
    expect(faults).toMatch(fault);
  expect(problems.splice(0).sort()).toEqual(["An error", `Outside request: ${elsewhere.url}logo.svg`]);
});

test("a missing page offers the ways in", async () => {
  const { page, problems } = await site.open("no/such/page/");
  expect(await page.locator("main a").allTextContents()).toEqual(["course", "manual", "API reference"]);
  expect(problems.splice(0).filter((problem) => !problem.includes("404"))).toEqual([]);
});

test("nothing of the Docusaurus template is left", () => {
  const template = /My Site|Dinosaurs|Built with Docusaurus|Edit this page|Tutorial Intro|owner of the site/;
  expect(files.filter((file) => template.test(readText(`${builtSite}/${file}`)))).toEqual([]);
  expect(filesUnder(builtSite, /docusaurus|undraw|^blog\/|markdown-page/)).toEqual([]);
});

test("the API reference has a section with an example for everything that can be called", () => {
  const sections = filesUnder(`${builtSite}/api`, /\.html$/).flatMap((file) =>
    readText(`${builtSite}/api/${file}`).split(/(?=<h[23] )/),
  );
  const calls = Object.entries({ ...solver, ...data }).flatMap(([name, value]) =>
    ["cones", "geometry"].includes(name) ? Object.keys(value).map((key) => `${name}-${key}`) : name,
  );
  const shown = sections
    .filter((section) => section.includes("<strong>Example"))
    .map((section) => /^<h[23] [^>]*id="?([\w-]+)/.exec(section)?.[1]);
  expect(calls.filter((name) => !shown.includes(name.toLowerCase()))).toEqual([]);
});

// A type's page follows from the calls that use it, so a change to a signature can move it. A @category holds it.
test("every released address of the API reference leads to its section", () => {
  const addresses = readText(inRoot("test/browser/released-api-addresses.txt")).trim().split("\n");
  const lost = addresses.filter((address) => {
    const [page, anchor] = address.split("#");
    return !new RegExp(` id="?${anchor}["> ]`).test(readText(`${builtSite}/api/${page}index.html`));
  });
  expect(lost).toEqual([]);
});

test("a listing in the manual can be copied", async () => {
  const { page } = await site.open("docs/cones/", { permissions: ["clipboard-read", "clipboard-write"] });
  const listing = page.locator(".theme-code-block").first();
  await listing.getByRole("button", { name: "Copy code" }).click();
  const lines = await listing.locator(".token-line").allTextContents();
  await expect
    .poll(async () => (await page.evaluate(() => navigator.clipboard.readText())).split(/\r?\n/))
    .toEqual(lines.map((line) => line.replace("\n", "")));
});
