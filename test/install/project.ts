import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { inCache, inRoot } from "@cone-regression/workbench/bootstrap/paths.js";
import { node, npm } from "@cone-regression/workbench/bootstrap/process.js";
import { typeProblems } from "@cone-regression/workbench/checks/compile.ts";
import { write } from "@cone-regression/workbench/files.ts";
import ts from "typescript";
import { expect } from "vitest";

export function toJavaScript(source: string) {
  const compilerOptions = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ES2022 };
  return ts.transpileModule(source, { compilerOptions }).outputText;
}

/** A user's own project, outside the workspace, where only what it installs can be imported. */
export class Project {
  folder = realpathSync(mkdtempSync(path.join(tmpdir(), "cone-regression-")));

  constructor() {
    write(path.join(this.folder, "package.json"), JSON.stringify({ private: true, type: "module" }));
  }

  /** Vitest's NODE_PATH leads into the workspace. */
  private options = { cwd: this.folder, quiet: true, env: { NODE_PATH: "" } };

  npm(...args: string[]) {
    return npm(["--cache", inCache("npm"), "--prefer-offline", "--no-audit", ...args], this.options);
  }

  /** The workspace's pinned pnpm. */
  pnpm(...args: string[]) {
    const folders = [`--store-dir=${inCache("pnpm/store")}`, `--cache-dir=${inCache("pnpm/metadata")}`];
    const settings = ["--prefer-offline", "--config.update-notifier=false", ...folders];
    return this.node(inCache("pnpm/node_modules/pnpm/bin/pnpm.cjs"), ...args, ...settings);
  }

  /** Runs Node in the project, and returns what it printed. */
  node(...args: string[]) {
    return node(args, this.options);
  }

  /** Packs one of the workspace's packages into the project, and returns the tarball's path. */
  async pack(folder: string) {
    const output = await this.npm("pack", inRoot(folder), "--silent");
    return path.join(this.folder, output.trim());
  }

  /** Compiles modules strictly. Returns, for each, its type errors and a function that runs it for its output. */
  compile(sources: string[], { skipLibCheck = true } = {}) {
    const files = sources.map((_, index) => path.join(this.folder, `example-${index}.ts`));
    const problems = typeProblems(new Map(files.map((file, index) => [file, sources[index]])), {
      skipLibCheck,
      skipDefaultLibCheck: true,
      types: ["node"],
      typeRoots: [inRoot("node_modules/@types")],
    });
    expect(problems.filter(({ file }) => !files.includes(file))).toEqual([]);
    return files.map((file, index) => ({
      errors: problems
        .filter((problem) => problem.file === file)
        .map(({ line, message }) => `${line}: ${message}`),
      run: () => {
        const script = file.replace(/ts$/, "js");
        write(script, toJavaScript(sources[index]));
        return this.node(script);
      },
    }));
  }

  remove() {
    rmSync(this.folder, { recursive: true, force: true });
  }
}
