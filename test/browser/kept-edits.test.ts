import { readNotebook } from "@cone-regression/workbench/notebook/notebook.ts";
import { expect, test } from "vitest";
import { barOf, button, cellOf, codeOf, press, reaches, reload, rewrite } from "./cell-actions.ts";
import { useSite } from "./harness.ts";

const site = useSite();
const quickstart = "course/quickstart/";
const key = "cone-regression/edits/quickstart";
const cells = readNotebook("notebooks/quickstart.ipynb").cells.filter(({ type }) => type === "code");

const shows = (page, index, source) => expect.poll(() => codeOf(cellOf(page, index))).toBe(source);

test("edits survive links, reloads and a second tab, and are reset one by one, with undo", async () => {
  const { page } = await site.open(quickstart);
  await rewrite(cellOf(page, 1), "// first");
  await rewrite(cellOf(page, 2), "// folded");
  await page.locator(".pagination-nav__link--next").click();
  await page.waitForURL((url) => !url.pathname.includes("quickstart"));
  await page.goBack();
  await shows(page, 1, "// first");

  const other = await page.context().newPage();
  await other.goto(page.url());
  await shows(other, 2, "// folded");
  await rewrite(cellOf(other, 3), "// other tab");
  await shows(page, 3, "// other tab");
  await other.close();

  await reload(page);
  await reaches(cellOf(page, 1), "stale");
  await button(cellOf(page, 1), "Reset").dblclick();
  await shows(page, 1, cells[1].source);
  await shows(page, 2, "// folded");
  await press(cellOf(page, 1), "Undo reset");
  await shows(page, 1, "// first");

  await press(barOf(page), "Reset page");
  await shows(page, 3, cells[3].source);
  await press(barOf(page), "Undo reset");
  await reload(page);
  for (const [index, source] of ["// first", "// folded", "// other tab"].entries())
    await shows(page, index + 1, source);
});

test("edits stored as version 1 outlive an update of the lesson", async () => {
  const { page } = await site.open(quickstart);
  const stored = {
    [cells[1].id]: { source: "// of a cell that was rewritten", original: "const old = 1;" },
    moved: { source: "// of a cell with a new id", original: cells[3].source },
    gone: { source: "// <b>of a cell that is gone</b>", original: "const older = 1;" },
  };
  const text = JSON.stringify({ format: "cone-regression/edits", version: 1, cells: stored });
  await page.evaluate((entry) => localStorage.setItem(...entry), [key, text]);
  await reload(page);
  await shows(page, 1, "// of a cell that was rewritten");
  expect(await cellOf(page, 1).innerText()).toContain("has changed since you edited it");
  await shows(page, 3, "// of a cell with a new id");
  const stray = page.getByRole("group", { name: "An earlier edit" });
  expect(await codeOf(stray)).toBe("// <b>of a cell that is gone</b>");

  await press(stray, "Discard");
  expect(await stray.count()).toBe(0);
  await press(barOf(page), "Undo reset");
  await reload(page);
  await stray.waitFor();
});

test.each([
  ['{"format":"cone-regression/edits","version":2,"later":true}', "a newer version of this site"],
  ["{cut sho", "cannot be read"],
])("what is stored as %s is left alone, and the reader is told", async (text, reason) => {
  const { page } = await site.open(quickstart);
  await page.evaluate((entry) => localStorage.setItem(...entry), [key, text]);
  await reload(page);
  await rewrite(cellOf(page, 1), "// new");
  expect(await cellOf(page, 1).innerText()).toMatch(new RegExp(`// new[^]*${reason}.*Download the page`));
  expect(await page.evaluate((name) => localStorage.getItem(name), key)).toBe(text);
});
