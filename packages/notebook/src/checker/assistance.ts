// Completion and help, in the terms of a cell rather than of the module that stands for it.
import ts from "@tslab/typescript-for-tslab";

interface Cursor {
  service: ts.LanguageService;
  file: string;
  /** Where the source starts in the file. */
  offset: number;
  source: string;
  /** In the source. */
  position: number;
}

export interface Completions {
  /** The part of the source that a choice replaces. */
  from: number;
  to: number;
  /** Those that begin with what has been typed, likeliest first. */
  choices: { name: string; kind: string }[];
}

export interface Help {
  signature: string;
  documentation: string;
}

function stringAround({ service, file, offset, position }: Cursor): ts.StringLiteralLike | undefined {
  const at = offset + position;
  const find = (node: ts.Node): ts.StringLiteralLike | undefined => {
    if (node.pos > at || node.end < at) return undefined;
    if (!ts.isStringLiteralLike(node)) return ts.forEachChild(node, find);
    return node.getStart() < at && (at < node.end || node.isUnterminated) ? node : undefined;
  };
  const root = service.getProgram()?.getSourceFile(file);
  return root && find(root);
}

export function completionsAt(cursor: Cursor): Completions {
  const { service, file, offset, source, position } = cursor;
  const entries = service.getCompletionsAtPosition(file, offset + position, {})?.entries ?? [];
  const string = stringAround(cursor);
  const word = /[\p{ID_Continue}$]*$/u.exec(source.slice(0, position))?.[0] ?? "";
  const from = string ? string.getStart() + 1 - offset : position - word.length;
  const to = string && !string.isUnterminated ? string.end - 1 - offset : position;
  const typed = source.slice(from, position).toLowerCase();
  const choices = entries
    .filter(({ name, kind }) => name.toLowerCase().startsWith(typed) && kind !== ts.ScriptElementKind.warning)
    .sort((a, b) => a.sortText.localeCompare(b.sortText))
    .map(({ name, kind }) => ({ name, kind: String(kind) }));
  return { from, to, choices };
}

function helpFrom(
  parts: ts.SymbolDisplayPart[] = [],
  documentation: ts.SymbolDisplayPart[] = [],
  tags: ts.JSDocTagInfo[] = [],
): Help {
  const tagged = tags
    // It only chooses a page of the API reference.
    .filter(({ name }) => name !== "category")
    .map(({ name, text }) => `@${name} ${ts.displayPartsToString(text)}`);
  return {
    // An earlier cell's name is an import only to the checker.
    signature: ts.displayPartsToString(parts).replace(/^\(alias\) |\n(import|export) .*$/g, ""),
    documentation: [ts.displayPartsToString(documentation), ...tagged].filter(Boolean).join("\n\n"),
  };
}

function helpOnCall({ service, file, offset, position }: Cursor): Help | undefined {
  const call = service.getSignatureHelpItems(file, offset + position, undefined);
  const item = call?.items[call.selectedItemIndex];
  if (!item) return undefined;
  const parameters = item.parameters.flatMap(({ displayParts }, index) =>
    index > 0 ? [...item.separatorDisplayParts, ...displayParts] : displayParts,
  );
  const parts = [...item.prefixDisplayParts, ...parameters, ...item.suffixDisplayParts];
  return helpFrom(parts, item.documentation, item.tags);
}

export function helpAt(cursor: Cursor): Help[] {
  const name = cursor.service.getQuickInfoAtPosition(cursor.file, cursor.offset + cursor.position);
  const onName = name && helpFrom(name.displayParts, name.documentation, name.tags);
  return [onName, helpOnCall(cursor)].filter((help): help is Help => Boolean(help?.signature));
}

export function helpOnCompletion(
  { service, file, offset, position }: Cursor,
  name: string,
): Help | undefined {
  const details = service.getCompletionEntryDetails(
    file,
    offset + position,
    name,
    {},
    undefined,
    {},
    undefined,
  );
  return details && helpFrom(details.displayParts, details.documentation, details.tags);
}
