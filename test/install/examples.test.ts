import { inRoot } from "@cone-regression/workbench/bootstrap/paths.js";
import { filesUnder, readText } from "@cone-regression/workbench/files.ts";
import { codeBlocks } from "@cone-regression/workbench/notebook/markdown.ts";
import { courseFiles, readNotebook } from "@cone-regression/workbench/notebook/notebook.ts";
import { libraries, libraryNames, sourceFiles } from "@cone-regression/workbench/setup/libraries.ts";
import { beforeAll, describe, expect, test } from "vitest";
import { projectWithPackages, sharedTarball } from "./packed-project.ts";
import { Project } from "./project.ts";

const blocksIn = (file: string, markdown: string) =>
  codeBlocks(markdown).map(({ code, line }) => ({ name: `${file}:${line}`, code }));

function projectExamples(file: string) {
  const prose = readNotebook(file).cells.map(({ type, source }) => (type === "markdown" ? source : ""));
  return blocksIn(file, prose.join("\n\n").split(/^#+ Use it in your project$/m)[1] ?? "");
}

/** A source file with nothing left but its doc comments' text, on the same lines. */
const docComments = (source: string) =>
  source.replace(/(\/\*\*[^]*?\*\/)|[^\n]/g, (_, comment = "") =>
    comment.replace(/^\/\*\*|\*\/$|^ *\* ?/gm, ""),
  );

const pages = [
  ...filesUnder(inRoot("."), /^(packages\/[^/]+\/)?README\.md$/),
  ...filesUnder(inRoot("docs-site/docs"), /\.mdx?$/).map((file) => `docs-site/docs/${file}`),
];
const sources = libraryNames.flatMap((name) =>
  sourceFiles(name).map((file) => `${libraries[name]}/src/${file}`),
);

async function projectWithSolver() {
  const project = new Project();
  await project.npm("install", await sharedTarball("cone-regression"));
  return project;
}

function testExamples(examples: { name: string; code: string }[], makeProject: () => Promise<Project>) {
  let compiled: ReturnType<Project["compile"]>;
  beforeAll(async () => {
    const project = await makeProject();
    compiled = project.compile(examples.map(({ code }) => code));
    return () => project.remove();
  });
  test.each(examples.map(({ name }, index) => [name, index] as const))(
    "%s compiles and runs",
    async (_, index) => {
      expect(compiled[index].errors).toEqual([]);
      await compiled[index].run();
    },
  );
}

describe('"Use it in your project", with only the packed solver installed', () => {
  test.each(courseFiles())("%s has such an example, which imports only the solver", (file) => {
    const imports = projectExamples(file).flatMap(({ code }) => code.match(/(?<=\bfrom ")[^"]+/g) ?? []);
    expect(new Set(imports)).toEqual(new Set(["cone-regression"]));
  });
  testExamples(courseFiles().flatMap(projectExamples), projectWithSolver);
});

describe("the README, the manual and the doc comments, with the packed libraries installed", () => {
  const inPages = pages.flatMap((file) => blocksIn(file, readText(inRoot(file))));
  const inComments = sources.flatMap((file) => blocksIn(file, docComments(readText(inRoot(file)))));

  test("every @example is a block that this test finds", () => {
    const tags = sources.flatMap((file) =>
      readText(inRoot(file))
        .split("\n")
        .flatMap((line, index) => (/\* @example/.test(line) ? `${file}:${index + 2}` : [])),
    );
    expect(tags).not.toEqual([]);
    expect(tags.filter((tag) => !inComments.some(({ name }) => name === tag))).toEqual([]);
  });
  testExamples([...inPages, ...inComments], projectWithPackages);
});
