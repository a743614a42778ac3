import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { inRoot } from "@cone-regression/workbench/bootstrap/paths.js";
import type { Locator, Page } from "playwright-core";
import { describe, expect, it } from "vitest";
import { overflow, phone, useSite } from "./harness.ts";

const site = useSite();

const routes = {
  front: "",
  polar: "course/geometry/polar-cones/",
  moreau: "course/geometry/moreau-decomposition/",
  sectors: "course/geometry/edges-faces-sectors/",
  stepper: "course/algorithms/hildreth/",
  race: "course/scale/the-papers-experiment/",
};

async function openFigure(route: string, options = {}) {
  const { page, requests } = await site.open(route, options);
  const figure = page.locator("figure[data-ready=true]").first();
  await figure.scrollIntoViewIfNeeded();
  return {
    page,
    requests,
    figure,
    handle: (name: string) => figure.getByRole("slider", { name, exact: true }),
    press: (name: string) => figure.getByRole("button", { name, exact: true }).click(),
    reading: (name: string) => expect.poll(() => figure.locator(`[data-reading="${name}"]`).textContent()),
  };
}

async function centreOf(element: Locator) {
  const { x, y, width, height } = await element.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

/** Where a handle is on the screen, and where a point of its board is, if that shows ±reach. */
async function route(handle: Locator, [x, y]: number[], reach = 4.5) {
  const board = handle.locator("..");
  await board.evaluate((element) => element.scrollIntoView({ block: "center", behavior: "instant" }));
  const [centre, pixels] = [await centreOf(board), (await board.boundingBox()).width / (2 * reach)];
  return [await centreOf(handle), { x: centre.x + x * pixels, y: centre.y - y * pixels }];
}

async function dragByMouse(page: Page, [from, to]) {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps: 4 });
  await page.mouse.up();
}

async function dragByFinger(page: Page, [from, to]) {
  const screen = await page.context().newCDPSession(page);
  await screen.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [from] });
  for (const share of [0.25, 0.5, 0.75, 1]) {
    const point = { x: from.x + share * (to.x - from.x), y: from.y + share * (to.y - from.y) };
    await screen.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: [point] });
  }
  await screen.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
}

describe("the front page", () => {
  it("refits the curve while a point is still being dragged, without plotly", async () => {
    const { page, figure, handle, requests } = await openFigure(routes.front);
    const curve = () => figure.locator('[data-piece="fit stroke"] polyline').getAttribute("points");
    const [before, from] = [await curve(), await centreOf(handle("Point 6"))];
    await page.mouse.move(from.x, from.y);
    await page.mouse.down();
    await page.mouse.move(from.x, from.y - 50, { steps: 3 });
    await expect.poll(curve).not.toBe(before);
    expect((await centreOf(handle("Point 6"))).y).toBeCloseTo(from.y - 50, -1);
    await page.mouse.up();
    expect(requests.filter((url) => url.includes("plotly"))).toEqual([]);
  });

  it("fits the chosen shape, and keeps a point on the board", async () => {
    const { figure, handle, reading } = await openFigure(routes.front);
    await figure.getByLabel("Shape").selectOption({ label: "increasing" });
    // Pooling by hand gives 0.02 for 3.2 and 3, 0.245 for 5.3 and 4.6, and 6.34 for the last six.
    await reading("squared error").toMatch(/^6\.6[01]?$/);
    for (let i = 0; i < 3; i++) await handle("Point 1").press("Shift+ArrowDown");
    expect(Number(await handle("Point 1").getAttribute("aria-valuenow"))).toBeGreaterThan(0);
  });

  it("has code that prints what it says, the ways in, and the recorded headline", async () => {
    const { page } = await site.open(routes.front);
    const lines = await page.locator("main pre .token-line").allTextContents();
    const input = lines.join("\n");
    const printed = execFileSync(process.execPath, ["--input-type=module"], { input, cwd: inRoot("test") });
    expect(Number(printed)).toBeCloseTo(Number(input.split("//").at(-1)), 12);
    expect(await page.locator("main nav h2").allTextContents()).toEqual([
      "Learn",
      "Try",
      "Use",
      "Run in JupyterLab",
    ]);

    const file = inRoot("packages/bench/results/headline.json");
    const recorded = [JSON.parse(readFileSync(file, "utf8")).milliseconds];
    const shown = await page.locator("[data-headline] strong").allTextContents();
    expect(shown.map((text) => Number(/in ([\d,.]+)\sms/.exec(text)[1].replace(",", "")))).toEqual(
      recorded.map((milliseconds) => Number(milliseconds.toPrecision(2))),
    );
  });
});

