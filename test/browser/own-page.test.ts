// Figures outside notebooks: in a user's own web page, and as saved files.
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { captioned, draw, type Figure, mark, plot, saveFigure } from "@cone-regression/plots";
import { inRoot } from "@cone-regression/workbench/bootstrap/paths.js";
import { readText, write } from "@cone-regression/workbench/files.ts";
import { cones, project } from "cone-regression";
import { build } from "esbuild";
import type { BrowserContextOptions, Page } from "playwright-core";
import ts from "typescript";
import { serve } from "@cone-regression/workbench/site/serve.ts";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { clickLegend, slide, sliderLabel, ticks, visibleSize, zoom } from "./graph.ts";
import { useBrowser } from "./harness.ts";

const newPage = useBrowser();
const folder = mkdtempSync(path.join(tmpdir(), "cone-regression-pages-"));
afterAll(() => rmSync(folder, { recursive: true }));

const TEXT = 'from $5 to $10, R&D; "%{x}" &amp; </script><b>é';
const peak = (top: number) =>
  plot.chart(
    [mark.line([0, 1, 2], [0, top, 1], { name: TEXT }), mark.points([0, 1, 2], [1, 2, 3], { name: "dots" })],
    { x: TEXT, height: 300 },
  );
const withSlider = captioned(plot.slider([1, 2, 3].map(peak)), TEXT);

