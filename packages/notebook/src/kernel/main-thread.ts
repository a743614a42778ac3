import { Session } from "node:inspector";
import { setTimeout as sleep } from "node:timers/promises";
import type { MessagePort } from "node:worker_threads";
import type { CellToRun } from "../runtime/scope.ts";
import type { Ending, Report, Request } from "./messages.ts";

export type Publish = (type: string, content: object) => void;

/** How long a cell has to stop of its own accord. */
const graceMs = 200;
/** Text is sent in batches, since Jupyter drops output that comes in more than 1,000 messages a second. */
const batchMs = 50;

/** The thread that runs the cells, as the server sees it. */
export class MainThread {
  /** Output that comes after a cell has ended still goes under that cell, as in Python. */
  #publish?: Publish;
  #text?: { name: string; text: string };
  #end?: (ending: Ending) => void;
  #interruption?: Promise<void>;

  constructor(
    private readonly port: MessagePort,
    backlog: Int32Array,
  ) {
    port.on("message", (report: Report) => {
      Atomics.sub(backlog, 0, 1);
      this.#receive(report);
    });
  }

  async run(cell: CellToRun, publish: Publish): Promise<Ending> {
    this.#flush();
    this.#publish = publish;
    const ending = await new Promise<Ending>((resolve) => {
      this.#end = resolve;
      this.#send({ type: "run", cell });
    });
    // An order to break off that is still on its way must not hit the next cell.
    await this.#interruption;
    return ending;
  }

  interrupt(): void {
    this.#interruption ??= this.#interruptUntilEnded().finally(() => (this.#interruption = undefined));
  }

  async #interruptUntilEnded(): Promise<void> {
    this.#send({ type: "interrupt" });
    await sleep(this.#end ? graceMs : 0);
    while (this.#end) {
      // Only the debugger can break off code that never waits. It leaves the variables as they are.
      const debugging = new Session();
      debugging.connectToMainThread();
      const brokenOff = new Promise((resolve) => debugging.post("Runtime.terminateExecution", resolve));
      this.#send({ type: "interrupt" });
      await brokenOff;
      debugging.disconnect();
      this.#send({ type: "interrupt" });
      await sleep(graceMs);
    }
  }

  #send(request: Request): void {
    this.port.postMessage(request);
  }

  #receive(report: Report): void {
    if (report.type === "stream" && report.name === this.#text?.name) {
      this.#text.text += report.text;
      return;
    }
    this.#flush();
    if (report.type === "stream") {
      this.#text = { name: report.name, text: report.text };
      setTimeout(() => this.#flush(), batchMs);
    } else if (report.type === "ended") {
      this.#end?.(report);
      this.#end = undefined;
    } else {
      this.#publish?.(report.type, report.content);
    }
  }

  #flush(): void {
    if (this.#text) this.#publish?.("stream", this.#text);
    this.#text = undefined;
  }
}
