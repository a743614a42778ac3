// What a reader does to the cells of a page.
import { readFileSync } from "node:fs";
import type { Locator, Page } from "playwright-core";
import { expect } from "vitest";

export const cellOf = (page: Page, index: number) => page.locator("[data-cell]").nth(index);
export const answerOf = (page: Page, index: number) => page.locator("[data-role=answer]").nth(index);
export const barOf = (page: Page) => page.getByRole("group", { name: "This notebook" });

export const button = (place: Locator, name: string) => place.getByRole("button", { name, exact: true });
export const press = (place: Locator, name: string) => button(place, name).click();

export const reaches = (cell: Locator, status: string | RegExp) =>
  expect.poll(() => cell.getAttribute("data-cell"), { interval: 20 }).toMatch(status);

export const printed = async (cell: Locator) =>
  (await cell.locator(":scope > pre:not([role=alert])").allInnerTexts()).join("").trimEnd();

export const failureOf = async (cell: Locator) =>
  (await cell.locator(":scope > [role=alert]").allInnerTexts())[0];

/** The code that can be seen, in the listing or the editor. */
export const codeOf = async (cell: Locator) =>
  (await cell.locator(".token-line:visible, .cm-line:visible").allTextContents()).join("\n");

export async function rewrite(cell: Locator, source: string) {
  if (await button(cell, "Show code").count()) await press(cell, "Show code");
  if ((await cell.getByRole("textbox").count()) === 0) await press(cell, "Edit");
  await cell.getByRole("textbox").focus();
  await cell.page().keyboard.press("ControlOrMeta+a");
  await cell.page().keyboard.insertText(source);
}

export async function runAs(cell: Locator, source: string, status: string | RegExp = "ran") {
  await rewrite(cell, source);
  await press(cell, "Run");
  await reaches(cell, status);
}

export const untilIdle = (page: Page) =>
  expect
    .poll(() => page.locator("[data-cell=running], [data-cell=queued]").count(), { interval: 20 })
    .toBe(0);

export async function reload(page: Page) {
  await page.reload();
  await page.waitForSelector("html[data-has-hydrated=true]");
}

export async function download(page: Page, extension: string) {
  const link = page.getByRole("link", { name: `Download ${extension}` });
  const [file] = await Promise.all([page.waitForEvent("download"), link.click()]);
  return { name: file.suggestedFilename(), text: readFileSync(await file.path(), "utf8") };
}