describe("in a bundled page", () => {
  let url: string;
  let outputs: Awaited<ReturnType<typeof build>>["metafile"]["outputs"];
  beforeAll(async () => {
    const [, manual] = /```ts fragment\n([^]*?)```/.exec(readText(inRoot("docs-site/docs/plots.md")));
    write(
      path.join(folder, "main.ts"),
      `${manual}\nObject.assign(window, await import("@cone-regression/plots"));`,
    );
    write(
      path.join(folder, "index.html"),
      `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">
      <div id="figure" style="width: 700px">Loading</div><script type="module" src="main.js"></script>`,
    );
    const bundling = {
      bundle: true,
      splitting: true,
      format: "esm",
      metafile: true,
      outdir: folder,
    } as const;
    const entry = { entryPoints: [path.join(folder, "main.ts")], nodePaths: [inRoot("test/node_modules")] };
    const { metafile, warnings } = await build({ ...bundling, ...entry });
    expect(warnings).toEqual([]);
    outputs = metafile.outputs;
    const server = await serve(folder, { baseUrl: "/" });
    url = server.url;
    return server.close;
  });

  async function open(options?: BrowserContextOptions) {
    const { page, requests } = await newPage(url, options);
    await page.goto(url);
    await page.waitForFunction(() => "render" in window);
    const render = (figure: Figure, more = {}) =>
      page.evaluate(
        (call) => render(call[0], document.querySelector("#figure"), call[1]).then(() => {}),
        [figure, more],
      );
    return { page, requests, render, graph: page.locator("#figure .js-plotly-plot") };
  }

  test("each of plotly's bundles is a chunk of its own, and no code for Node comes along", () => {
    const chunks = Object.values(outputs).map(({ inputs }) => Object.keys(inputs));
    expect(
      chunks
        .filter((inputs) => inputs.some((file) => file.includes("plotly.js-")))
        .map(({ length }) => length),
    ).toEqual([1, 1]);
    expect(chunks.flat().filter((file) => /standalone\/(files|html)/.test(file))).toEqual([]);
  });

  test("the manual's example draws, and follows its element's width", async () => {
    const { page, graph, requests } = await open();
    expect(await visibleSize(graph)).toEqual({ width: 700, height: 360, spare: 0 });
    expect(await page.getByText("Loading").count()).toBe(0);
    expect(requests.filter((address) => address.includes("gl3d"))).toEqual([]);
    await page.locator("#figure").evaluate(({ style }) => (style.width = "500px"));
    await expect.poll(() => visibleSize(graph)).toEqual({ width: 500, height: 360, spare: 0 });
    await expect(page.evaluate((figure) => render(figure, null), withSlider)).rejects.toThrow(
      "was given null",
    );
  });

  test("a new figure gets a fresh view, on equal scales", async () => {
    const { graph, render } = await open();
    const K = cones.inequalities([
      [1, -2],
      [-2, 1],
    ]);
    const moreau = (y: number[]) => plot.scene([draw.cone(K), draw.moreau(y, project(y, K).point)]);
    const view = () => graph.evaluate(({ _fullLayout: { xaxis, yaxis } }) => [xaxis.range, yaxis.range]);
    for (const y of [
      [6, -2],
      [-4, 3],
      [-1, 5],
    ]) {
      const figure = moreau(y);
      await render(figure);
      const wanted = [figure.layout.xaxis.range, figure.layout.yaxis.range];
      expect(await view()).toEqual(wanted.map((range) => range.map((end) => expect.closeTo(end, 6))));
      await zoom(graph);
    }
  });

  test("the slider and a change of theme keep the reader's zoom", async () => {
    const { page, graph, render } = await open();
    await render(withSlider);
    const whole = await ticks(graph, "x");
    await zoom(graph);
    await expect.poll(() => ticks(graph, "x")).not.toEqual(whole);
    const zoomed = await ticks(graph, "x");
    await slide(graph, 0.98);
    await expect.poll(() => sliderLabel(graph)).toBe("step 2");
    const line = () => graph.locator(".scatterlayer .js-line").getAttribute("d");
    const moved = await line();

    await page.locator("#figure").evaluate(({ style }) => (style.color = "oklch(0.95 0 0)"));
    await render(withSlider);
    await expect.poll(() => sliderLabel(graph)).toBe("step 2");
    expect([await ticks(graph, "x"), await line()]).toEqual([zoomed, moved]);
    expect(await graph.locator(".xtitle").evaluate(({ style }) => style.fill)).toBe("rgb(212, 215, 219)");
  });

  test("of calls that overlap the last one stays, and show adds figures in order", async () => {
    const { page, graph } = await open();
    await page.evaluate(
      async ([solid, flat]) => {
        const element = document.querySelector("#figure");
        const [stale] = await Promise.all([render(solid, element), render(flat, element)]);
        stale.remove();
        show(flat);
        show(flat, "The second.");
      },
      [plot.scene([draw.point([1, 2, 3])]), withSlider],
    );
    expect(await visibleSize(graph)).toMatchObject({ height: 374 });
    await expect.poll(() => page.locator(".xtitle").allTextContents()).toEqual([TEXT, TEXT, TEXT]);
    expect(await page.locator("p").allTextContents()).toEqual([TEXT, TEXT, "The second."]);
  });

  test("west of Greenwich, dates keep their day on both axes; a log axis has enough labels", async () => {
    const { graph, render } = await open({ timezoneId: "America/Los_Angeles" });
    const days = ["2024-03-01", "2024-03-05"].map(Date.parse);
    await render(plot.chart([mark.points(days, days)], { dateX: true, dateY: true }));
    await graph.locator(".scatterlayer .point").first().hover({ force: true });
    await expect.poll(() => graph.locator(".hovertext").textContent()).toBe("(Mar 1, 2024, Mar 1, 2024)");

    for (const most of [4, 15, 22, 40, 400, 2900, 4000, 4e7, 4e16]) {
      await render(plot.chart([mark.points([3, most], [3, most])], { logX: true, logY: true }));
      for (const letter of ["x", "y"] as const) {
        expect((await ticks(graph, letter)).length, `up to ${most}`).toBeGreaterThanOrEqual(3);
      }
    }
  });
});

