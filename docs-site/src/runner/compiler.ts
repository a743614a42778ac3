import type { Checker } from "@cone-regression/notebook/checker/checker.ts";
import { type Remote, wrap } from "comlink";
import type { CompilerTools } from "./checker-worker.ts";

interface Started {
  tools: Remote<CompilerTools>;
  checker: Remote<Checker>;
}

/** The worker with the type checker. It starts when it is first asked for something. */
export class Compiler {
  readonly #typesUrl: string;
  #worker?: Worker;
  #started?: Promise<Started | undefined>;

  constructor(typesUrl: string) {
    this.#typesUrl = typesUrl;
  }

  /** Undefined if the compiler cannot be fetched. Cells then run unchecked, and the next use tries again. */
  async use<T>(ask: (started: Started) => Promise<T>): Promise<T | undefined> {
    const started = await (this.#started ??= this.#start());
    if (!started) this.close();
    return started && ask(started).catch(() => undefined);
  }

  close(): void {
    this.#worker?.terminate();
    this.#worker = this.#started = undefined;
  }

  #start(): Promise<Started | undefined> {
    const worker = new Worker(
      /* webpackChunkName: "checker" */ new URL("./checker-worker.ts", import.meta.url),
    );
    this.#worker = worker;
    const tools = wrap<CompilerTools>(worker);
    return new Promise((resolve) => {
      worker.onerror = () => resolve(undefined);
      tools.checker(this.#typesUrl).then(
        (checker) => resolve({ tools, checker }),
        () => resolve(undefined),
      );
    });
  }
}
