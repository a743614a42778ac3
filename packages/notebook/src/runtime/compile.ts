// Compiles a cell so that its top-level declarations assign to variables that outlive it.
// Every line stays where it was, so a stack trace gives the cell's own line numbers.
import {
  type AnyNode,
  type FunctionDeclaration,
  type ImportDeclaration,
  type Node,
  parse,
  type Pattern,
  type Program,
  type VariableDeclaration,
} from "acorn";
import { ancestor } from "acorn-walk";
import MagicString from "magic-string";
import { transform } from "sucrase";

/** What compiled code calls, under the name `__cell`. */
export interface CellHooks {
  load(specifier: string): Promise<object>;
  /** The cell has got past the declarations of these names. */
  reach(...names: string[]): void;
  /** How to take back a hoisted function, should the cell fail before it gets to the declaration. */
  hoist(name: string, previous: unknown, assign: (value: unknown) => void): void;
  /** The value of the cell's last expression. */
  value?: unknown;
}

export interface CompiledCell {
  /** An expression for an async function of `CellHooks`. It also needs `__wait` and `__waitEach` in scope. */
  code: string;
  /** The variables that must exist around it. */
  names: string[];
}

function namesIn(pattern: Pattern | null): string[] {
  switch (pattern?.type) {
    case "Identifier":
      return [pattern.name];
    case "ObjectPattern":
      return pattern.properties.flatMap((part) => namesIn(part.type === "Property" ? part.value : part));
    case "ArrayPattern":
      return pattern.elements.flatMap(namesIn);
    case "RestElement":
      return namesIn(pattern.argument);
    case "AssignmentPattern":
      return namesIn(pattern.left);
    default:
      return [];
  }
}

const reach = (names: string[]): string => `__cell.reach(...${JSON.stringify(names)})`;

const startsScopeOfVar = ({ type }: Node): boolean => type.includes("Function") || type === "StaticBlock";

class Rewriter {
  readonly names = new Set<string>();
  /** Statements for the start of the cell, since imports and functions are hoisted. */
  readonly hoisted: string[] = [];
  readonly text: MagicString;

  constructor(
    private readonly program: Program,
    code: string,
  ) {
    this.text = new MagicString(code);
    // Inner nodes come first, so that text put around an outer node encloses theirs.
    ancestor(program, {
      AwaitExpression: (node) => {
        this.replace(node.start, node.start + "await".length, "await __wait(");
        this.text.appendLeft(node.end, ")");
      },
      ForOfStatement: (node) => {
        if (node.await) this.surround(node.right, "__waitEach((", "))");
      },
      ImportExpression: (node) => this.replace(node.start, node.start + "import".length, "__cell.load"),
      VariableDeclaration: (node, _, ancestors) => {
        const parent = ancestors[ancestors.length - 2] as AnyNode;
        const isTopLevel = parent === program || parent.type === "ExportNamedDeclaration";
        if (isTopLevel || (node.kind === "var" && !ancestors.some(startsScopeOfVar)))
          this.variables(node, parent, isTopLevel);
      },
    });
    for (const statement of program.body) this.statement(statement);
  }

  private replace(start: number, end: number, replacement: string): void {
    const lineBreaks = this.text.original.slice(start, end).replace(/[^\n]/g, "");
    this.text.update(start, end, replacement + lineBreaks);
  }

  private surround({ start, end }: Node, before: string, after: string): void {
    this.text.prependRight(start, before).appendLeft(end, after);
  }

  private variables(node: VariableDeclaration, parent: AnyNode, isTopLevel: boolean): void {
    const isLoopVariable = "left" in parent && parent.left === node;
    const isInLoopHead = parent.type === "ForStatement" && parent.init === node;
    for (const { id, init, end } of node.declarations) {
      const names = namesIn(id);
      const isReset = !init && isTopLevel && !this.names.has(names[0]);
      for (const name of names) this.names.add(name);
      if (isLoopVariable) this.hoisted.push(`${reach(names)};`);
      else this.text.appendLeft(end, `${isReset ? " = void 0" : ""}, ${reach(names)}`);
    }
    this.replace(node.start, node.declarations[0].start, isLoopVariable ? "" : "void 0, ");
    if (!isLoopVariable && !isInLoopHead && this.text.original[node.end - 1] !== ";")
      this.text.appendLeft(node.end, ";");
  }

  private function({ id, start, end }: FunctionDeclaration): void {
    const { name } = id;
    this.names.add(name);
    this.hoisted.push(`__cell.hoist("${name}", ${name}, (__value) => ${name} = __value); __at${start}();`);
    // Left with its own name, it would go on calling itself after being declared again.
    this.text.remove(id.start, id.end);
    this.text.prependRight(start, `function __at${start}() { ${name} = `);
    this.text.appendLeft(end, ` } ${reach([name])};`);
  }

  private import({ source, specifiers, start, end }: ImportDeclaration): void {
    const names = specifiers.map(({ local }) => local.name);
    const assignments = specifiers.map((specifier) => {
      if (specifier.type === "ImportNamespaceSpecifier") return `${specifier.local.name} = __module;`;
      const imported = specifier.type === "ImportSpecifier" ? specifier.imported : undefined;
      const key = imported?.type === "Identifier" ? imported.name : (imported?.value ?? "default");
      return `${specifier.local.name} = __module[${JSON.stringify(key)}];`;
    });
    for (const name of names) this.names.add(name);
    this.hoisted.push(`await __at${start}();`);
    const load = `const __module = await __wait(__cell.load(${JSON.stringify(source.value)}));`;
    this.replace(
      start,
      end,
      `async function __at${start}() { ${load} ${assignments.join(" ")} ${reach(names)} }`,
    );
  }

  private statement(node: AnyNode): void {
    if (node.type === "ImportDeclaration") {
      this.import(node);
    } else if (node.type === "FunctionDeclaration" && node.id) {
      this.function(node);
    } else if (node.type === "ClassDeclaration" && node.id) {
      this.names.add(node.id.name);
      this.surround(node, `${node.id.name} = `, `; ${reach([node.id.name])};`);
    } else if (node.type === "ExportNamedDeclaration" && node.declaration) {
      this.replace(node.start, node.declaration.start, ";");
      this.statement(node.declaration);
    } else if (node.type === "ExportDefaultDeclaration" && "id" in node.declaration && node.declaration.id) {
      this.replace(node.start, node.declaration.start, ";");
      this.statement(node.declaration);
    } else if (node.type === "ExportDefaultDeclaration") {
      const keywordsEnd = this.text.original.indexOf("default", node.start) + "default".length;
      this.replace(node.start, keywordsEnd, "void 0,");
      this.text.appendLeft(node.end, ";");
    } else if (node.type.startsWith("Export")) {
      this.replace(node.start, node.end, ";");
    } else if (node.type === "ExpressionStatement" && node === this.program.body.at(-1)) {
      const end = this.text.original[node.end - 1] === ";" ? node.end - 1 : node.end;
      this.surround({ ...node, end }, "__cell.value = (", ")");
    }
  }
}

/** Throws a SyntaxError with a `loc` if the source cannot be read. */
export function compileCell(source: string): CompiledCell {
  const { code } = transform(source, {
    transforms: ["typescript"],
    keepUnusedImports: true,
    disableESTransforms: true,
  });
  const program = parse(code, { ecmaVersion: "latest", sourceType: "module" });
  const { names, hoisted, text } = new Rewriter(program, code);
  return { code: `(async (__cell) => { ${hoisted.join(" ")} ${text}\n})`, names: [...names] };
}