describe("a saved page", () => {
  async function open(figure: Figure, name: string) {
    const file = path.join(folder, `${name}.html`);
    await saveFigure(figure, file);
    const address = pathToFileURL(file).href;
    const { page, requests } = await newPage(address, { offline: true });
    await page.goto(address);
    await page.locator("main > button:enabled").first().waitFor();
    expect(requests).toEqual([address]);
    return { page, graph: page.locator(".js-plotly-plot") };
  }

  async function download(page: Page, format: "SVG" | "PNG") {
    const button = page.getByRole("button", { name: `Download ${format}` });
    const [file] = await Promise.all([page.waitForEvent("download"), button.click()]);
    return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
  }

  /** A PNG's size, its corner's colour, and how many of its pixels have a hue. */
  const look = (page: Page, png: Buffer) =>
    page.evaluate(async (base64) => {
      const image = Object.assign(new Image(), { src: `data:image/png;base64,${base64}` });
      await image.decode();
      const { width, height } = image;
      const canvas = new OffscreenCanvas(width, height).getContext("2d");
      canvas.drawImage(image, 0, 0);
      const { data } = canvas.getImageData(0, 0, width, height);
      let coloured = 0;
      for (let i = 0; i < data.length; i += 4) if (Math.abs(data[i] - data[i + 2]) > 60) coloured++;
      return { width, height, corner: [...data.slice(0, 4)], coloured };
    }, png.toString("base64"));

  test("opens offline, keeps text as text, and gives pictures of what the reader has set", async () => {
    const { page, graph } = await open(withSlider, "R&D's fit");
    expect(await page.title()).toBe("R&D's fit");
    expect(await page.locator("figcaption, .xtitle").allTextContents()).toEqual([TEXT, TEXT]);
    await slide(graph, 0.98);
    await expect.poll(() => sliderLabel(graph)).toBe("step 2");
    await clickLegend(graph, 1);
    await expect.poll(() => graph.locator(".scatterlayer .point").count()).toBe(0);
    expect(await visibleSize(graph)).toMatchObject({ height: 374, spare: 0 });

    const svg = await download(page, "SVG");
    expect(svg.name).toBe("R&D's fit.svg");
    const picture = await page.evaluate((source) => {
      const parsed = new DOMParser().parseFromString(source, "image/svg+xml");
      const all = (selector: string) => [...parsed.querySelectorAll<SVGElement>(selector)];
      const heights = all(".scatterlayer .js-line")[0]
        ?.getAttribute("d")
        .match(/(?<=,)[\d.]+/g)
        .map(Number);
      return {
        unwanted: all("parsererror, .slider-group, .modebar, .scatterlayer .point").length,
        words: all(".xtitle, .legendtext").map(({ textContent }) => textContent),
        smallestFont: Math.min(...all("text").map(({ style }) => parseFloat(style.fontSize))),
        peak: (heights[0] - heights[1]) / (heights[0] - heights[2]),
      };
    }, svg.bytes.toString());
    expect(picture).toEqual({
      unwanted: 0,
      words: [TEXT, TEXT],
      smallestFont: 16,
      peak: expect.closeTo(3, 2),
    });

    const png = await look(page, (await download(page, "PNG")).bytes);
    expect(png).toMatchObject({ width: 2400, height: 1360, corner: [255, 255, 255, 255] });
    expect(png.coloured).toBeGreaterThan(10_000);
  });

  test("gives a picture that a scene fills, though the page is of another shape", async () => {
    const { page } = await open(plot.scene([draw.point([1, 2])]), "scene");
    const [, height] = /class="plotclip"><rect width="[\d.]+" height="([\d.]+)"/.exec(
      (await download(page, "SVG")).bytes.toString(),
    );
    expect(Number(height)).toBeGreaterThan(350);
  });

  test("holds the 3-D bundle for a figure that needs it", async () => {
    const { page } = await open(
      plot.scene([draw.arrow([1, 2, 3], { colour: "cone" })], { height: 200 }),
      "solid",
    );
    const png = await look(page, (await download(page, "PNG")).bytes);
    expect(png.corner).toEqual([255, 255, 255, 255]);
    expect(png.coloured).toBeGreaterThan(500);
  });
});

test("the package's types compile without the DOM's or Node's, and without skipLibCheck", () => {
  const types = inRoot("packages/plots/dist");
  const options = { lib: ["lib.es2022.d.ts"], types: [], strict: true, module: ts.ModuleKind.NodeNext };
  const program = ts.createProgram([path.join(types, "index.d.ts")], options);
  const own = program.getSourceFiles().filter(({ fileName }) => path.resolve(fileName).startsWith(types));
  expect(own.length).toBeGreaterThan(10);
  expect(
    own.flatMap((file) => program.getSemanticDiagnostics(file)).map(({ messageText }) => messageText),
  ).toEqual([]);
});
