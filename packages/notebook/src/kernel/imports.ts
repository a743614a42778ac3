import { readFileSync, statSync } from "node:fs";
import { createRequire, isBuiltin } from "node:module";
import path from "node:path";
import { types } from "node:util";
import vm from "node:vm";
import { transform } from "sucrase";
import { type Place, placeIn } from "../runtime/failure.ts";

/** How a notebook in some folder loads packages and its own files. NODE_PATH names where else to look. */
export interface Importer {
  require: NodeJS.Require;
  load(specifier: string): Promise<object>;
  placeInFile(frame: string): Place | undefined;
}

const onlyImportable = ["ERR_PACKAGE_PATH_NOT_EXPORTED", "ERR_REQUIRE_ASYNC_MODULE", "ERR_REQUIRE_ESM"];

/** A CommonJS module is its own default export. */
function asNamespace(exported: { __esModule?: boolean }): object {
  if (types.isModuleNamespaceObject(exported) || exported?.__esModule) return exported;
  return Object.setPrototypeOf({ ...exported, default: exported }, Object(exported));
}

const modifiedAt = (file: string): number | undefined => statSync(file, { throwIfNoEntry: false })?.mtimeMs;

export function importerIn(folder: string, tslab: () => object): Importer {
  const filename = path.join(folder, "notebook.js");
  const nodeRequire = createRequire(filename);
  const nodeImport = vm.runInThisContext("(specifier) => import(specifier)", {
    filename,
    importModuleDynamically: vm.constants.USE_MAIN_CONTEXT_DEFAULT_LOADER,
  }) as Importer["load"];

  /** The user's TypeScript files, each with the time of the version that was loaded. */
  const ownFiles = new Map<string, number | undefined>();
  nodeRequire.extensions[".ts"] = (module, file) => {
    ownFiles.set(file, modifiedAt(file));
    const { code } = transform(readFileSync(file, "utf8"), {
      transforms: ["typescript", "imports"],
      disableESTransforms: true,
      filePath: file,
    });
    const moduleRequire = module.require.bind(module);
    module.require = (specifier) => moduleRequire(withRealExtension(specifier, path.dirname(file)));
    (module as unknown as { _compile(code: string, file: string): void })._compile(code, file);
  };

  /** TypeScript lets "./helper.js" stand for helper.ts. */
  function withRealExtension(specifier: string, from: string): string {
    const twin = specifier.replace(/^(\..*)\.js$/, "$1.ts");
    return twin !== specifier && modifiedAt(path.resolve(from, twin)) ? twin : specifier;
  }

  function forgetEditedFiles(): void {
    if ([...ownFiles].every(([file, time]) => modifiedAt(file) === time)) return;
    // All of them, since any may import the one that changed.
    for (const file of ownFiles.keys()) Reflect.deleteProperty(nodeRequire.cache, file);
    ownFiles.clear();
  }

  const require = new Proxy(nodeRequire, {
    apply(_, __, [specifier]) {
      forgetEditedFiles();
      return specifier === "tslab" ? tslab() : nodeRequire(withRealExtension(specifier, folder));
    },
  });

  return {
    require,
    async load(specifier) {
      if (isBuiltin(specifier) || /^(file|data):/.test(specifier)) return nodeImport(specifier);
      try {
        return asNamespace(require(specifier));
      } catch (error) {
        if (onlyImportable.includes((error as NodeJS.ErrnoException).code ?? ""))
          return nodeImport(specifier);
        throw error;
      }
    },
    placeInFile(frame) {
      const file = [...ownFiles.keys()].find((known) => frame.includes(`${known}:`));
      if (!file || !modifiedAt(file)) return undefined;
      const line = parseInt(frame.slice(frame.indexOf(file) + file.length + 1));
      return placeIn(path.relative(folder, file), readFileSync(file, "utf8"), line);
    },
  };
}
