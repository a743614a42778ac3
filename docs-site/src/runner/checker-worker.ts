// The compiler is large, so it has a worker of its own, which starts only when a reader edits a cell.
import { Checker } from "@cone-regression/notebook/checker/checker.ts";
import { asOneProgram } from "@cone-regression/notebook/checker/one-program.ts";
import { bundledHost } from "@cone-regression/notebook/checker/type-host.ts";
import { expose, proxy } from "comlink";

const tools = {
  asOneProgram,
  async checker(typesUrl: string) {
    const response = await fetch(typesUrl, { cache: "no-cache" });
    if (!response.ok) throw new Error(`${typesUrl} could not be fetched.`);
    return proxy(new Checker(bundledHost(await response.json())));
  },
};

export type CompilerTools = typeof tools;

expose(tools);
