import { existsSync, readdirSync } from "node:fs";
import path from "node:path";
import { installCommands, newProjectCommands } from "@cone-regression/publishing/install-commands.ts";
import { inRoot } from "@cone-regression/workbench/bootstrap/paths.js";
import { pack } from "@cone-regression/workbench/commands/pack.ts";
import { filesUnder, readJson, readText, write } from "@cone-regression/workbench/files.ts";
import { libraryNames } from "@cone-regression/workbench/setup/libraries.ts";
import { expect, onTestFinished, test } from "vitest";
import { installationLog, projectWithPackages, sharedTarball } from "./packed-project.ts";
import { Project } from "./project.ts";

/** Uses all three packages, and says whether the plots get the solver that the project does. */
const use = `
import { createRequire } from "node:module";
import { fit } from "cone-regression";
import * as data from "@cone-regression/data";
import * as plots from "@cone-regression/plots";

const solverFrom = (file = import.meta.url) => createRequire(file).resolve("cone-regression");
const plotsFile = createRequire(import.meta.url).resolve("@cone-regression/plots");
console.log(String(solverFrom(plotsFile) === solverFrom()));
console.log(fit([0, 1, 2], [1, 3, 2], { shape: "increasing" }).fitted.join(), typeof data.readTable, typeof plots.show);
`;

const printedByUse = "true\n1,2.5,2.5 function function\n";

/** The addresses in npm's log that name one of our packages. */
const lookUps = (log: string) => log.match(/https?:\/\/\S*cone-regression\S*/g) ?? [];

test.each(["README.md", "docs-site/docs/getting-started.md"])("%s gives the commands tested here", (file) => {
  for (const line of [...newProjectCommands, ...installCommands(undefined, [])])
    expect(readText(inRoot(file))).toContain(line);
});

test("under npm, the packages share one solver, their types compile, and only others' are fetched", async () => {
  const project = await projectWithPackages();
  onTestFinished(() => project.remove());
  const [program] = project.compile([use], { skipLibCheck: false });
  expect(program.errors).toEqual([]);
  expect(await program.run()).toBe(printedByUse);

  const log = await installationLog();
  expect(log).toMatch(/https?:\/\/\S*ml-matrix/);
  expect(lookUps(log)).toEqual([]);
  const printed = /^ +npm install (.*)$/m.exec(log)[1].match(/[\w-]+\.tgz/g);
  expect(printed.sort()).toEqual(filesUnder(project.folder, /\.tgz$/));

  for (const name of libraryNames) {
    const installed = path.join(project.folder, "node_modules", name);
    expect(readdirSync(installed)).toContain("LICENSE");
    expect(filesUnder(installed, /\.test\.|testing\//)).toEqual([]);
  }
  expect(existsSync(path.join(project.folder, "node_modules/@cone-regression/data/NOTICE.md"))).toBe(true);
});

test("under pnpm, they work alike, and each comes from its file", async () => {
  const project = new Project();
  onTestFinished(() => project.remove());
  await project.pnpm("add", ...(await Promise.all(libraryNames.map(sharedTarball))));
  write(path.join(project.folder, "use.js"), use);
  expect(await project.node("use.js")).toBe(printedByUse);
  const stored = readdirSync(path.join(project.folder, "node_modules/.pnpm"));
  expect(stored.filter((name) => /^@?cone-regression/.test(name))).toHaveLength(3);
});

test("npm does not look for the solver in the registry, even when the plots are installed without it", async () => {
  const project = new Project();
  onTestFinished(() => project.remove());
  const plots = await sharedTarball("@cone-regression/plots");
  expect(lookUps(await project.npm("install", plots, "--package-lock-only", "--loglevel=http"))).toEqual([]);
  const { packages } = readJson(path.join(project.folder, "package-lock.json"));
  expect(Object.keys(packages).filter((name) => name.includes("cone-regression"))).toEqual([
    "node_modules/@cone-regression/plots",
  ]);
});

test.each([
  [[], "Name one folder"],
  [["one", "two"], "Name one folder"],
  [["--out", "one"], "Unknown option --out"],
  [[inRoot("README.md")], "README.md: it is a file"],
])("npm run pack -- %j is refused", (args, message) => expect(pack(args)).rejects.toThrow(message));
