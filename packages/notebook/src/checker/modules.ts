// To the compiler, each run of a cell is a module that imports the names left by the runs before it.
import { type Declarations, declarationsOf, type Meaning } from "./declarations.ts";

export interface EarlierCell {
  source: string;
  /** If the cell failed, the names whose declarations it got past. */
  reached?: string[];
}

export interface CellModule {
  /** Without a folder. */
  file: string;
  text: string;
  /** Where the cell's source starts in the text. */
  offset: number;
}

interface Owner {
  file: string;
  meaning: Meaning;
}

const remembered = new Map<string, Declarations>();

function declarationsOnce(source: string): Declarations {
  const declarations = remembered.get(source) ?? declarationsOf(source);
  remembered.set(source, declarations);
  return declarations;
}

/** A type and a constant may share a name. Any other declaration takes the name over. */
const coexist = (a: Meaning, b: Meaning): boolean =>
  (a === "type" && b !== "type" && b !== "value and type") || (a === "constant" && b === "type");

function moduleOf(
  file: string,
  source: string,
  declared: Map<string, Meaning>,
  owners: [string, Owner][],
): CellModule {
  const imports = owners.map(([name, { file, meaning }]) => {
    const own = declared.get(name);
    if (own && !coexist(meaning, own)) return "";
    // An import cannot be assigned to.
    return meaning === "variable"
      ? `declare let ${name}: typeof import("./${file}").$${name};`
      : `import { $${name} as ${name} } from "./${file}";`;
  });
  // The prefix keeps these apart from the cell's own exports. They come first, since a cell may be unfinished.
  const exports = [...declared.keys()].map((name) => `${name} as $${name}`);
  const preamble = `${imports.join("")}export { ${exports.join(", ")} };\n`;
  return { file, text: preamble + source, offset: preamble.length };
}

/** The modules of the earlier cells, and last that of the cell at hand. */
export function modulesOf(earlier: EarlierCell[], source: string): CellModule[] {
  const owners = new Map<string, Owner>();
  const modules = earlier.map(({ source, reached }, index) => {
    const { names } = declarationsOnce(source);
    const used = [...owners].filter(([name]) => source.includes(name));
    const module = moduleOf(`earlier-cell-${index + 1}.ts`, source, names, used);
    for (const [name, meaning] of names) {
      if (reached && !reached.includes(name)) continue;
      const old = owners.get(name);
      const isShared = old && meaning !== "variable" && coexist(old.meaning, meaning);
      owners.set(name, { file: module.file, meaning: isShared ? "value and type" : meaning });
    }
    return module;
  });
  return [...modules, moduleOf("this-cell.ts", source, declarationsOf(source).names, [...owners])];
}
