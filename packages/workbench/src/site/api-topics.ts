// Gathers the API reference into a page for each topic, where each call is followed by the types that it uses.
import path from "node:path";
import { filesUnder, readText } from "../files.ts";
import { anchorOf, asSection, type Entry, examplesOf, mentionedBy, summaryOf } from "./api-entry.ts";
import type { Files } from "./lesson-page.ts";

/**
 * Each library's topics and their calls, in reading order. A type that is named here follows the call before it.
 * A call that is not named joins the last topic.
 */
const TOPICS: Record<string, Record<string, string[]>> = {
  "cone-regression": {
    Curves: ["fit", "Shape", "loadCurve", "fitUnimodal", "OnlineFit"],
    Splines: ["fitSpline", "loadSpline"],
    Orders: ["orderedAnova", "fitMonotone"],
    "Models and tests": ["fitLinearModel", "fitPartialLinear", "shapeTest", "orderedAnovaTest"],
    Cones: ["cones", "Cone", "MatrixInput", "SparseMatrixInput"],
    Projections: ["project", "steps", "pavApproximation", "projectOntoIntersection", "solveQuadraticProgram"],
    Geometry: ["geometry"],
    Errors: ["ConeRegressionError"],
  },
  "@cone-regression/data": {
    Tables: ["readTable", "loadTable", "writeTable", "saveTable", "checkTableSize", "TableError"],
    "Signals and data sets": ["signal", "liswet", "random", "engel"],
  },
};

interface Topic {
  library: string;
  title: string;
  id: string;
  /** Each call with its types. */
  groups: Entry[][];
}

/** The pages that TypeDoc wrote into a folder. */
export const readEntries = (folder: string): Entry[] =>
  filesUnder(folder, /\/.*\.md$/).map((file) => ({
    name: path.basename(file, ".md"),
    isType: /^(interfaces|type-aliases)\//.test(file),
    markdown: readText(path.join(folder, file)),
  }));

function grouped(entries: Entry[]): Entry[][] {
  const groups: Entry[][] = [];
  for (const entry of entries) {
    if (entry.isType) groups.at(-1)?.push(entry);
    else groups.push([entry]);
  }
  return groups;
}

function topicsOf(library: string, entries: Entry[]): Topic[] {
  const left = new Map(entries.map((entry) => [entry.name, entry]));
  const take = (name: string): Entry[] => {
    const entry = left.get(name);
    left.delete(name);
    return entry ? [entry] : [];
  };
  const topics = Object.entries(TOPICS[library]).map(([title, names]) => ({
    library,
    title,
    id: title.toLowerCase().replaceAll(" ", "-"),
    groups: grouped(names.flatMap(take)),
  }));
  const lastGroups = topics[topics.length - 1].groups;
  lastGroups.push(...[...left.values()].filter(({ isType }) => !isType).map(({ name }) => take(name)));

  // A type goes to the call that is fewest links from it. Of equals, the earliest takes it.
  const groups = topics.flatMap((topic) => topic.groups);
  for (let before = Infinity; left.size < before;) {
    before = left.size;
    for (const group of groups) group.push(...group.flatMap(mentionedBy).flatMap(take));
  }
  if (left.size > 0) lastGroups[lastGroups.length - 1].push(...left.values());
  return topics.filter((topic) => topic.groups.length > 0);
}

/** The topics' pages, their index and the sidebar, from each library's entries. */
export function apiFilesFor(libraries: Record<string, Entry[]>): Files {
  const files: Files = new Map();
  const index = [
    "# API reference",
    "Every export, from its doc comment. Each call is followed by its types.",
  ];
  const sidebar: unknown[] = [{ type: "doc", id: "index", label: "All calls" }];

  for (const [library, entries] of Object.entries(libraries)) {
    const topics = topicsOf(library, entries);
    const addresses = new Map(
      topics.flatMap(({ id, groups }) =>
        groups.flat().map((entry) => [entry.name, `/api/${id}/#${anchorOf(entry)}`] as const),
      ),
    );
    const calls = entries.filter(({ isType }) => !isType);
    const context = {
      addressOf: (name: string) => addresses.get(name) ?? "/api/",
      showerOf: (example: string) => calls.find((call) => examplesOf(call).includes(example))?.name,
    };
    index.push(`## ${library}`);
    for (const { id, title, groups } of topics) {
      const sections = groups.flat().map((entry) => asSection(entry, context));
      files.set(`api/${id}.md`, `${[`# ${title}`, `From \`${library}\`.`, ...sections].join("\n\n")}\n`);
      const lines = groups.map(
        ([call]) => `- [\`${call.name}\`](${context.addressOf(call.name)}) ${summaryOf(call)}`,
      );
      index.push(`### ${title}`, lines.join("\n"));
    }
    sidebar.push({ type: "category", label: library, collapsed: false, items: topics.map(({ id }) => id) });
  }
  files.set("api/index.md", `${index.join("\n\n")}\n`);
  files.set("api-sidebar.json", JSON.stringify({ api: sidebar }));
  return files;
}
