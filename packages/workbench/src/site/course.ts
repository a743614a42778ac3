// Turns executed notebooks into the Markdown pages of the course.
import path from "node:path";
import { CommandError } from "../bootstrap/process.js";
import { digest } from "../bootstrap/stamp.js";
import type { Execution, KernelOutput } from "../notebook/execute.ts";
import type { Notebook } from "../notebook/notebook.ts";
import { toIpynb } from "@cone-regression/notebook/cells/ipynb.ts";
import { toPercent } from "@cone-regression/notebook/cells/percent.ts";
import {
  appended,
  type CodeCellData,
  type Output,
  outputsOfBundle,
} from "@cone-regression/notebook/outputs.ts";
import { courseId, routeOf } from "./routes.ts";

/** Generated files' contents, by their paths in docs-site/generated. */
export type Files = Map<string, string>;

function titleOf({ file, cells }: Notebook): string {
  const title = cells[0]?.type === "markdown" && /^# (.+)/.exec(cells[0].source)?.[1];
  if (!title)
    throw new CommandError(`${file} must start with a Markdown cell whose first line is "# Title".`);
  return title;
}

/** A block that the site replaces with a component. As one line of JSON, no text in it is read as markup. */
const component = (name: string, data: object): string =>
  `\`\`\`component:${name}\n${JSON.stringify(data)}\n\`\`\``;

const frontMatter = (fields: object): string => `---\n${JSON.stringify(fields)}\n---`;

function storeFigure(output: Output, files: Files): Output {
  if (output.type !== "plot" || "url" in output.figure) return output;
  const json = JSON.stringify(output.figure);
  const url = `figures/${digest(json).slice(0, 16)}.json`;
  files.set(`static/${url}`, json);
  const { height, meta } = output.figure.layout;
  return { type: "plot", figure: { url, height, narrowHeight: meta.narrowHeight, caption: meta.caption } };
}

function pageOutputs(outputs: KernelOutput[], files: Files): Output[] {
  return outputs
    .flatMap((output) =>
      output.output_type === "stream"
        ? { type: output.name, text: output.text }
        : output.output_type === "display_data"
          ? outputsOfBundle(output.data)
          : [],
    )
    .map((output) => storeFigure(output, files))
    .reduce(appended, []);
}

function addPage(notebook: Notebook, { outputs }: Execution, files: Files): void {
  const { file, cells } = notebook;
  const download = `downloads/${file.replace(/^notebooks\/|\.ipynb$/g, "")}`;
  files.set(`static/${download}.ipynb`, toIpynb(cells));
  files.set(`static/${download}.ts`, toPercent(cells));

  const title = titleOf(notebook);
  let index = 0;
  const blocks = cells.map(({ type, source, metadata }, position) => {
    if (position === 0)
      return source.replace(/.*/, (line) => `${line}\n\n${component("NotebookBar", { download })}\n`);
    if (type === "markdown") return source;
    const cell: CodeCellData = {
      index: index++,
      source,
      outputs: pageOutputs(outputs[position], files),
      ...metadata,
    };
    return component("CodeCell", cell);
  });
  // `source` tells the site what the page's relative links start from.
  const fields = { source: file, description: title };
  files.set(`course/${courseId(file)}.md`, `${[frontMatter(fields), ...blocks].join("\n\n")}\n`);
}

/** "notebooks/1-geometry/…" is in the part "Geometry". The quickstart is in none. */
function partOf({ file }: Notebook): string {
  const folder = path.posix.dirname(courseId(file));
  return folder === "." ? "" : folder[0].toUpperCase() + folder.slice(1).replaceAll("-", " ");
}

/** The question in bold with which a notebook opens, on a line of its own. */
function questionOf({ cells }: Notebook): string {
  const question = /^\*\*([^*]+\?)\*\*/m.exec(cells[0].source)?.[1];
  return question ? `\\\n   ${question.replaceAll("\n", " ")}` : "";
}

const introduction = `# The course

Cone regression finds the nearest point to your data that satisfies a set of linear inequalities. These pages
explain the geometry behind it, build each algorithm from a picture, and put them to work. They assume linear algebra.

Each page is a notebook. You can edit any cell and run it here in your browser, download the page, or
[open the whole course in JupyterLab](/docs/jupyterlab/).`;

/** The pages, their figures and downloads, the contents page and the sidebar. */
export function courseFilesFor(notebooks: Notebook[], executions: Execution[]): Files {
  const files: Files = new Map();
  notebooks.forEach((notebook, index) => addPage(notebook, executions[index], files));

  const contents = [introduction];
  const sidebar: unknown[] = [{ type: "doc", id: "index", label: "Contents" }];
  for (const part of new Set(notebooks.map(partOf))) {
    const members = notebooks.filter((notebook) => partOf(notebook) === part);
    const links = members.map((notebook) => `[${titleOf(notebook)}](${routeOf(notebook.file)})`);
    const items = members.map(({ file }) => courseId(file));
    if (part) {
      contents.push(`## ${part}`, links.map((link, i) => `1. ${link}${questionOf(members[i])}`).join("\n"));
      sidebar.push({ type: "category", label: part, items });
    } else {
      contents.push(`Start with ${links.join(", ")}.`);
      sidebar.push(...items);
    }
  }
  files.set("course/index.md", `${contents.join("\n\n")}\n`);
  files.set("course-sidebar.json", JSON.stringify({ course: sidebar }));
  return files;
}
