// The course's pages, its contents and its sidebar.
import path from "node:path";
import type { Execution } from "../notebook/execute.ts";
import type { Notebook } from "../notebook/notebook.ts";
import { addPage, type Files, titleOf } from "./lesson-page.ts";
import { courseId, routeOf } from "./routes.ts";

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

Each page is a notebook. You can [edit any cell and run it](/docs/cells/) here in your browser, download the page, or
[open the whole course in JupyterLab](/docs/jupyterlab/).`;

/** The pages, their figures and downloads, the contents page and the sidebar. */
export function courseFilesFor(notebooks: Notebook[], executions: Execution[], siteUrl?: string): Files {
  const files: Files = new Map();
  notebooks.forEach((notebook, index) => addPage(notebook, executions[index], files, siteUrl));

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
