import path from "node:path";
import { downloadPath } from "@cone-regression/publishing/downloads.ts";
import { readText, write } from "@cone-regression/workbench/files.ts";
import { courseFiles } from "@cone-regression/workbench/notebook/notebook.ts";
import { beforeAll, expect, test } from "vitest";
import { builtSite } from "../built-site.ts";
import { projectWithPackages } from "./packed-project.ts";

const downloadOf = (file: string) => readText(path.join(builtSite, `${downloadPath(file)}.ts`));
const alsoNamed = (text: string) => /^\/\/ npm install .*\.tgz (.*)/m.exec(text)[1].split(" ");
const imported = (text: string) => [...text.matchAll(/^(?!\/\/).*\bfrom "(.*)";$/gm)].map(([, name]) => name);

let project;
beforeAll(async () => {
  project = await projectWithPackages();
  await project.npm("install", ...new Set(courseFiles().map(downloadOf).flatMap(alsoNamed)));
  return () => project.remove();
});

test.concurrent.for(courseFiles())("%s, downloaded, runs with what it says to install", async (file) => {
  const text = downloadOf(file);
  const others = imported(text).filter((name) => !name.includes("cone-regression"));
  expect(alsoNamed(text).sort()).toEqual([...others, "tsx"].sort());

  const name = path.basename(file, ".ipynb");
  write(path.join(project.folder, `${name}.ts`), text);
  expect(await project.node("--import=tsx", `${name}.ts`)).toMatch(/\.html\n[^]*✓/);
});
