import { execFileSync } from "node:child_process";
import { existsSync, renameSync, rmSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { filesUnder, readText, write } from "../files.ts";
import { scratchFolder } from "../testing/scratch.ts";
import { updateCopy } from "./course-copy.ts";
import { news } from "./news.ts";

const one = "notebooks/one.ipynb";
const two = "notebooks/part/two.ipynb";
const page = "docs-site/docs/page.md";

const code = (source: string, rest = {}) => ({
  cell_type: "code",
  metadata: {},
  outputs: [],
  source,
  ...rest,
});
const lesson = (source: string, rest = {}) => JSON.stringify({ cells: [code(source, rest)] }, null, 1);

/** As JupyterLab saves a lesson that was run to its end. */
const run = (source: string) =>
  JSON.stringify({
    cells: [
      code("", { source: [source], outputs: [{ text: "42" }], metadata: { collapsed: true, tags: [] } }),
      code(""),
    ],
    metadata: { language_info: { version: "6" } },
  });

/** A published course, and a reader's clone of it. Its first commit, like the first release, knows of no copy. */
function course() {
  const scratch = scratchFolder();
  const [origin, checkout] = ["origin", "clone"].map((name) => path.join(scratch, name));
  const copy = path.join(checkout, "my-course");
  const gitIn = (cwd: string, ...args: string[]) =>
    execFileSync("git", ["-c", "user.name=A", "-c", "user.email=a@example.org", ...args], {
      cwd,
      encoding: "utf8",
      stdio: "pipe",
      env: { ...process.env, GIT_CONFIG_GLOBAL: path.join(scratch, "none") },
    });
  const change = (folder: string, files: Record<string, string | null>) => {
    for (const [file, text] of Object.entries(files)) {
      if (text === null) rmSync(path.join(folder, file));
      else write(path.join(folder, file), text);
    }
  };
  const commit = (files: Record<string, string | null>) => {
    change(origin, files);
    gitIn(origin, "add", "--all");
    gitIn(origin, "commit", "--message", "Edition");
  };
  gitIn(scratch, "init", origin);
  commit({
    [one]: lesson("one 1"),
    [two]: lesson("two 1"),
    [page]: "page 1",
    "notebooks/package.json": "{}",
    ".gitignore": "results/\nnode_modules/\n",
  });
  gitIn(scratch, "clone", origin, checkout);
  const git = (...args: string[]) => gitIn(checkout, ...args);
  const publish = (files = {}) =>
    commit({ ".gitignore": "results/\nnode_modules/\n/my-course/\n", ...files });
  const start = () => news(updateCopy({ checkout, copy })).join("\n");
  return {
    checkout,
    copy,
    git,
    publish,
    start,
    update: (files = {}) => (publish(files), git("pull"), start()),
    save: (files: Record<string, string | null>) => change(copy, files),
    saveInCheckout: (files: Record<string, string>) => change(checkout, files),
    read: (file: string) => readText(path.join(copy, file)),
    has: (file: string) => existsSync(path.join(copy, file)),
  };
}

function started() {
  const reader = course();
  reader.update();
  return reader;
}

test("the first start copies the lessons and the manual, and the second has nothing to say", () => {
  const reader = course();
  expect(reader.update()).toMatch(/^Made your own copy[^\n]*$/);
  expect(filesUnder(reader.copy)).toEqual([page, one, two, "package.json"]);
  expect(reader.start()).toBe("");
  expect(reader.git("status", "--short")).toBe("");
});

describe("an update", () => {
  test("replaces what the reader only read or ran, and keeps the outputs aside", () => {
    const reader = started();
    reader.save({ [one]: run("one 1") });
    expect(reader.start()).toBe("");
    expect(reader.read(one)).toBe(run("one 1"));

    const told = reader.update({ [one]: lesson("one 2"), [two]: lesson("two 2"), [page]: "page 2" });
    expect(told).toBe("Updated 2 lessons that you had not changed.");
    expect([one, two, page].map(reader.read)).toEqual([lesson("one 2"), lesson("two 2"), "page 2"]);
    expect(filesUnder(path.join(reader.copy, "earlier-runs"))).toEqual([one]);
    expect(reader.read(`earlier-runs/${one}`)).toBe(run("one 1"));
  });

  test("brings a change that is only in the metadata", () => {
    const reader = started();
    const folded = lesson("one 1", { metadata: { jupyter: { source_hidden: true } } });
    reader.update({ [one]: folded });
    expect(reader.read(one)).toBe(folded);
  });

  test.each([
    ["an edited cell", run("mine")],
    ["a tag", lesson("one 1", { metadata: { tags: ["mine"] } })],
    ["a damaged file", "{ half a note"],
    ["a file that is no notebook", '{ "cells": [null] }'],
  ])("keeps %s, puts the new edition beside it, and says so once", (_, mine) => {
    const reader = started();
    reader.save({ [one]: mine });
    expect(reader.start()).toBe("");
    expect(reader.update({ [one]: lesson("one 2") })).toMatch(
      /^Kept notebooks\/one\.ipynb.*one\.new\.ipynb$/,
    );
    expect([one, "notebooks/one.new.ipynb"].map(reader.read)).toEqual([mine, lesson("one 2")]);
    reader.save({ "notebooks/one.new.ipynb": null });
    expect(reader.start()).toBe("");
    expect(reader.has("notebooks/one.new.ipynb")).toBe(false);
  });

  test("replaces the edition beside a lesson only while that one is unchanged too", () => {
    const reader = started();
    reader.save({ [one]: run("mine") });
    reader.update({ [one]: lesson("one 2") });
    reader.update({ [one]: lesson("one 3") });
    expect(reader.read("notebooks/one.new.ipynb")).toBe(lesson("one 3"));
    reader.save({ "notebooks/one.new.ipynb": run("mine too") });
    expect(reader.update({ [one]: lesson("one 4") })).toContain("one.new-2.ipynb");
    expect([one, "notebooks/one.new.ipynb", "notebooks/one.new-2.ipynb"].map(reader.read)).toEqual([
      run("mine"),
      run("mine too"),
      lesson("one 4"),
    ]);
  });

  test.each([
    ["renames their own", (file: string) => renameSync(file, `${file}.mine`)],
    ["undoes their change", (file: string) => write(file, run("one 1"))],
  ])("gives the new edition its usual name when the reader %s", (_, act) => {
    const reader = started();
    reader.save({ [one]: run("mine") });
    reader.update({ [one]: lesson("one 2") });
    act(path.join(reader.copy, one));
    reader.start();
    expect(reader.read(one)).toBe(lesson("one 2"));
    expect(reader.has("notebooks/one.new.ipynb")).toBe(false);
  });

  test("removes a withdrawn lesson unless it was changed, and leaves the reader's own files", () => {
    const reader = started();
    reader.save({ [two]: run("mine"), "notebooks/data.csv": "mine" });
    reader.update({ [one]: null, [two]: null, "notebooks/data.csv": "theirs" });
    expect(reader.has(one)).toBe(false);
    expect([two, "notebooks/data.csv", "notebooks/data.new.csv"].map(reader.read)).toEqual([
      run("mine"),
      "mine",
      "theirs",
    ]);
  });

  test.each([null, "{", '{ "version": 1, "files": { "a": 1 } }'])(
    "loses nothing if its ledger is %s",
    (text) => {
      const reader = started();
      reader.save({ [one]: run("mine"), ".editions.json": text });
      reader.update({ [one]: lesson("one 2") });
      expect([one, "notebooks/one.new.ipynb"].map(reader.read)).toEqual([run("mine"), lesson("one 2")]);
    },
  );

  test("leaves out what an author has not committed", () => {
    const reader = started();
    reader.saveInCheckout({ [one]: lesson("draft"), "notebooks/draft.ipynb": lesson("draft") });
    expect(reader.start()).toBe("");
    expect([reader.read(one), reader.has("notebooks/draft.ipynb")]).toEqual([lesson("one 1"), false]);
  });

  test("works in a download that has no git history", () => {
    const reader = course();
    rmSync(path.join(reader.checkout, ".git"), { recursive: true });
    reader.start();
    reader.save({ [one]: run("mine") });
    reader.saveInCheckout({ [one]: lesson("one 2"), [two]: lesson("two 2") });
    reader.start();
    expect([one, two].map(reader.read)).toEqual([run("mine"), lesson("two 2")]);
  });

  test("names the folder that it cannot write", () => {
    const reader = course();
    write(reader.copy, "a file");
    expect(reader.start).toThrow(/Your copy of the course in .*my-course cannot be updated/);
  });
});

describe("work saved in notebooks/ under the first release", () => {
  const own = { "notebooks/mine é.ipynb": run("my own"), "notebooks/part/results/fit.csv": "1,2" };
  const work = { [one]: run("mine"), [two]: run("two 1"), ...own };
  const secondEdition = { [one]: lesson("one 2"), [two]: lesson("two 2") };

  test.each([
    ["git stash", ["stash"], false],
    ["git stash -- notebooks", ["stash", "--", "notebooks"], false],
    ["git stash -u", ["stash", "-u"], false],
    ["a stash that will not pop", ["stash"], true],
  ])("comes through %s and the pull that it had blocked", (_, stash, pops) => {
    const reader = course();
    reader.saveInCheckout({ ...work, "notebooks/node_modules/a/index.js": "" });
    reader.publish(secondEdition);
    expect(() => reader.git("pull")).toThrow(/stash them/);
    reader.git(...stash);
    reader.git("pull");
    if (pops) expect(() => reader.git("stash", "pop")).toThrow();

    expect(reader.start()).toMatch(/from git's stash[^]*Kept notebooks\/one\.ipynb/);
    const expected = {
      ...own,
      [one]: run("mine"),
      "notebooks/one.new.ipynb": lesson("one 2"),
      [two]: lesson("two 2"),
      [`earlier-runs/${two}`]: run("two 1"),
    };
    for (const [file, text] of Object.entries(expected)) expect(reader.read(file), file).toBe(text);
    expect(reader.has("notebooks/node_modules")).toBe(false);
    expect(reader.git("stash", "list")).not.toBe("");
  });

  test("is copied when it blocked nothing, and stays when the checkout is tidied", () => {
    const reader = course();
    reader.saveInCheckout(work);
    const told = reader.update();
    expect(told).toMatch(/4 files of yours from notebooks\/[^]*git stash/);
    expect(told).not.toContain("Kept");
    expect(readText(path.join(reader.checkout, one))).toBe(run("mine"));

    reader.git("stash", "-u");
    reader.update({ [one]: lesson("one 2") });
    for (const [file, text] of Object.entries(work)) expect(reader.read(file), file).toBe(text);
  });

  test("is not confused with an author's later stash", () => {
    const reader = course();
    reader.publish();
    reader.git("pull");
    reader.saveInCheckout({ [one]: lesson("draft") });
    reader.git("stash");
    reader.start();
    expect(reader.read(one)).toBe(lesson("one 1"));
  });
});
