// The course's pages, its front page and its sidebar.
import path from "node:path";
import { type Figure, FIGURE_TYPE } from "@cone-regression/plots";
import type { GalleryCard } from "@cone-regression/publishing/gallery-card.ts";
import { courseId, introductionFile, routeOf } from "@cone-regression/publishing/routes.ts";
import { inRoot } from "../bootstrap/paths.js";
import { readText } from "../files.ts";
import type { Execution } from "../notebook/execute.ts";
import type { Notebook } from "../notebook/notebook.ts";
import { addPage, component, type Files, frontMatter, questionOf, titleOf } from "./lesson-page.ts";
import { thumbnailOf } from "./thumbnail.ts";

/** Pages of the manual that the course's sidebar offers too. */
const referencePages = ["Notation", "Glossary", "Bibliography"];

/** "notebooks/1-geometry/…" is in the part "Geometry". The quickstart is in none. */
function partOf({ file }: Notebook): string {
  const folder = path.posix.dirname(courseId(file));
  return folder === "." ? "" : folder[0].toUpperCase() + folder.slice(1).replaceAll("-", " ");
}

/** A lesson's place in the gallery. Its picture is that of the first figure that has a thumbnail. */
function cardOf(notebook: Notebook, { outputs }: Execution, files: Files): GalleryCard {
  const card = { title: titleOf(notebook), question: questionOf(notebook), to: `${routeOf(notebook.file)}` };
  for (const output of outputs.flat()) {
    const figure = "data" in output ? (output.data[FIGURE_TYPE] as Figure | undefined) : undefined;
    const svg = figure && thumbnailOf(figure);
    if (!svg) continue;
    const picture = `thumbnails/${courseId(notebook.file)}.svg`;
    files.set(`static/${picture}`, svg);
    return { ...card, picture };
  }
  return card;
}

/** The pages, their figures and downloads, the front page with its gallery, and the sidebar. */
export function courseFilesFor(notebooks: Notebook[], executions: Execution[], siteUrl?: string): Files {
  const files: Files = new Map();
  notebooks.forEach((notebook, index) => addPage(notebook, executions[index], files, siteUrl));
  const cards = notebooks.map((notebook, index) => cardOf(notebook, executions[index], files));

  const front = [frontMatter({ source: introductionFile }), readText(inRoot(introductionFile))];
  const sidebar: unknown[] = [{ type: "doc", id: "index", label: "Contents" }];
  for (const part of new Set(notebooks.map(partOf))) {
    const isMember = (_: unknown, index: number): boolean => partOf(notebooks[index]) === part;
    front.push(`## ${part || "Start here"}`, component("Gallery", cards.filter(isMember)));
    const items = notebooks.filter(isMember).map(({ file }) => courseId(file));
    sidebar.push(...(part ? [{ type: "category", label: part, items }] : items));
  }
  sidebar.push(
    ...referencePages.map((label) => ({ type: "link", label, href: `/docs/${label.toLowerCase()}/` })),
  );
  files.set("course/index.md", `${front.join("\n\n")}\n`);
  files.set("course-sidebar.json", JSON.stringify({ course: sidebar }));
  return files;
}
