import { type CellHooks, compileCell } from "./compile.ts";
import { type Failure, interrupted, type Place, placeIn, summaryOf } from "./failure.ts";
import { interruptibleWaits, type Run } from "./interruption.ts";

export interface CellToRun {
  /** What the reader knows it by, such as "cell 3". */
  label: string;
  source: string;
  /** To run instead of the source, from the checker. Its lines do not match the source's. */
  javascript?: string;
}

export interface Outcome {
  /** Of the cell's last expression. */
  value?: unknown;
  failure?: Failure;
  /** The names whose declarations the cell got past. */
  reached: string[];
}

interface ScopeOptions {
  load: CellHooks["load"];
  /** Names that every cell has besides the globals. */
  provided?: Record<string, unknown>;
  /** The place that a line of a stack trace stands for, if it lies in one of the user's files. */
  placeInFile?: (frame: string) => Place | undefined;
}

type Evaluate = (code: string) => unknown;

const evaluator = "(__code) => eval(__code)";

/**
 * The top-level names of a notebook. Each is one variable for good: declaring it again assigns to it, so every
 * function sees the new value. They are lexical variables, which V8 reads much faster than an object's
 * properties, and which leave the libraries' globals alone.
 */
export class Scope {
  readonly #names = new Set<string>();
  readonly #cells: CellToRun[] = [];
  readonly #options: ScopeOptions;
  #evaluate: Evaluate;
  #run: Run = { isInterrupted: false };
  #interrupt?: () => void;

  constructor(options: ScopeOptions) {
    this.#options = options;
    const provided = { ...interruptibleWaits(() => this.#run), ...options.provided };
    const open = new Function(...Object.keys(provided), `"use strict"; return ${evaluator};`);
    this.#evaluate = open(...Object.values(provided));
  }

  /** Runs a cell, once the last has ended. It never rejects. */
  run(cell: CellToRun): Promise<Outcome> {
    const run: Run = (this.#run = { isInterrupted: false });
    const reached = new Set<string>();
    const restorers = new Map<string, () => void>();
    const hooks: CellHooks = {
      load: async (specifier) => this.#options.load(specifier),
      reach: (...names) => names.forEach((name) => reached.add(name)),
      hoist: (name, previous, assign) => restorers.set(name, () => assign(previous)),
    };
    return new Promise((resolve) => {
      const end = (failure?: Failure): void => {
        if (run.isInterrupted) return;
        this.#interrupt = undefined;
        if (failure) for (const [name, restore] of restorers) if (!reached.has(name)) restore();
        resolve({ value: hooks.value, failure, reached: [...reached] });
      };
      this.#interrupt = () => {
        end(interrupted);
        run.isInterrupted = true;
        this.#run = { isInterrupted: false };
      };
      try {
        // It starts a moment later, so that breaking it off does not also break off the caller.
        Promise.resolve(hooks)
          .then(this.#compile(cell))
          .then(
            () => end(),
            (error) => end(this.failureOf(error)),
          );
      } catch (error) {
        end(syntaxFailure(error, cell));
      }
    });
  }

  /** Ends the running cell at its next wait. Code that never waits has to be broken off by the caller first. */
  interrupt(): void {
    this.#interrupt?.();
  }

  /** What was thrown, with the lines of the cells that it passed through. */
  failureOf(thrown: unknown): Failure {
    const frames = String(Object(thrown).stack).split("\n");
    const places = frames.flatMap((frame) => {
      // The last match, since Firefox and Safari name the code that called `eval` first.
      const [, run, line] = [...frame.matchAll(/\bcell-run-(\d+):(\d+)/g)].at(-1) ?? [];
      const cell = this.#cells[Number(run)];
      if (!cell) return this.#options.placeInFile?.(frame) ?? [];
      if (cell.javascript) return [];
      // A function outlives the version of the cell that declared it.
      const newest = this.#cells.filter(({ label }) => label === cell.label).at(-1);
      const label = newest?.source === cell.source ? cell.label : `${cell.label}, as it was before`;
      return placeIn(label, cell.source, Number(line));
    });
    // A hoisted import is called from the first line, which is no step that the user wrote.
    const hoisted = frames.findIndex((frame) => /\b__at\d+\b/.test(frame));
    return { ...summaryOf(thrown), places: hoisted < 0 || places.length < 2 ? places : places.slice(0, -1) };
  }

  #compile(cell: CellToRun): (hooks: CellHooks) => Promise<void> {
    const { code, names } = compileCell(cell.javascript ?? cell.source);
    const fresh = names.filter((name) => !this.#names.has(name));
    if (fresh.length > 0) {
      // A name that hides a global keeps the global's value until the cell gets to its declaration.
      const hidden = fresh.map((name) => this.#evaluate(`typeof ${name} === "undefined" ? void 0 : ${name}`));
      const open = this.#evaluate(`(${fresh.join(", ")}) => ${evaluator}`) as (
        ...values: unknown[]
      ) => Evaluate;
      this.#evaluate = open(...hidden);
      for (const name of fresh) this.#names.add(name);
    }
    const run = this.#cells.push(cell) - 1;
    return this.#evaluate(`${code}\n//# sourceURL=cell-run-${run}`) as (hooks: CellHooks) => Promise<void>;
  }
}

function syntaxFailure(error: unknown, { label, source }: CellToRun): Failure {
  const { name, message } = summaryOf(error);
  const line = (error as { loc?: { line: number } }).loc?.line;
  return {
    name,
    message: message.replace(/ \(\d+:\d+\)$/, ""),
    places: line ? [placeIn(label, source, line)] : [],
  };
}
