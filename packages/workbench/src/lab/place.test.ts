import { homedir } from "node:os";
import path from "node:path";
import { expect, test } from "vitest";
import { write } from "../files.ts";
import { scratchFolder } from "../testing/scratch.ts";
import { readArguments, startsNoServer } from "./arguments.ts";
import { checkTarget, choosePlace, within } from "./place.ts";

/** The folder served and the first thing opened, for arguments typed at the top of a checkout. */
function opens(...args: string[]): string[] {
  const top = scratchFolder();
  const folders = { checkout: path.join(top, "clone"), copy: path.join(top, "clone/my-course") };
  for (const course of Object.values(folders)) {
    for (const file of ["quickstart.ipynb", "part/a.ipynb"]) write(path.join(course, "notebooks", file), "");
  }
  for (const file of ["my work/b.ipynb", "clone/notebooks/late.ipynb"]) write(path.join(top, file), "");
  const request = readArguments(args, folders.checkout);
  checkTarget(request, folders);
  const { folder, first } = choosePlace(request, folders);
  return [String(within(top, folder)), first];
}

test.each([
  [[], "clone/my-course", "notebooks/quickstart.ipynb"],
  [["--no-browser", "--port", "8899"], "clone/my-course", "notebooks/quickstart.ipynb"],
  [["my-course"], "clone/my-course", ""],
  [["notebooks/part/a.ipynb"], "clone/my-course", "notebooks/part/a.ipynb"],
  [["my-course/notebooks/part/"], "clone/my-course", "notebooks/part"],
  [["--notebook-dir=notebooks"], "clone/my-course", "notebooks"],
  [["--preferred-dir", "notebooks/part"], "clone/my-course", "notebooks/part"],
  [["notebooks/late.ipynb"], "clone/notebooks", "late.ipynb"],
  [["."], "clone", ""],
  [["--no-browser", "../my work"], "my work", ""],
  [["../my work/b.ipynb"], "my work", "b.ipynb"],
  [["--notebook-dir", "../my work"], "my work", ""],
  [["--ServerApp.root_dir=../my work"], "my work", ""],
  [["--edit-course"], "clone", "notebooks/quickstart.ipynb"],
  [["--edit-course", "notebooks/part/a.ipynb"], "clone", "notebooks/part/a.ipynb"],
])("npm start -- %j serves %s and opens '%s'", (args, folder, first) => {
  expect(opens(...args)).toEqual([folder, first]);
});

test.each([
  [["nowhere"], /There is no folder or file .*clone.nowhere\./],
  [["../my", "work"], /Name one folder, not "\.\.\/my" and "work"\. Put quotes/],
  [["--notebook-dir"], /Give a folder after --notebook-dir/],
  [["--notebook-dir", "--no-browser"], /Give a folder after --notebook-dir/],
  [["--edit-course", "../my work"], /my work is not part of it/],
])("npm start -- %j is refused with its cause", (args, message) => {
  expect(() => opens(...args)).toThrow(message);
});

test("JupyterLab's options reach it as they were typed", () => {
  const options = ["--port", "8899", "--ip=127.0.0.1", "--IdentityProvider.token", "a=b", "-y"];
  expect(readArguments([...options, "~/work"], "/")).toEqual({
    target: path.join(homedir(), "work"),
    editCourse: false,
    forJupyter: options,
  });
});

test("JupyterLab's own commands start no server, unless a folder has that name", () => {
  const folder = scratchFolder();
  write(path.join(folder, "build/a.ipynb"), "");
  const typed = [["--version"], ["work", "--help"], ["workspaces", "list"], ["build"], ["work"], []];
  expect(typed.map((args) => startsNoServer(args, folder))).toEqual([true, true, true, false, false, false]);
});