describe("the cone and its polar", () => {
  it("follow the mouse, down to a line and up to the whole plane", async () => {
    const { page, figure, handle, press, reading } = await openFigure(routes.polar);
    await dragByMouse(page, await route(handle("Edge e₁"), [-1, 3]));
    await reading("K°").toBe("90° wide");
    await dragByMouse(page, await route(handle("Edge e₁"), [-3, -1]));
    await reading("K°").toBe("a line");
    await dragByMouse(page, await route(handle("Edge e₁"), [-1, -3]));
    await press("Add an edge");
    await reading("K").toBe("the whole plane");
    expect(await figure.locator("svg").innerHTML()).not.toContain("NaN");
  });
});

describe("the Moreau decomposition", () => {
  it("follows a finger on a phone, and the page holds still", async () => {
    const { page, handle, reading } = await openFigure(routes.moreau, phone);
    const path = await route(handle("Point y"), [-1, 3]);
    const scrolled = await page.evaluate(() => scrollY);
    await dragByFinger(page, path);
    await reading("v̂").toBe("(1, 2)");
    await reading("v̂°").toBe("(−2, 1)");
    expect(await page.evaluate(() => scrollY)).toBe(scrolled);
  });

  it("follows the arrow keys from one sector into the next", async () => {
    const { handle, reading } = await openFigure(routes.sectors);
    await reading("sector").toBe("that of edge e₁");
    await reading("v̂").toBe("(2, 2)");
    for (const key of ["Left", "Left", "Left", "Left", "Down", "Down"])
      await handle("Point y").press(`Shift+Arrow${key}`);
    await reading("y").toBe("(−1, −1)");
    await reading("sector").toBe("K°");
    await reading("v̂").toBe("(0, 0)");
  });
});

describe("the stepper", () => {
  it("steps and plays on a cone that the reader shaped", async () => {
    const { page, figure, handle, press, reading } = await openFigure(routes.stepper);
    const reach = Number(await handle("Point y").getAttribute("aria-valuemax"));
    await dragByMouse(page, await route(handle("Row a₁"), [2, 0], reach));
    await dragByMouse(page, await route(handle("Row a₂"), [0, 2], reach));
    await dragByMouse(page, await route(handle("Point y"), [1, 1], reach));
    await press("To start");
    await reading("v").toBe("(1, 1)");
    await press("Step");
    await reading("v").toBe("(0, 1)");
    await reading("active").toBe("a₁");

    await figure.getByLabel("Algorithm").selectOption({ label: "Meyer" });
    await press("To start");
    await reading("v").toBe("(1, 1)");
    await press("Play");
    await reading("v").toBe("(0, 0)");
    await reading("run").toBe("arrives at step 2");
  });

  it("moves to a curve for an algorithm that needs one, and pools what a finger drags", async () => {
    const { page, figure, handle, reading } = await openFigure(routes.stepper, phone);
    await figure.getByLabel("Algorithm").selectOption({ label: "PAVA" });
    await reading("active").toBe("a₂, a₄, a₆, a₇, a₈");
    const [from] = await route(handle("Point 1"), [0, 0]);
    await dragByFinger(page, [from, { x: from.x, y: (await centreOf(handle("Point 2"))).y - 20 }]);
    await reading("active").toBe("6 rows");
    await figure.getByRole("slider", { name: "Step" }).press("Home");
    await reading("active").toBe("none");
    expect(await overflow(page)).toBe(0);
  });

  it("keeps its controls inside the figure", async () => {
    const { figure } = await openFigure(routes.stepper);
    expect(await figure.evaluate(({ scrollWidth, clientWidth }) => scrollWidth - clientWidth)).toBe(0);
  });
});

describe("the race", () => {
  it("runs in a worker, which Stop ends, and then runs to a finish", async () => {
    const { page, figure, press } = await openFigure(routes.race);
    const status = expect.poll(() => figure.getByRole("status").textContent(), { timeout: 120_000 });
    await figure.getByLabel("Time each").selectOption({ label: "10 s" });
    await figure.getByLabel("Size n").selectOption({ label: "1000" });
    expect(page.workers()).toHaveLength(0);
    await press("Race");
    await expect.poll(() => page.workers().length).toBe(1);
    await press("Stop");
    await status.toMatch(/^Stopped/);
    await expect.poll(() => page.workers().length).toBe(0);

    await figure.getByLabel("Size n").selectOption({ label: "20" });
    await figure.getByLabel("Hildreth").uncheck();
    await press("Race");
    await status.toBe("5 of 5 arrived on S3, n = 20, σ = 0.1.");
    expect(await figure.locator("tbody tr").count()).toBe(5);
    await figure.locator("[data-plot]").scrollIntoViewIfNeeded();
    await expect.poll(() => figure.locator(".scatterlayer .trace").count()).toBe(5);
  });
});
