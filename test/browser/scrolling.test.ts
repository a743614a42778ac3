// inspect.ts reads from the styles that a shadow is there, on every page. This checks that it can be seen.
import type { Locator } from "playwright-core";
import { expect, test } from "vitest";
import { phone, useSite } from "./harness.ts";

const site = useSite();

/** The sides of an element on which a screenshot is clearly lighter or darker than a little further in. */
async function shadedSides(element: Locator) {
  const picture = (await element.screenshot()).toString("base64");
  return element.page().evaluate(async (png) => {
    const image = await createImageBitmap(await (await fetch(`data:image/png;base64,${png}`)).blob());
    const canvas = new OffscreenCanvas(image.width, image.height).getContext("2d");
    canvas.drawImage(image, 0, 0);
    // A column's median is its background, whatever text crosses it.
    const shade = (x: number) => {
      const greens = canvas.getImageData(x, 0, 1, image.height).data.filter((_, index) => index % 4 === 1);
      return greens.sort()[image.height >> 1];
    };
    const inside = [20, 25, 30, 35, 40].map(shade).sort((a, b) => a - b)[2];
    const edges = Object.entries({ left: 2, right: image.width - 3 });
    return edges.filter(([, x]) => Math.abs(shade(x) - inside) > 40).map(([side]) => side);
  }, picture);
}

test.each(["light", "dark"] as const)(
  "in the %s theme, the side that has more is shaded",
  async (colorScheme) => {
    const { page } = await site.open("docs/algorithms/", { ...phone, colorScheme });
    await page.locator(".markdown").evaluate((manual) => {
      const box = (width: string) => `<div style="width: ${width}; height: 50px"></div>`;
      manual.insertAdjacentHTML(
        "beforeend",
        `<div id="barely" data-scrolls>${box("calc(100% + 6px)")}</div><div id="fits" data-scrolls>${box("100%")}</div>`,
      );
    });
    expect(await shadedSides(page.locator("#fits"))).toEqual([]);

    for (const selector of [".markdown table", ".theme-code-block pre", "#barely"]) {
      const element = page.locator(selector).first();
      await expect.poll(() => shadedSides(element), { message: selector }).toEqual(["right"]);
      await element.evaluate((box) => box.scrollTo(box.scrollWidth, 0));
      await expect.poll(() => shadedSides(element), { message: selector }).toEqual(["left"]);
    }

    await page.setViewportSize({ width: 990, height: 700 });
    await expect.poll(() => shadedSides(page.locator(".theme-code-block pre").first())).toEqual([]);
  },
);
