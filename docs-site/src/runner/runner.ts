import type { Verdict } from "@cone-regression/notebook/checker/checker.ts";
import type { EarlierCell } from "@cone-regression/notebook/checker/modules.ts";
import { reportOn } from "@cone-regression/notebook/checker/problems.ts";
import type { Output } from "@cone-regression/notebook/outputs.ts";
import { type Failure, summaryOf } from "@cone-regression/notebook/runtime/failure.ts";
import type { Connection } from "./connection.ts";
import type { Request } from "./messages.ts";

export type Check = (earlier: EarlierCell[], source: string) => Promise<Verdict | undefined>;

/** The site's kernel: it checks and runs one cell at a time, and remembers what has run. */
export class Runner {
  readonly #connect: () => Connection;
  readonly #check: Check;
  #history: (Request & EarlierCell)[] = [];
  #worker?: Connection;
  #stops = 0;

  constructor(connect: () => Connection, check: Check) {
    this.#connect = connect;
    this.#check = check;
  }

  get history(): EarlierCell[] {
    return this.#history;
  }

  /** Resolves to what went wrong, if anything did. If it is stopped, it never resolves. */
  async run(cell: Request, needsCheck: boolean, onOutput: (output: Output) => void): Promise<Failure[]> {
    const { label, source, isAlone } = cell;
    const stops = this.#stops;
    const verdict = needsCheck ? await this.#check(isAlone ? [] : this.#history, source) : undefined;
    if (stops !== this.#stops) return new Promise(() => {});

    const { problems = [], javascript } = verdict ?? {};
    const { errors, warnings } = reportOn(problems, label, source);
    if (errors.length > 0) return errors;
    for (const text of warnings) onOutput({ type: "stderr", text });

    try {
      const request = { ...cell, javascript };
      const { failure, reached } = await (await this.#restoredWorker()).run(request, onOutput);
      if (!isAlone) this.#history.push(failure ? { ...request, reached } : request);
      return failure ? [failure] : [];
    } catch (error) {
      this.stop();
      return [{ ...summaryOf(error), places: [] }];
    }
  }

  /** A page can stop a loop only by ending its worker. The next run first repeats all that had run before. */
  stop(): void {
    this.#stops++;
    this.#worker?.close();
    this.#worker = undefined;
  }

  restart(): void {
    this.stop();
    this.#history = [];
  }

  async #restoredWorker(): Promise<Connection> {
    if (this.#worker) return this.#worker;
    const worker = (this.#worker = this.#connect());
    for (const request of this.#history) await worker.run(request, () => {});
    return worker;
  }
}
