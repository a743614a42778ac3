import { type Cell, meaningfulMetadata } from "./cell.ts";

export interface StoredCell {
  id: string;
  cell_type: string;
  source: string | string[];
  metadata?: Cell["metadata"];
  outputs?: unknown[];
}

/** A cell of an .ipynb file. Whatever is not code is taken for Markdown. */
export const fromStored = ({ id, cell_type, source, metadata }: StoredCell): Cell => ({
  id,
  type: cell_type === "code" ? "code" : "markdown",
  source: [source].flat().join(""),
  metadata: meaningfulMetadata(metadata),
});

/** The .ipynb text of some cells, without outputs, laid out as JupyterLab saves it. */
export function toIpynb(cells: Cell[]): string {
  const notebook = {
    cells: cells.map(({ id, type, source, metadata }) => ({
      cell_type: type,
      ...(type === "code" && { execution_count: null }),
      id,
      metadata,
      ...(type === "code" && { outputs: [] }),
      source: source.match(/[^\n]*\n|[^\n]+/g) ?? [],
    })),
    metadata: {
      kernelspec: { display_name: "TypeScript", language: "typescript", name: "tslab" },
      language_info: {
        codemirror_mode: { mode: "typescript", name: "javascript", typescript: true },
        file_extension: ".ts",
        mimetype: "text/typescript",
        name: "typescript",
        version: "3.7.2",
      },
    },
    nbformat: 4,
    nbformat_minor: 5,
  };
  return `${JSON.stringify(notebook, null, 1)}\n`;
}
