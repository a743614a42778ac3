import { routeOf } from "@cone-regression/publishing/routes.ts";
import { courseFiles } from "@cone-regression/workbench/notebook/notebook.ts";
import { expect, test } from "vitest";
import { hrefOf } from "../built-site.ts";
import { useSite } from "./harness.ts";

const site = useSite();

test("what people type leads first to the page on it", async () => {
  const { page } = await site.open("");
  const box = page
    .getByRole("textbox", { name: "Search" })
    .or(page.getByRole("combobox", { name: "Search" }));
  const searches = {
    isotonic: "course/algorithms/pava/",
    csv: "docs/reading-files/",
    "isotonic regression": "course/algorithms/pava/",
    fit: "docs/curves/",
    playground: "playground/",
    barrier: "docs/glossary/",
    KKT: "course/geometry/formulations/",
    Lagrange: "docs/glossary/",
    "quadratic program": "docs/linear-models/",
    Farkas: "course/geometry/polar-cones/",
    Hildreth: "course/algorithms/hildreth/",
    Meyer: "course/algorithms/meyer/",
    "Dykstra's algorithm": "course/algorithms/dykstra/",
  };
  const found = {};
  for (const words of Object.keys(searches)) {
    const before = page.url();
    await box.click();
    await box.fill(words);
    await page
      .getByRole("option")
      .first()
      .filter({ hasText: words.slice(0, 6) })
      .click();
    await page.waitForURL((url) => url.href !== before);
    found[words] = page
      .url()
      .slice(site.url.length)
      .replace(/[?#].*/, "");
  }
  expect(found).toEqual(searches);
});

test("the front page has a door to the playground", async () => {
  const { page } = await site.open("");
  await page.getByRole("navigation", { name: "Where to start" }).getByText("playground").click();
  await page.waitForURL(`${site.url}playground/`);
});

test("the gallery has every lesson, in order, each with a picture that is not blank", async () => {
  const { page } = await site.open("course/");
  const cards = await page.locator("[data-gallery] a").evaluateAll((links) =>
    Promise.all(
      links.map(async (link) => {
        const picture = link.querySelector("img");
        await picture.decode();
        const canvas = new OffscreenCanvas(160, 100).getContext("2d");
        canvas.drawImage(picture, 0, 0, 160, 100);
        const inked = canvas.getImageData(0, 0, 160, 100).data.filter((value, i) => i % 4 === 3 && value > 0);
        return [link.getAttribute("href"), inked.length > 100];
      }),
    ),
  );
  expect(cards).toEqual(courseFiles().map((file) => [hrefOf(routeOf(file)), true]));
});
