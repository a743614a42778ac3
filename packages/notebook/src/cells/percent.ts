// A notebook as plain TypeScript, in the "percent" format that Jupytext and VS Code also read.
import { meaningfulMetadata, type UnnamedCell } from "./cell.ts";

export function toPercent(cells: UnnamedCell[]): string {
  const texts = cells.map(({ type, source, metadata }) => {
    const settings = Object.entries(metadata).map(([key, value]) =>
      value ? ` ${key}=${JSON.stringify(value)}` : "",
    );
    if (type === "code") return `// %%${settings.join("")}\n${source}\n`;
    const lines = source.split("\n").map((line) => (line ? `// ${line}` : "//"));
    return `// %% [markdown]${settings.join("")}\n${lines.join("\n")}\n`;
  });
  return texts.join("\n");
}

function uncomment(line: string, lineNumber: number): string {
  if (line.trim() === "" || line.startsWith("//")) return line.replace(/^\/\/ ?/, "");
  throw new SyntaxError(`Line ${lineNumber} is in a Markdown cell, so it must start with "//": ${line}`);
}

/** Reads ` key=JSON key=JSON`. A value ends where the text so far is JSON, since a string may hold " key=". */
function settingsIn(text: string): Record<string, unknown> | undefined {
  if (text === "") return {};
  const [opening, key] = /^ ([\w-]+)=/.exec(text) ?? [];
  if (!opening) return undefined;
  for (const { index } of text.matchAll(/ [\w-]+=|$/g)) {
    try {
      const value: unknown = JSON.parse(text.slice(opening.length, index));
      const rest = settingsIn(text.slice(index));
      return rest && { [key]: value, ...rest };
    } catch {
      continue;
    }
  }
  return undefined;
}

const keys = ["interactive", "jp-MarkdownHeadingCollapsed", "jupyter", "props", "tags"];

function openCell(line: string, lineNumber: number): UnnamedCell {
  const [opening, markdown] = /^\/\/ %%( \[markdown\])?/.exec(line) as RegExpExecArray;
  const settings = settingsIn(line.slice(opening.length).trimEnd());
  if (!settings || Object.keys(settings).some((key) => !keys.includes(key))) {
    throw new SyntaxError(
      `Line ${lineNumber} must be "// %%" or "// %% [markdown]", then key=JSON for any of ${keys.join(", ")}: ${line}`,
    );
  }
  return { type: markdown ? "markdown" : "code", source: "", metadata: meaningfulMetadata(settings) };
}

export function fromPercent(text: string): UnnamedCell[] {
  const cells: UnnamedCell[] = [];
  for (const [index, line] of text.split(/\r?\n/).entries()) {
    const current = cells.at(-1);
    if (line.startsWith("// %%")) {
      cells.push(openCell(line, index + 1));
    } else if (current) {
      current.source += `${current.type === "markdown" ? uncomment(line, index + 1) : line}\n`;
    } else if (line.trim() !== "") {
      throw new SyntaxError(`Line ${index + 1} comes before the first "// %%" line, so it is in no cell.`);
    }
  }
  return cells
    .map((cell) => ({ ...cell, source: cell.source.replace(/^\n+/, "").trimEnd() }))
    .filter((cell) => cell.source !== "");
}
