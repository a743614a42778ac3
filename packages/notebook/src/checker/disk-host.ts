import { statSync } from "node:fs";
import { createRequire, isBuiltin } from "node:module";
import path from "node:path";
import ts from "@tslab/typescript-for-tslab";
import { Checker } from "./checker.ts";
import { compilerOptions, resolutionKey, type TypeBundle, type TypeHost } from "./type-host.ts";

const require = createRequire(import.meta.url);

const withSlashes = (file: string): string => file.replaceAll(path.sep, "/");

/**
 * tslab's compiler is TypeScript 5.0. It lacks ES2023's `toSorted` and its kin, which are taken from the
 * project's own, and it would read today's `Float64Array<ArrayBuffer>` as `any`.
 */
function readForOldCompiler(file: string): string | undefined {
  const newer =
    file.endsWith("/lib.es2023.array.d.ts") && require.resolve("typescript/lib/lib.es2023.array.d.ts");
  const text = ts.sys.readFile(newer || file);
  return file.endsWith(".d.ts")
    ? text?.replace(/(\d|Clamped)Array<(?:TArrayBuffer extends )?ArrayBuffer(?:Like)?>/g, "$1Array")
    : text;
}

function resolveOnDisk(specifier: string, from: string): ts.ResolvedModuleFull | undefined {
  return ts.resolveModuleName(specifier, from, compilerOptions, ts.sys).resolvedModule;
}

/** Types for a notebook in `folder`. A package that is not installed there is looked for in `fallbacks`. */
export function diskHost(folder: string, fallbacks: string[]): TypeHost {
  const typesOfNode = path.dirname(require.resolve("@types/node/package.json"));
  return {
    folder: withSlashes(folder),
    libraryFolder: withSlashes(path.dirname(ts.getDefaultLibFilePath({}))),
    options: {
      lib: ["lib.es2023.d.ts"],
      types: ["node"],
      typeRoots: [withSlashes(path.dirname(typesOfNode))],
    },
    read: readForOldCompiler,
    version(file) {
      const stats = statSync(file, { throwIfNoEntry: false });
      return stats?.isFile() ? `${stats.mtimeMs} ${stats.size}` : undefined;
    },
    resolve(specifier, from) {
      // Node's types declare its modules themselves, so no folder need be searched.
      if (isBuiltin(specifier) && from.includes("/@types/node/")) return undefined;
      if (specifier === "tslab") return resolveOnDisk(specifier, withSlashes(require.resolve("tslab")));
      const elsewhere = specifier.startsWith(".") ? [] : fallbacks;
      for (const start of [
        from,
        ...elsewhere.map((packages) => withSlashes(path.join(packages, "../cell.ts"))),
      ]) {
        const resolved = resolveOnDisk(specifier, start);
        if (resolved) return resolved;
      }
      return undefined;
    },
  };
}

/** The types that cells in a Web Worker need to import some of the packages in `folder`, with paths from `root`. */
export function bundleTypes(root: string, folder: string, packages: string[]): TypeBundle {
  const disk = {
    ...diskHost(folder, []),
    options: { lib: ["lib.es2023.d.ts", "lib.webworker.d.ts"], types: [] },
  };
  const fromRoot = (file: string): string => `/${withSlashes(path.relative(root, file))}`;
  const bundle: TypeBundle = {
    folder: fromRoot(disk.folder),
    libraryFolder: fromRoot(disk.libraryFolder),
    options: disk.options,
    files: {},
    resolutions: {},
  };
  const recording: TypeHost = {
    ...disk,
    read(file) {
      const text = disk.read(file);
      if (text !== undefined) bundle.files[fromRoot(file)] = text;
      return text;
    },
    resolve(specifier, from) {
      const resolved = disk.resolve(specifier, from);
      if (resolved) {
        const { resolvedFileName, extension } = resolved;
        const key = resolutionKey(specifier, fromRoot(from));
        bundle.resolutions[key] = { resolvedFileName: fromRoot(resolvedFileName), extension };
      }
      return resolved;
    },
  };
  new Checker(recording).check([], packages.map((name) => `import {} from "${name}";`).join("\n"));
  return bundle;
}
