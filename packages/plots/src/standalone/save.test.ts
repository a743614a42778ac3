import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { afterAll, afterEach, describe, expect, it, vi } from "vitest";
import { captioned, mark, plot, render, saveFigure, show } from "../index.js";

const folder = mkdtempSync(path.join(tmpdir(), "cone-regression-save-"));
const figure = plot.chart([mark.points([1], [2])]);
mkdirSync(path.join(folder, "taken.html"));

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});
afterAll(() => rmSync(folder, { recursive: true }));

describe("saveFigure", () => {
  it.each([
    ["fit", "ends in .html"],
    ["fit.png", "press Download SVG or Download PNG"],
    ["missing/fit.html", "its folder does not exist"],
    ["taken.html", "a folder has that name"],
  ])("refuses %s, says why, and writes nothing", async (name, reason) => {
    await expect(saveFigure(figure, path.join(folder, name))).rejects.toThrow(reason);
    expect(readdirSync(folder)).toEqual(["taken.html"]);
  });

  it("refuses what is not a figure, or not a name", async () => {
    await expect(saveFigure(mark.points([1], [2]), "fit.html")).rejects.toThrow("needs a figure");
    await expect(saveFigure(figure, undefined)).rejects.toThrow("was given undefined");
  });

  it("replaces a file of the same name", async () => {
    const file = path.join(folder, "fit.html");
    for (const caption of ["The first.", "The second."]) await saveFigure(captioned(figure, caption), file);
    expect(readFileSync(file, "utf8").match(/<figcaption>.*?</g)).toEqual(["<figcaption>The second.<"]);
  });
});

describe("plain Node", () => {
  it("carries on past a figure that it has nowhere to write", () => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    for (const name of ["TMPDIR", "TEMP"]) vi.stubEnv(name, path.join(folder, "missing"));
    show(figure);
    expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining("could not be written"));
  });

  it("shows each figure as a page of its own, and prints the path and the caption", () => {
    const log = vi.spyOn(console, "log").mockImplementation(() => {});
    for (const name of ["TMPDIR", "TEMP"]) vi.stubEnv(name, folder);
    show(figure, "The finding.");
    show(figure);
    const [first, caption, second, ...more] = log.mock.calls.flat();
    expect([caption, more]).toEqual(["The finding.", []]);
    expect(readFileSync(first, "utf8")).toContain("<figcaption>The finding.");
    expect(readFileSync(second, "utf8")).not.toContain("<figcaption>");
  });

  it("is told what to use in place of render", async () => {
    await expect(render(figure, null)).rejects.toThrow("Use show or saveFigure");
  });
});
