// Cells may declare a name again, and a module may not.
import ts from "@tslab/typescript-for-tslab";
import MagicString from "magic-string";
import { declarationsOf } from "./declarations.ts";

function importedNames({ importClause }: ts.ImportDeclaration): ts.Identifier[] {
  const bindings = importClause?.namedBindings;
  const named = bindings && (ts.isNamespaceImport(bindings) ? [bindings] : bindings.elements);
  return [importClause?.name ?? [], ...(named ?? []).map(({ name }) => name)].flat();
}

const isTypeOnly = (name: ts.Identifier): boolean => ts.isTypeOnlyImportDeclaration(name.parent);

function withVariables(source: string, cell: number, isRepeated: (name: string) => boolean): string {
  const file = ts.createSourceFile("cell.ts", source, ts.ScriptTarget.Latest, true);
  const text = new MagicString(source);
  for (const statement of file.statements) {
    if (ts.isVariableStatement(statement)) {
      const start = statement.declarationList.getStart();
      if ([...declarationsOf(statement.getText()).names.keys()].some(isRepeated))
        text.update(start, statement.declarationList.declarations.pos, "var");
    } else if (ts.isFunctionDeclaration(statement) || ts.isClassDeclaration(statement)) {
      const { name, modifiers } = statement;
      if (!name || !isRepeated(name.text) || (ts.isFunctionDeclaration(statement) && !statement.body))
        continue;
      const exported = modifiers?.find(({ kind }) => kind === ts.SyntaxKind.ExportKeyword);
      if (exported) text.remove(exported.getStart(), exported.end);
      // Under a name of its own, a function is still hoisted to the top of its cell.
      const assignment = `var ${name.text} = ${name.text}_${cell};`;
      text.appendLeft(name.end, `_${cell}`);
      if (ts.isClassDeclaration(statement)) text.appendLeft(statement.end, `\n${assignment}`);
      else text.prepend(`${assignment}\n`);
    } else if (ts.isImportDeclaration(statement)) {
      for (const name of importedNames(statement).filter(({ text }) => isRepeated(text))) {
        const needsAlias = ts.isImportSpecifier(name.parent) && !name.parent.propertyName;
        text.appendLeft(name.end, needsAlias ? ` as ${name.text}_${cell}` : `_${cell}`);
        if (!isTypeOnly(name)) text.appendLeft(statement.end, `\nvar ${name.text} = ${name.text}_${cell};`);
      }
    }
  }
  return text.toString();
}

/** The cells, changed where need be so that they do the same when they are joined into one module. */
export function asOneProgram(sources: string[]): string[] {
  const declared = sources.flatMap((source) =>
    [...declarationsOf(source).names].flatMap(([name, meaning]) => (meaning === "type" ? [] : name)),
  );
  const isRepeated = (name: string): boolean => declared.indexOf(name) !== declared.lastIndexOf(name);
  return sources.map((source, index) => {
    const rewritten = withVariables(source, index + 1, isRepeated);
    // With no semicolon before it, a cell that opens with a bracket would continue the one before.
    const code = rewritten.replace(/^(\s*\/\/.*\n)*\s*/, "");
    return /^[([`+-]/.test(code) ? `;${rewritten}` : rewritten;
  });
}
