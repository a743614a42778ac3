import { setTimeout as sleep } from "node:timers/promises";
import type { Checker } from "../checker/checker.ts";
import type { EarlierCell } from "../checker/modules.ts";
import { reportOn } from "../checker/problems.ts";
import { describeFailure, type Failure } from "../runtime/failure.ts";
import type { MainThread, Publish } from "./main-thread.ts";
import { withPatientOptimiser } from "./optimiser.ts";

export interface ExecuteRequest {
  code: string;
  stop_on_error?: boolean;
}

export interface CursorRequest {
  code: string;
  /** Jupyter counts code points, where JavaScript counts UTF-16 units. */
  cursor_pos: number;
}

const positionOf = ({ code, cursor_pos }: CursorRequest): number =>
  [...code].slice(0, cursor_pos).join("").length;

/** Time for the rest of a "Run All" to arrive, so that a failure stops all of it. */
const queueSettlesMs = 100;

/** The answers to Jupyter's requests, over the life of one kernel. */
export class Session {
  readonly #history: EarlierCell[] = [];
  #executions = 0;
  #queue: Promise<unknown> = Promise.resolve();
  #received = 0;
  #abortedUpTo = 0;

  constructor(
    private readonly checker: Checker,
    private readonly mainThread: MainThread,
  ) {}

  execute(request: ExecuteRequest, publish: Publish): Promise<object> {
    const turn = ++this.#received;
    const reply = this.#queue.then(() =>
      turn <= this.#abortedUpTo ? { status: "aborted" } : this.#executeNow(request, publish),
    );
    this.#queue = reply;
    return reply;
  }

  async #executeNow({ code, stop_on_error = true }: ExecuteRequest, publish: Publish): Promise<object> {
    const execution_count = ++this.#executions;
    const label = `cell [${execution_count}]`;
    // The cell before this one in the queue has just declared the kernel idle.
    await sleep(0);
    publish("status", { execution_state: "busy" });
    publish("execute_input", { code, execution_count });
    const failures = await this.#checkAndRun(label, code, publish);
    if (failures.length === 0) return { status: "ok", execution_count, payload: [], user_expressions: {} };
    const error = {
      ename: failures[0].name,
      evalue: failures[0].message,
      traceback: failures.flatMap((failure) => describeFailure(failure, label)),
    };
    publish("error", error);
    if (stop_on_error) {
      await sleep(queueSettlesMs);
      this.#abortedUpTo = this.#received;
    }
    return { status: "error", execution_count, ...error };
  }

  async #checkAndRun(label: string, source: string, publish: Publish): Promise<Failure[]> {
    const { problems, javascript } = withPatientOptimiser(() => this.checker.check(this.#history, source));
    const { errors, warnings } = reportOn(problems, label, source);
    if (errors.length > 0) return errors;
    for (const text of warnings) publish("stream", { name: "stderr", text });
    const { failure, reached } = await this.mainThread.run({ label, source, javascript }, publish);
    this.#history.push(failure ? { source, reached } : { source });
    return failure ? [failure] : [];
  }

  complete(request: CursorRequest): object {
    const { from, to, choices } = this.checker.complete(this.#history, request.code, positionOf(request));
    const [start, end] = [from, to].map((position) => [...request.code.slice(0, position)].length);
    return {
      status: "ok",
      matches: choices.map(({ name }) => name),
      cursor_start: start,
      cursor_end: end,
      metadata: {
        _jupyter_types_experimental: choices.map(({ name, kind }) => ({
          start,
          end,
          text: name,
          type: kind,
        })),
      },
    };
  }

  inspect(request: CursorRequest): object {
    const help = this.checker.help(this.#history, request.code, positionOf(request));
    const plain = help.map(({ signature, documentation }) => `${signature}\n\n${documentation}`.trim());
    // A doc comment is Markdown, whose fences count only at the start of a line.
    const markdown = help.map(
      ({ signature, documentation }) =>
        `~~~ts\n${signature}\n~~~\n\n${documentation.replace(/^@example /gm, "")}`,
    );
    const found = help.length > 0;
    const data = { "text/plain": plain.join("\n\n"), "text/markdown": markdown.join("\n\n") };
    return { status: "ok", found, data: found ? data : {}, metadata: {} };
  }
}
