import ts from "@tslab/typescript-for-tslab";
import { type Completions, completionsAt, type Help, helpAt, helpOnCompletion } from "./assistance.ts";
import { declarationsOf } from "./declarations.ts";
import { type CellModule, type EarlierCell, modulesOf } from "./modules.ts";
import type { Problem } from "./problems.ts";
import { compilerOptions, resolutionKey, type TypeHost } from "./type-host.ts";

export interface Verdict {
  problems: Problem[];
  /** For a cell that the runtime's own compiler would get wrong. */
  javascript?: string;
}

const importAssignment = 1202;
const assignsToImport = 2632;

/** Leaving out a type is how one tries things, so an implicit `any` is not worth a warning. */
const isIgnored = ({ code, messageText }: ts.Diagnostic): boolean =>
  code === importAssignment || /implicitly has/.test(ts.flattenDiagnosticMessageText(messageText, ""));

function messageOf({ code, messageText }: ts.Diagnostic): string {
  const message = ts.flattenDiagnosticMessageText(messageText, "\n");
  if (code === assignsToImport)
    return message.replace("it is an import.", "it is a constant. Declare it again instead.");
  return message.replace(/ Did you mean to set the 'moduleResolution'.*/, "");
}

/** tslab's type checker, for a cell that follows some others. It keeps nothing between calls but its caches. */
export class Checker {
  readonly #host: TypeHost;
  readonly #strict: ts.LanguageService;
  readonly #lenient: ts.LanguageService;
  #modules = new Map<string, CellModule>();
  readonly #resolutions = new Map<string, ts.ResolvedModuleFull | undefined>();
  #requests = 0;

  constructor(host: TypeHost) {
    this.#host = host;
    this.#strict = this.#service({ strict: true });
    this.#lenient = this.#service({ alwaysStrict: true });
  }

  check(earlier: EarlierCell[], source: string): Verdict {
    try {
      return this.#check(earlier, source);
    } catch (error) {
      // The compiler can run out of stack, as on a sum of thousands of terms. The cell may still be right.
      const message = `The types could not be checked: ${String(error)}`;
      return { problems: [{ from: 0, to: 0, message, severity: "warning" }] };
    }
  }

  #check(earlier: EarlierCell[], source: string): Verdict {
    const { file, offset } = this.#open(earlier, source);
    const syntax = this.#strict.getSyntacticDiagnostics(file);
    const inCell = (service: ts.LanguageService): ts.Diagnostic[] =>
      service.getSemanticDiagnostics(file).filter((one) => (one.start ?? 0) >= offset && !isIgnored(one));
    // One slip of syntax makes the parser stumble several times.
    const found = syntax.length > 0 ? syntax.slice(0, 1) : inCell(this.#strict);
    const certain = syntax.length > 0 || found.length === 0 ? found : inCell(this.#lenient);
    const problems = found.map((diagnostic): Problem => {
      const from = Math.max((diagnostic.start ?? 0) - offset, 0);
      return {
        from,
        to: Math.min(from + (diagnostic.length ?? 0), source.length),
        message: messageOf(diagnostic),
        severity: certain.some(({ start }) => start === diagnostic.start) ? "error" : "warning",
      };
    });
    if (!declarationsOf(source).needsCompiler) return { problems };
    const { target, module, experimentalDecorators } = compilerOptions;
    const options = { target, module, experimentalDecorators, verbatimModuleSyntax: true };
    const last = this.#strict.getProgram()?.getSourceFile(file)?.statements.at(-1);
    // A declaration may compile to an expression, which is not the cell's value.
    const ending = last && ts.isExpressionStatement(last) ? "" : ";";
    return {
      problems,
      javascript: ts.transpileModule(source, { compilerOptions: options }).outputText + ending,
    };
  }

  complete(earlier: EarlierCell[], source: string, position: number): Completions {
    const { file, offset } = this.#open(earlier, source);
    return completionsAt({ service: this.#strict, file, offset, source, position });
  }

  /** The signature of the call that the position lies in, and the type of the name there. */
  help(earlier: EarlierCell[], source: string, position: number): Help[] {
    const { file, offset } = this.#open(earlier, source);
    return helpAt({ service: this.#strict, file, offset, source, position });
  }

  helpOnCompletion(earlier: EarlierCell[], source: string, position: number, name: string): Help | undefined {
    const { file, offset } = this.#open(earlier, source);
    return helpOnCompletion({ service: this.#strict, file, offset, source, position }, name);
  }

  #open(earlier: EarlierCell[], source: string): CellModule {
    const modules = modulesOf(earlier, source).map((module) => ({
      ...module,
      file: this.#inFolder(module.file),
    }));
    this.#modules = new Map(modules.map((module) => [module.file, module]));
    this.#requests++;
    return modules[modules.length - 1];
  }

  #inFolder(file: string): string {
    return `${this.#host.folder.replace(/\/$/, "")}/${file}`;
  }

  /** Resolving every package's own imports afresh would take most of the time of a check. */
  #resolve(specifier: string, from: string): ts.ResolvedModuleFull | undefined {
    if (!from.endsWith(".d.ts")) return this.#host.resolve(specifier, from);
    const key = resolutionKey(specifier, from);
    if (!this.#resolutions.has(key)) this.#resolutions.set(key, this.#host.resolve(specifier, from));
    return this.#resolutions.get(key);
  }

  #service(strictness: ts.CompilerOptions): ts.LanguageService {
    const host = this.#host;
    const options = { ...compilerOptions, ...host.options, ...strictness };
    const read = (file: string): string | undefined => this.#modules.get(file)?.text ?? host.read(file);
    // Every check makes a new program, which would look again for a package to replace each file of the library.
    const lookUps = ts.createModuleResolutionCache(host.folder, (file) => file);
    return ts.createLanguageService({
      // The service reads this, though its declarations leave it out.
      ...{ getModuleResolutionCache: () => lookUps },
      getCompilationSettings: () => options,
      getCurrentDirectory: () => host.folder,
      getDefaultLibFileName: () => `${host.libraryFolder}/lib.d.ts`,
      getProjectVersion: () => String(this.#requests),
      getScriptFileNames: () => [...this.#modules.keys()],
      getScriptVersion: (file) =>
        // The cell at hand always counts as changed, so that a package installed since the last try is found.
        file.endsWith("/this-cell.ts")
          ? String(this.#requests)
          : (this.#modules.get(file)?.text ?? host.version(file) ?? ""),
      getScriptSnapshot(file) {
        const text = read(file);
        return text === undefined ? undefined : ts.ScriptSnapshot.fromString(text);
      },
      useCaseSensitiveFileNames: () => true,
      readFile: read,
      fileExists: (file) => this.#modules.has(file) || host.version(file) !== undefined,
      resolveModuleNameLiterals: (literals, from) =>
        literals.map(({ text }) => {
          const cell = this.#inFolder(text.slice("./".length));
          return {
            resolvedModule: this.#modules.has(cell)
              ? { resolvedFileName: cell, extension: ts.Extension.Ts }
              : this.#resolve(text, from),
          };
        }),
    });
  }
}
