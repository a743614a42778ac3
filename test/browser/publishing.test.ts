import { gunzipSync } from "node:zlib";
import { installCommands, tarballs } from "@cone-regression/publishing/install-commands.ts";
import { trialSite } from "@cone-regression/workbench/checks/trial-site.ts";
import { filesUnder, readText } from "@cone-regression/workbench/files.ts";
import { buildSite } from "@cone-regression/workbench/site/build.ts";
import { beforeAll, expect, test } from "vitest";
import { builtSite } from "../built-site.ts";
import { expectEngelPlot } from "./engel.ts";
import { drawPlots, useSite } from "./harness.ts";

const { siteUrl: published, repositoryUrl: repository, outDir } = trialSite;
const baseUrl = new URL(published).pathname;
const folder = builtSite === outDir ? outDir : `${outDir}-in-brief`;

// `npm test` has built the site for this address. After any other build, one notebook's page stands for them all.
beforeAll(async () => {
  if (folder !== builtSite) await buildSite({ ...trialSite, outDir: folder, only: ["quickstart"] });
});
const site = useSite({ folder });

test("no page built for a base path refers to anything outside it", () => {
  const addresses = filesUnder(folder, /\.html$/).flatMap(
    (file) => readText(`${folder}/${file}`).match(/(?<= (href|src)="?)\/[^"\s>]*/g) ?? [],
  );
  expect(addresses).toContain(`${baseUrl}course/quickstart/`);
  expect(addresses.filter((address) => !address.startsWith(baseUrl))).toEqual([]);
});

test("the sitemap and the canonical links hold the path of SITE_URL once", () => {
  expect(readText(`${folder}/sitemap.xml`)).toContain(`<loc>${published}course/quickstart/</loc>`);
  const canonical = /rel="?canonical"? href="?([^"\s>]+)/.exec(readText(`${folder}/docs/cones/index.html`));
  expect(canonical[1]).toBe(`${published}docs/cones/`);
});

test("a lesson to download links to the site at SITE_URL", () => {
  expect(readText(`${folder}/downloads/quickstart.ipynb`)).toContain(`(${published}course/geometry/`);
});

test("the manual says where the code is, and installs the packages from where it is being read", async () => {
  const { page } = await site.open("docs/getting-started/index.html");
  for (const name of [/^Code/, "the repository"])
    expect(await page.getByRole("link", { name }).getAttribute("href")).toBe(repository);

  const lines = await page.locator("[data-install] .token-line").allTextContents();
  expect(lines.map((line) => line.trim())).toEqual(installCommands(site.url, []));
  const addresses = lines.join(" ").match(/http\S+/g);
  const links = page.locator("[data-install] a[download]");
  expect(await links.evaluateAll((all) => all.map(({ href }) => href))).toEqual(addresses);
  for (const [index, name] of Object.keys(tarballs).entries()) {
    const archive = gunzipSync(await (await fetch(addresses[index])).arrayBuffer()).toString();
    expect(archive.includes(`"name": "${name}",`), name).toBe(true);
  }
});

test("under a base path, search finds the quickstart, whose plots, cells and downloads work", async () => {
  const { page } = await site.open("");
  await page
    .getByRole("textbox", { name: "Search" })
    .or(page.getByRole("combobox", { name: "Search" }))
    .click();
  await page.keyboard.type("Name the shape", { delay: 50 });
  await page
    .getByRole("option", { name: /Name the shape/ })
    .first()
    .click();
  await page.waitForURL(`${site.url}course/quickstart/**`);

  await page.locator("[data-plot]").first().waitFor();
  await drawPlots(page);
  await expectEngelPlot(page);
  const cell = page.locator("[data-cell]").nth(1);
  await cell.getByRole("button", { name: "Run" }).click();
  await expect.poll(() => cell.getAttribute("data-cell")).toBe("ran");
  const link = await page.getByRole("link", { name: "Download .ipynb" }).getAttribute("href");
  expect((await (await fetch(new URL(link, site.url))).json()).nbformat).toBe(4);
});
