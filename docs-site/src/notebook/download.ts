import type { Cell } from "@cone-regression/notebook/cells/cell.ts";
import { fromStored, type StoredCell } from "@cone-regression/notebook/cells/ipynb.ts";
import { downloadPath, downloadText, type Extension } from "@cone-regression/publishing/downloads.ts";
import type { Compiler } from "../runner/compiler.ts";
import type { Session } from "./session.ts";

function withEdits(cell: Cell, session: Session): Cell {
  let { source } = cell;
  for (const shown of session.cells) {
    if (shown.id === cell.id) source = session.sourceOf(shown);
    // An example is a block in a Markdown cell.
    else if (shown.id.startsWith(`${cell.id}/`))
      source = source.replace(shown.source, () => session.sourceOf(shown));
  }
  return { ...cell, source };
}

/** A lesson as it stands on the page. `siteUrl` is the address of the front page. */
export async function lessonText(
  { session, compiler }: { session: Session; compiler: Compiler },
  file: string,
  siteUrl: string,
  extension: Extension,
): Promise<string> {
  const response = await fetch(`${siteUrl}${downloadPath(file)}.ipynb`, { cache: "no-cache" });
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  const stored: StoredCell[] = (await response.json()).cells;
  const cells = stored.map((cell) => withEdits(fromStored(cell), session));
  if (extension === ".ts" && session.edits.ids.length > 0) {
    const code = cells.filter(({ type }) => type === "code");
    const joinable = await compiler.use(({ tools }) => tools.asOneProgram(code.map(({ source }) => source)));
    joinable?.forEach((source, index) => (code[index].source = source));
  }
  return downloadText({ file, cells, siteUrl }, extension);
}
