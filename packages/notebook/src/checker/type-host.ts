import ts from "@tslab/typescript-for-tslab";

/** Where the checker finds the types of the language and of packages. All paths have forward slashes. */
export interface TypeHost {
  /** Where the cells are taken to lie. */
  folder: string;
  /** The standard library's folder. */
  libraryFolder: string;
  /** The standard library, and the globals of Node or of a worker. */
  options: Pick<ts.CompilerOptions, "lib" | "types" | "typeRoots">;
  read(file: string): string | undefined;
  /** Changes when the file does, and is undefined if there is no such file. */
  version(file: string): string | undefined;
  resolve(specifier: string, from: string): ts.ResolvedModuleFull | undefined;
}

export const compilerOptions: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  customConditions: ["node"],
  allowImportingTsExtensions: true,
  allowJs: true,
  esModuleInterop: true,
  experimentalDecorators: true,
  resolveJsonModule: true,
  noEmit: true,
  skipLibCheck: true,
};

/** All that a `TypeHost` was asked for, as JSON, for a browser. */
export interface TypeBundle extends Pick<TypeHost, "folder" | "libraryFolder" | "options"> {
  files: Record<string, string>;
  resolutions: Record<string, ts.ResolvedModuleFull>;
}

/** Every cell resolves its imports alike, so the importing file's own name is left out. */
export const resolutionKey = (specifier: string, from: string): string =>
  `${specifier} from ${from.slice(0, from.lastIndexOf("/"))}`;

export function bundledHost({ files, resolutions, ...settings }: TypeBundle): TypeHost {
  return {
    ...settings,
    read: (file) => files[file],
    version: (file) => (file in files ? "" : undefined),
    resolve: (specifier, from) => resolutions[resolutionKey(specifier, from)],
  };
}
