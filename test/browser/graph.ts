// What a person sees of a plotly figure, and does to it.
import type { Locator } from "playwright-core";

/** The size at which the figure shows, once every element round it that cuts off its overflow has done so. */
export const visibleSize = (graph: Locator) =>
  graph.evaluate((element) => {
    const drawing = element.querySelector(".main-svg");
    if (!drawing?.checkVisibility()) return { width: 0, height: 0, spare: NaN };
    const whole = drawing.getBoundingClientRect();
    let { left, right, top, bottom } = whole;
    for (let around = drawing.parentElement; around !== document.body; around = around.parentElement) {
      const box = around.getBoundingClientRect();
      if (getComputedStyle(around).overflow !== "visible" || around === element) {
        [left, right] = [Math.max(left, box.left), Math.min(right, box.right)];
        [top, bottom] = [Math.max(top, box.top), Math.min(bottom, box.bottom)];
      }
    }
    const [width, height, spare] = [right - left, bottom - top, element.clientWidth - whole.width];
    // Adding 0 turns -0 into 0.
    return { width: Math.round(width), height: Math.round(height), spare: Math.round(spare) + 0 };
  });

/** The labels along an axis, in order. */
export const ticks = (graph: Locator, letter: "x" | "y") =>
  graph.locator(`.${letter}tick text`).allTextContents();

export const sliderLabel = (graph: Locator) => graph.locator(".slider-label").first().textContent();

async function pointIn(part: Locator, across: number, down: number): Promise<[number, number]> {
  await part.scrollIntoViewIfNeeded();
  const { x, y, width, height } = await part.boundingBox();
  return [x + across * width, y + down * height];
}

/** Clicks the slider's rail, this share of the way along. */
export async function slide(graph: Locator, share: number) {
  await graph.page().mouse.click(...(await pointIn(graph.locator(".slider-rail-touch-rect"), share, 0.5)));
}

export async function clickLegend(graph: Locator, entry: number) {
  await graph.page().mouse.click(...(await pointIn(graph.locator(".legendtoggle").nth(entry), 0.5, 0.5)));
}

/** Drags a box over the middle of the first pair of axes. */
export async function zoom(graph: Locator) {
  const { mouse } = graph.page();
  const area = graph.locator(".nsewdrag").first();
  const [from, to] = [await pointIn(area, 0.3, 0.2), await pointIn(area, 0.6, 0.8)];
  await mouse.move(...from);
  await mouse.down();
  await mouse.move(...to, { steps: 3 });
  await mouse.up();
}
