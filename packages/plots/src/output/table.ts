import type { Vector } from "../algebra/vectors.js";
import { escapeText, format, NO_MATHS } from "../style/text.js";
import { display } from "./sink.js";

type Cell = string | number | boolean | Vector | undefined;

function cellText(cell: Cell, digits: number): string {
  if (cell === undefined) return "";
  if (typeof cell === "boolean") return cell ? "yes" : "no";
  return typeof cell === "string" ? cell : format(cell, digits);
}

/** Print a small table: one object a row, its keys the headings. Numbers get `digits` significant digits. */
export function table(rows: readonly Record<string, Cell>[], { digits = 4 }: { digits?: number } = {}): void {
  const headings = [...new Set(rows.flatMap((row) => Object.keys(row)))];
  const lines = [headings, ...rows.map((row) => headings.map((heading) => cellText(row[heading], digits)))];
  const isNumeric = headings.map((heading) => rows.some((row) => typeof row[heading] === "number"));
  const widths = headings.map((_, column) => Math.max(...lines.map((line) => line[column].length)));

  const [head, ...body] = lines.map((line, row) => {
    const tag = row === 0 ? "th" : "td";
    const cells = line.map(
      (text, column) =>
        `<${tag} style="text-align: ${isNumeric[column] ? "right" : "left"}">${escapeText(text)}</${tag}>`,
    );
    return `<tr>${cells.join("")}</tr>`;
  });
  const padded = (text: string, column: number): string =>
    isNumeric[column] ? text.padStart(widths[column]) : text.padEnd(widths[column]);
  display({
    "text/html": `<table class="${NO_MATHS}"><thead>${head}</thead><tbody>${body.join("")}</tbody></table>`,
    "text/plain": lines.map((line) => line.map(padded).join("  ").trimEnd()).join("\n"),
  });
}
