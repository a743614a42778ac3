// A contender in a process of its own, so that nothing else's compiled code or garbage can touch its times.
//
// It is started with the arguments CONTENDER KIND FOLDER and, to time another build of the solver, that build's URL.
// It loads the problem, and replies with its version. Then it answers lines on its input. A reply is a line of "@ "
// and JSON; whatever else it prints is ignored.
//   time LEAST_MS TOLERANCE REGULARISED   Calls until LEAST_MS have passed, at least once. Replies with each time.
//   save                                  Writes the last answer to FOLDER/CONTENDER.answer. Replies with its status.
import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { createInterface } from "node:readline";

export interface Reply {
  readonly version?: string;
  /** In milliseconds. */
  readonly times?: number[];
  readonly operations?: number;
  readonly status?: string;
  readonly peakBytes?: number;
}

export class TimeLimitError extends Error {
  readonly limitMs: number;

  constructor(limitMs: number) {
    super(`No answer in ${limitMs / 1000} s.`);
    this.limitMs = limitMs;
  }
}

const ONE_THREAD = { OMP_NUM_THREADS: "1", OPENBLAS_NUM_THREADS: "1", MKL_NUM_THREADS: "1" };

/** The line of a crash report that says what went wrong. */
function reasonIn(report: string): string | undefined {
  const lines = report.split("\n").filter((line) => line.trim() && line !== "Execution halted");
  return (lines.filter((line) => /^\w*Error\b.*: \S/.test(line)).at(-1) ?? lines.at(-1))?.trim();
}

export class WorkerProcess {
  private readonly child: ChildProcessWithoutNullStreams;
  private readonly lines: AsyncIterator<string>;
  private readonly ended: Promise<string>;

  constructor([program, ...args]: readonly string[]) {
    const child = spawn(program, args, { env: { ...process.env, ...ONE_THREAD } });
    let report = "";
    child.stderr.setEncoding("utf8").on("data", (text) => (report += text));
    // Writing to a worker that has died fails, and `reply` then says why it died.
    child.stdin.on("error", () => undefined);
    this.ended = new Promise((resolve) => {
      child.on("error", ({ message }) => resolve(message));
      child.on("close", (code, signal) => resolve(reasonIn(report) ?? `It ended with ${signal ?? code}.`));
    });
    this.lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
    this.child = child;
    process.on("exit", this.kill);
  }

  /** Sends a line, if given, and waits for the next reply. */
  async reply(limitMs: number, line?: string): Promise<Reply> {
    if (line !== undefined) this.child.stdin.write(`${line}\n`);
    let timer: NodeJS.Timeout | undefined;
    const limit = new Promise<never>((_, reject) => {
      timer = setTimeout(() => reject(new TimeLimitError(limitMs)), limitMs);
    });
    try {
      return await Promise.race([this.nextReply(), limit]);
    } finally {
      clearTimeout(timer);
    }
  }

  async stop(): Promise<void> {
    process.off("exit", this.kill);
    this.kill();
    await this.ended;
  }

  private readonly kill = (): void => void this.child.kill("SIGKILL");

  private async nextReply(): Promise<Reply> {
    for (;;) {
      const { done, value } = await this.lines.next();
      if (done) throw new Error(await this.ended);
      if (value.startsWith("@ ")) return JSON.parse(value.slice(2)) as Reply;
    }
  }
}
