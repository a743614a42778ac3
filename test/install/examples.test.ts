import { inRoot } from "@cone-regression/workbench/bootstrap/paths.js";
import { filesUnder, readText } from "@cone-regression/workbench/files.ts";
import { codeBlocks } from "@cone-regression/workbench/notebook/markdown.ts";
import { courseFiles, readNotebook } from "@cone-regression/workbench/notebook/notebook.ts";
import { libraries, libraryNames, sourceFiles } from "@cone-regression/workbench/setup/libraries.ts";
import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { type Example, faultsOfExamples } from "./examples.ts";
import { projectWithPackages, sharedTarball } from "./packed-project.ts";
import { Project } from "./project.ts";

const blocksIn = (file: string, markdown: string) =>
  codeBlocks(markdown).map(({ code, line }) => ({ file, line, code }));
const nameOf = ({ file, line }: Example) => `${file}:${line}`;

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

function testExamples(examples: Example[], makeProject: () => Promise<Project>) {
  let faults: string[][];
  beforeAll(async () => {
    const project = await makeProject();
    faults = await faultsOfExamples(project, examples).finally(() => project.remove());
  });
  test.each(examples.map((example, index) => [nameOf(example), index] as const))(
    "%s compiles, runs and prints what its comments say",
    (_, index) => expect(faults[index].join("\n")).toBe(""),
  );
}

const inLessons = courseFiles().flatMap(projectExamples);
const inPages = pages.flatMap((file) => blocksIn(file, readText(inRoot(file))));
const inComments = sources.flatMap((file) => blocksIn(file, docComments(readText(inRoot(file)))));

describe('"Use it in your project", with only the packed solver installed', () => {
  test.each(courseFiles())("%s has such an example, which imports only the solver", (file) => {
    const imports = projectExamples(file).flatMap(({ code }) => code.match(/(?<=\bfrom ")[^"]+/g) ?? []);
    expect(new Set(imports)).toEqual(new Set(["cone-regression"]));
  });
  testExamples(inLessons, projectWithSolver);
});

describe("the README, the manual and the doc comments, with the packed libraries installed", () => {
  test("every @example is a block that this test finds", () => {
    const tags = sources.flatMap((file) =>
      readText(inRoot(file))
        .split("\n")
        .flatMap((line, index) => (/\* @example/.test(line) ? `${file}:${index + 2}` : [])),
    );
    expect(tags).not.toEqual([]);
    expect(tags.filter((tag) => !inComments.map(nameOf).includes(tag))).toEqual([]);
  });
  testExamples([...inPages, ...inComments], projectWithPackages);
});

test("no value is stated where nothing compares it, as in a fragment or a lesson's own cells", () => {
  const texts = [
    ...pages.map((file) => [file, readText(inRoot(file))]),
    ...sources.map((file) => [file, docComments(readText(inRoot(file)))]),
    ...courseFiles().flatMap((file) => readNotebook(file).cells.map(({ source }) => [file, source])),
  ];
  const examples = [...inLessons, ...inPages, ...inComments];
  const uncompared = texts.flatMap(([file, text]) =>
    (text.match(/^[^`\n]*\bconsole\.\w+\(.*; \/\/.*/gm) ?? [])
      .filter(
        (line) => !examples.some((example) => example.file === file && example.code.includes(line.trim())),
      )
      .map((line) => `${file}: ${line}`),
  );
  expect(uncompared).toEqual([]);
});

test("each kind of fault is found in the example that has it, and in no other", async () => {
  const cases: [string, RegExp][] = [
    ["console.log(4.25); // 4.5", /^page\.md:1: the comment says «4\.5», but the call prints 4\.25\.$/],
    ['throw new RangeError("too far");', /RangeError: too far/],
    ["console.log(\n  Float64Array.of(1, 2),\n  { rows: [0] },\n); // 1, 2 and { rows: [0] }", /^$/],
    ["console.log(\n  1,\n); /* 2 */", /page\.md:33: .* prints 1\./],
    ["for (const n of [1, 2]) console.log(n); // 1, then 3", /prints 1, 2\./],
    ["if (Math.PI < 3) console.log(1); // 1", /prints nothing/],
    ['console.log("stalled"); // optimal', /prints "stalled"\. A comment there lists the values/],
    ["console.log(1);\n// => 2", /«=> 2» looks like a value/],
    ["Math.sqrt(4); // 3", /«3» looks like a value/],
    ['// Two is text here.\nconsole.log("// 2");', /^$/],
    ["const text: string = 1;", /not assignable/],
  ];
  const project = new Project();
  onTestFinished(() => project.remove());
  const examples = cases.map(([code], index) => ({ file: "page.md", line: 10 * index, code }));
  expect((await faultsOfExamples(project, examples)).map((faults) => faults.join("\n"))).toEqual(
    cases.map(([, fault]) => expect.stringMatching(fault)),
  );
});
