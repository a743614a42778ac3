// A lesson as a reader takes it away.
import type { Cell } from "@cone-regression/notebook/cells/cell.ts";
import { toIpynb } from "@cone-regression/notebook/cells/ipynb.ts";
import { toPercent } from "@cone-regression/notebook/cells/percent.ts";
import { installCommands, newProjectCommands, tarballs } from "./install-commands.ts";
import { routeOf } from "./routes.ts";

export const extensions = [".ipynb", ".ts"] as const;

export type Extension = (typeof extensions)[number];

interface Lesson {
  /** From the root of the checkout. */
  file: string;
  cells: Cell[];
  /** The address of the site's front page, if it is known. */
  siteUrl?: string;
}

const instructionsId = "how-to-run";

/** From the site's front page, without the extension. */
export const downloadPath = (file: string): string =>
  `downloads/${file.replace(/^notebooks\/|\.ipynb$/g, "")}`;

export const downloadName = (file: string, extension: Extension): string =>
  downloadPath(file).replace(/.*\//, "") + extension;

function registryPackages(cells: Cell[]): string[] {
  const code = cells.map(({ type, source }) => (type === "code" ? source : "")).join("\n");
  const names = [...code.matchAll(/^(?:import .*|\} )from ["']((?:@[\w-]+\/)?\w[\w.-]*)["'/]/gm)].map(
    ([, name]) => name,
  );
  return [...new Set(names)].filter((name) => !Object.hasOwn(tarballs, name));
}

function instructions({ file, cells, siteUrl }: Lesson, extension: Extension): string {
  const name = downloadName(file, extension);
  if (extension === ".ipynb") {
    const manual = siteUrl ? `[The manual](${siteUrl}docs/jupyterlab/)` : "The manual";
    return [
      "To run this notebook, open its folder with `npm start -- FOLDER` in a clone of cone-regression, which has the",
      `kernel and the packages. ${manual} has the steps. If you have no clone, download the lesson as \`.ts\`.`,
    ].join("\n");
  }
  const commands = [...newProjectCommands, ...installCommands(siteUrl, [...registryPackages(cells), "tsx"])];
  return [
    "To run this lesson, save it in an empty folder and type these lines there. You need Node 20.19 or later.",
    `\`\`\`sh\n${[...commands, `npx tsx ${name}`].join("\n")}\n\`\`\``,
    "Each figure is written to a page that opens offline, and its path is printed.",
  ].join("\n\n");
}

/** Links to other lessons and to the manual would lead nowhere from the reader's folder. */
function withLinksToSite(markdown: string, { file, siteUrl }: Lesson): string {
  if (!siteUrl) return markdown;
  return markdown.replace(/(?<=\]\()[\w./-]+\.(ipynb|md)(?=[#)])/g, (link) => {
    const route = routeOf(new URL(link, `file:///${file}`).pathname.slice(1));
    return route ? siteUrl + route.slice(1) : link;
  });
}

/** The lesson under instructions for running it, which replace any that it had. */
export function downloadText(lesson: Lesson, extension: Extension): string {
  const cells: Cell[] = [
    { id: instructionsId, type: "markdown", source: instructions(lesson, extension), metadata: {} },
    ...lesson.cells
      .filter(({ id }) => id !== instructionsId)
      .map((cell) =>
        cell.type === "markdown" ? { ...cell, source: withLinksToSite(cell.source, lesson) } : cell,
      ),
  ];
  return extension === ".ipynb" ? toIpynb(cells) : toPercent(cells);
}
