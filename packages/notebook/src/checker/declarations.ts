import ts from "@tslab/typescript-for-tslab";

/** A class, an enum, a namespace and an import may each be a value and a type at once. */
export type Meaning = "variable" | "constant" | "type" | "value and type";

export interface Declarations {
  names: Map<string, Meaning>;
  /** Whether it uses namespaces or decorators, which only the compiler itself can turn into JavaScript. */
  needsCompiler: boolean;
}

const namesIn = (name: ts.BindingName): string[] =>
  ts.isIdentifier(name)
    ? [name.text]
    : [...name.elements].flatMap((element) => (ts.isBindingElement(element) ? namesIn(element.name) : []));

function meaningOf(node: ts.Node): Meaning | undefined {
  if (ts.isFunctionDeclaration(node)) return "constant";
  if (ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node)) return "type";
  if (ts.isModuleDeclaration(node) && node.flags & ts.NodeFlags.GlobalAugmentation) return undefined;
  const both = [ts.isClassDeclaration, ts.isEnumDeclaration, ts.isModuleDeclaration];
  return both.some((is) => is(node)) ? "value and type" : undefined;
}

const isImportedName = (node: ts.Node): boolean =>
  [ts.isImportClause, ts.isImportSpecifier, ts.isNamespaceImport, ts.isImportEqualsDeclaration].some((is) =>
    is(node),
  );

/** What a cell declares at its top level. */
export function declarationsOf(source: string): Declarations {
  const file = ts.createSourceFile("cell.ts", source, ts.ScriptTarget.Latest, true);
  const declarations: Declarations = { names: new Map(), needsCompiler: false };
  const add = (name: string, meaning: Meaning): void => {
    const other = declarations.names.get(name) ?? meaning;
    declarations.names.set(name, other === meaning ? meaning : "value and type");
  };
  const visit = (node: ts.Node, isInner: boolean): void => {
    if (ts.isDecorator(node) || ts.isModuleDeclaration(node)) declarations.needsCompiler = true;
    if (ts.isVariableDeclarationList(node) && !isInner) {
      const isVar = !(node.flags & ts.NodeFlags.BlockScoped);
      const meaning = node.flags & ts.NodeFlags.Const ? "constant" : "variable";
      if (isVar || (ts.isVariableStatement(node.parent) && node.parent.parent === file))
        for (const { name } of node.declarations) for (const text of namesIn(name)) add(text, meaning);
    }
    const meaning = node.parent === file ? meaningOf(node) : undefined;
    const { name } = node as ts.NamedDeclaration;
    if (name && ts.isIdentifier(name) && !isInner && (meaning || isImportedName(node)))
      add(name.text, meaning ?? "value and type");
    const encloses = ts.isFunctionLike(node) || ts.isClassLike(node) || ts.isModuleDeclaration(node);
    ts.forEachChild(node, (child) => visit(child, isInner || encloses));
  };
  ts.forEachChild(file, (node) => visit(node, false));
  return declarations;
}
