// Turns an executed notebook into a Markdown page of the course.
import { type Cell, exerciseRole } from "@cone-regression/notebook/cells/cell.ts";
import {
  appended,
  type CodeCellData,
  fingerprint,
  type Output,
  outputsOfBundle,
} from "@cone-regression/notebook/outputs.ts";
import { downloadPath, downloadText, extensions } from "@cone-regression/publishing/downloads.ts";
import { courseId } from "@cone-regression/publishing/routes.ts";
import { CommandError } from "../bootstrap/process.js";
import { digest } from "../bootstrap/stamp.js";
import type { Execution, KernelOutput } from "../notebook/execute.ts";
import { codeBlocks, headingLevel } from "../notebook/markdown.ts";
import type { Notebook } from "../notebook/notebook.ts";

/** Generated files' contents, by their paths in docs-site/generated. */
export type Files = Map<string, string>;

export function titleOf({ file, cells }: Notebook): string {
  const title = cells[0]?.type === "markdown" && /^# (.+)/.exec(cells[0].source)?.[1];
  if (!title)
    throw new CommandError(`${file} must start with a Markdown cell whose first line is "# Title".`);
  return title;
}

/** The question in bold with which a notebook opens. */
export const questionOf = ({ cells }: Notebook): string | undefined =>
  /^\*\*([^*]+\?)\*\*/m.exec(cells[0].source)?.[1].replaceAll("\n", " ");

/** A block that the site replaces with a component. As one line of JSON, no text in it is read as markup. */
export const component = (name: string, data: object): string =>
  `\`\`\`component:${name}\n${JSON.stringify(data)}\n\`\`\``;

export const frontMatter = (fields: object): string => `---\n${JSON.stringify(fields)}\n---`;

function storeFigure(output: Output, files: Files): Output {
  if (output.type !== "plot" || "url" in output.figure) return output;
  const json = JSON.stringify(output.figure);
  const url = `figures/${digest(json).slice(0, 16)}.json`;
  files.set(`static/${url}`, json);
  const { height, meta } = output.figure.layout;
  return { type: "plot", figure: { url, height, narrowHeight: meta.narrowHeight, caption: meta.caption } };
}

function pageOutputs(outputs: KernelOutput[]): Output[] {
  return outputs
    .flatMap((output) => {
      if (output.output_type === "stream") return { type: output.name, text: output.text };
      return output.output_type === "display_data" ? outputsOfBundle(output.data) : [];
    })
    .reduce(appended, []);
}

type Unnumbered = Omit<CodeCellData, "index">;

function codeCell(cell: Cell, previous: Cell, outputs: Output[], files: Files): Unnumbered {
  const { interactive, props, jupyter } = cell.metadata;
  return {
    id: cell.id,
    role: exerciseRole(cell),
    source: cell.source,
    isFolded: jupyter?.source_hidden,
    isSequel: jupyter?.source_hidden && previous.type === "code",
    outputs: outputs.map((output) => storeFigure(output, files)),
    ...(interactive && { interactive, props, plots: fingerprint(outputs) }),
  };
}

/** Prose, with each whole program in it made a cell that can be run. */
function proseAndExamples({ id, source }: Cell): (string | Unnumbered)[] {
  const programs = codeBlocks(source).filter(({ code }) => /^import /m.test(code));
  const parts = programs.flatMap(({ code, start }, index): (string | Unnumbered)[] => [
    source.slice(programs[index - 1]?.end ?? 0, start),
    { id: `${id}/${index}`, role: "example", source: code, outputs: [] },
  ]);
  return [...parts, source.slice(programs.at(-1)?.end ?? 0)];
}

/** The page's parts in order. What JupyterLab would hide under a collapsed heading goes in <details>. */
function partsOf({ cells }: Notebook, { outputs }: Execution, files: Files): (string | Unnumbered)[] {
  const collapsedLevels: number[] = [];
  const closeUpTo = (level: number): string[] => {
    const staying = collapsedLevels.filter((open) => open < level).length;
    return collapsedLevels.splice(staying).map(() => "</details>");
  };
  const parts = cells.flatMap((cell, position) => {
    if (cell.type === "code")
      return codeCell(cell, cells[position - 1], pageOutputs(outputs[position]), files);
    const level = headingLevel(cell.source);
    const closings = closeUpTo(level);
    const [, heading, rest] = /^#+ (.*)([^]*)/.exec(cell.source) ?? [];
    if (!heading || !cell.metadata["jp-MarkdownHeadingCollapsed"])
      return [...closings, ...proseAndExamples(cell)];
    collapsedLevels.push(level);
    return [...closings, `<details>\n<summary>${heading}</summary>`, rest];
  });
  return [...parts, ...closeUpTo(0)];
}

/** `siteUrl` is the address of the front page, if it is known. */
export function addPage(notebook: Notebook, execution: Execution, files: Files, siteUrl?: string): void {
  const { file, cells } = notebook;
  for (const extension of extensions)
    files.set(`static/${downloadPath(file)}${extension}`, downloadText({ file, cells, siteUrl }, extension));

  // `source` tells the site what the page's relative links start from.
  const fields = { source: file, description: questionOf(notebook) ?? titleOf(notebook) };
  let index = 0;
  const parts = partsOf(notebook, execution, files);
  const blocks = parts.map((part) =>
    typeof part === "string" ? part : component("CodeCell", { index: index++, ...part }),
  );
  // Above the opening figure, the buttons would push it off a phone's first screen.
  const opening = parts.findIndex(
    (part) => typeof part !== "string" && part.outputs.some(({ type }) => type === "plot"),
  );
  blocks.splice(Math.max(opening, 0) + 1, 0, component("NotebookBar", { file }));
  files.set(`course/${courseId(file)}.md`, `${[frontMatter(fields), ...blocks].join("\n\n")}\n`);
}
