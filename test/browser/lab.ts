import { mkdirSync, mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { toIpynb } from "@cone-regression/notebook/cells/ipynb.ts";
import { write } from "@cone-regression/workbench/files.ts";
import type { BrowserContextOptions, Locator, Page } from "playwright-core";
import { afterAll, beforeAll, expect } from "vitest";
import { useBrowser } from "./harness.ts";
import { npmStart } from "./npm-start.ts";

/** A code cell's source, or any cell with its metadata. */
export type DraftCell = string | { type?: "code" | "markdown"; source: string; metadata?: object };

/** What a person does with the notebook in the front tab. Cells count from 0, Markdown cells included. */
export function notebookIn(page: Page) {
  const panel = page.locator(".jp-NotebookPanel:not(.lm-mod-hidden)");
  const scroller = panel.locator(".jp-WindowedPanel-outer");
  const at = (index: number) => panel.locator(`.jp-Cell[data-windowed-list-index="${index}"]`);
  const idle = () => page.getByText("TypeScript | Idle").waitFor();

  /** Scrolls a cell into view. Under windowing, one that is out of view may be empty or absent. */
  async function cell(index: number): Promise<Locator> {
    await expect
      .poll(async () => {
        if (await at(index).isVisible()) return true;
        await scroller.evaluate((outer, wanted) => {
          const first = [...outer.querySelectorAll(".jp-Cell")].find((shown) => shown.clientHeight > 0);
          const direction = wanted < Number(first?.dataset.windowedListIndex) ? -1 : 1;
          outer.scrollBy(0, direction * outer.clientHeight);
        }, index);
        return false;
      })
      .toBe(true);
    await at(index).scrollIntoViewIfNeeded();
    return at(index);
  }

  /** Puts the cursor at the end of a code cell, first replacing its text if `source` is given. */
  async function edit(index: number, source?: string): Promise<void> {
    await (await cell(index)).locator(".cm-content").first().click();
    if (source === undefined) return page.keyboard.press("ControlOrMeta+End");
    await page.keyboard.press("ControlOrMeta+a");
    await (source ? page.keyboard.insertText(source) : page.keyboard.press("Delete"));
  }

  const prompt = (index: number) => at(index).locator(".jp-InputArea-prompt").first().textContent();

  /** The text that shows under a cell. */
  async function output(index: number): Promise<string> {
    const outputs = (await cell(index)).locator(".jp-OutputArea-output");
    if ((await outputs.count()) > 0) await outputs.last().scrollIntoViewIfNeeded();
    return (await outputs.allInnerTexts()).join("\n").trim();
  }

  /** Presses Shift+Enter in a code cell, and does not wait for it. */
  async function begin(index: number, source?: string): Promise<void> {
    await edit(index, source);
    await page.keyboard.press("Shift+Enter");
  }

  /** Runs a code cell with Shift+Enter, and gives its output once it has ended. */
  async function run(index: number, source?: string): Promise<string> {
    await cell(index);
    const before = await prompt(index);
    await begin(index, source);
    await cell(index);
    await expect.poll(() => prompt(index)).toSatisfy((now) => now !== before && /\d/.test(now));
    await idle();
    return output(index);
  }

  /** Chooses from the menu bar, as in `menu("Settings", "Theme", "JupyterLab Dark")`. */
  async function menu(title: string, ...items: string[]): Promise<void> {
    await page.locator(".lm-MenuBar-itemLabel").getByText(title, { exact: true }).click();
    for (const item of items) {
      await page.locator(".lm-Menu-itemLabel").getByText(item, { exact: true }).last().click();
    }
  }

  /** Runs every cell from the menu, and waits until none is running or queued. */
  async function runAll(): Promise<void> {
    const prompts = () => panel.locator(".jp-CodeCell .jp-InputArea-prompt").allTextContents();
    const before = String(await prompts());
    await menu("Run", "Run All Cells");
    await expect
      .poll(async () => String(await prompts()), { timeout: 240_000 })
      .toSatisfy((now) => now !== before && /\d/.test(now) && !now.includes("*"));
    await idle();
  }

  /** Saves with Ctrl+S, and waits until the file is written. */
  async function save(): Promise<void> {
    const saved = page.waitForResponse(
      (reply) => reply.request().method() === "PUT" && reply.url().includes("/api/contents/"),
    );
    await page.keyboard.press("ControlOrMeta+s");
    await saved;
  }

  return { page, panel, idle, cell, edit, begin, run, runAll, output, menu, save };
}

/**
 * Gives a test file the real `npm start`, with the settings that users get and none of the developer's own.
 * `folder` is what the user names, from an empty temporary folder, and is made if it is missing.
 * With `null` the user names none, and gets a new copy of the course.
 * A test fails if its page logs an error, as in `useBrowser`.
 */
export function useLab({ folder = "work", args = [] }: { folder?: string | null; args?: string[] } = {}) {
  const newPage = useBrowser();
  const scratch = realpathSync(mkdtempSync(path.join(tmpdir(), "cone-regression-lab-")));
  let server: ReturnType<typeof npmStart>;
  let written = 0;

  const lab = {
    /** The top of JupyterLab's file browser. */
    folder: path.resolve(scratch, folder ?? "my-course"),
    /** Holds the home folder, settings and tabs of this JupyterLab. */
    scratch,
    /** The address that was printed, with its token. */
    url: new URL("http://127.0.0.1"),
    printed: () => server.printed(),

    /** Writes a notebook into the folder, and gives its name. */
    write(cells: DraftCell[], file = `notebook-${++written}.ipynb`): string {
      const drafts = cells.map((cell) => (typeof cell === "string" ? { source: cell } : cell));
      const whole = drafts.map((cell, index) => ({ id: `c${index}`, type: "code", metadata: {}, ...cell }));
      write(path.join(lab.folder, file), toIpynb(whole));
      return file;
    },

    /** Opens the printed address, with the tabs that were open there before. `prepare` has the tab before it loads. */
    async visit(options?: BrowserContextOptions, prepare?: (page: Page) => Promise<unknown>) {
      const visit = await newPage(lab.url.href, options);
      await prepare?.(visit.page);
      await visit.page.goto(lab.url.href);
      return { ...visit, ...notebookIn(visit.page) };
    },

    /** Opens a notebook of the folder, or a new one of these cells, as the only tab, and waits for its kernel. */
    async open(notebook: string | DraftCell[], options?: BrowserContextOptions) {
      const file = typeof notebook === "string" ? notebook : lab.write(notebook);
      const visit = await newPage(lab.url.href, options);
      const route = `/lab/workspaces/test-${++written}/tree/${encodeURI(file)}${lab.url.search}`;
      await visit.page.goto(new URL(route, lab.url).href);
      const opened = { ...visit, ...notebookIn(visit.page), file };
      await opened.idle();
      await visit.page.locator("#jupyterlab-splash").waitFor({ state: "detached" });
      return opened;
    },
  };

  beforeAll(async () => {
    if (folder) mkdirSync(lab.folder, { recursive: true });
    server = npmStart([...(folder ? [folder] : []), "--no-browser", "--port=0", ...args], scratch);
    lab.url = await server.address();
  });
  afterAll(async () => {
    await server?.stop();
    rmSync(scratch, { recursive: true });
  });
  return lab;
}
