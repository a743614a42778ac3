import type { EarlierCell } from "@cone-regression/notebook/checker/modules.ts";
import { appended, type CodeCellData, type Output } from "@cone-regression/notebook/outputs.ts";
import type { Failure } from "@cone-regression/notebook/runtime/failure.ts";
import type { Runner } from "../runner/runner.ts";
import type { EditStore } from "./edit-store.ts";
import { PageEdits } from "./page-edits.ts";

/** What a cell gave when the reader ran it. */
export interface Result {
  status: "ran" | "failed" | "stopped";
  outputs: Output[];
  failures: Failure[];
  /** The code that it came from: the lesson's earlier cells, and last the cell's own. */
  basis: string[];
  isAfterFailure: boolean;
}

export interface CellView {
  source: string;
  status: "built" | "queued" | "running" | "skipped" | "stale" | Result["status"];
  /** Without one, the outputs from the build stand. */
  result?: Result;
  isEdited: boolean;
  /** Whether the outputs come from code that the reader changed, in this cell or before it. */
  isFromEdits: boolean;
  /** Whether the outputs come from code other than the cell's own as it now stands. */
  hasUnrunEdit: boolean;
  /** Whether the lesson's version of the cell is no longer the one that the reader edited. */
  hasNewOriginal: boolean;
  canUndoReset: boolean;
}

export const labelOf = (index: number): string => `cell ${index + 1}`;

/** A quick cell swaps its outputs in one go, so that the page holds still. A slow one shows them as they come. */
const refreshMs = 1000;

const same = (a: string[], b: string[]): boolean =>
  a.length === b.length && a.every((code, i) => code === b[i]);

/** The reader's edits and runs on one page. */
export class Session {
  readonly cells: CodeCellData[] = [];
  readonly edits = new PageEdits();
  /** Changes whenever anything that can be read from the session does. */
  revision = 0;
  readonly #runner: Runner;
  readonly #listeners = new Set<() => void>();
  readonly #results = new Map<number, Result>();
  readonly #activity = new Map<number, "queued" | "running" | "skipped">();
  /** The lesson's cells that need not run again before a later one, with the code that each ran. */
  readonly #ranAs = new Map<number, string>();
  #onStop?: () => void;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(runner: Runner) {
    this.#runner = runner;
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  register(cell: CodeCellData): void {
    this.cells[cell.index] = cell;
  }

  /** Call once all cells are registered, and again when another tab changes the store. */
  loadEdits(store: EditStore): void {
    this.change(() => this.edits.load(store, this.cells));
  }

  /** Makes a change, such as one to `edits`, and shows it. */
  change(change?: () => void): void {
    change?.();
    this.revision++;
    this.#listeners.forEach((listener) => listener());
  }

  get isBusy(): boolean {
    return [...this.#activity.values()].some((activity) => activity !== "skipped");
  }

  get isTouched(): boolean {
    return this.#results.size > 0 || this.edits.ids.length > 0;
  }

  sourceOf({ id, source }: CodeCellData): string {
    return this.edits.of(id)?.source ?? source;
  }

  view(cell: CodeCellData): CellView {
    const source = this.sourceOf(cell);
    const inputs = [...this.#prerequisites(cell), cell];
    const [current, original] = [inputs.map((one) => this.sourceOf(one)), inputs.map((one) => one.source)];
    const last = this.#results.get(cell.index);
    const result = last && !same(last.basis, current) && same(current, original) ? undefined : last;
    const basis = result?.basis ?? original;
    const hasUnrunEdit = basis.at(-1) !== source;
    const showsAnything = Boolean(result) || (cell.outputs.length > 0 && cell.role !== "answer");
    const isStale = hasUnrunEdit || (showsAnything && !same(basis, current));
    const isEdited = source !== cell.source;
    return {
      source,
      status: this.#activity.get(cell.index) ?? (isStale ? "stale" : (result?.status ?? "built")),
      result,
      isEdited,
      isFromEdits: !same(basis, original),
      hasUnrunEdit,
      hasNewOriginal: isEdited && this.edits.of(cell.id)?.original !== cell.source,
      canUndoReset: this.edits.resetIds.includes(cell.id),
    };
  }

  /** All that will have run by the time a cell does, for the editor's checks. */
  contextOf(cell: CodeCellData): EarlierCell[] {
    if (cell.role === "example") return [];
    const pending = this.#plan([cell]).slice(0, -1);
    return [...this.#runner.history, ...pending.map((one) => ({ source: this.sourceOf(one) }))];
  }

  /** Runs a cell, after any earlier ones that have not run as they now stand, and then the cells that draw it. */
  run(cell: CodeCellData): Promise<void> {
    let end = cell.index + 1;
    while (this.cells[end]?.isSequel) end++;
    return this.#runInOrder(this.cells.slice(cell.index, end));
  }

  runStale(): Promise<void> {
    return this.#runInOrder(
      this.cells.filter((cell) => ["stale", "skipped"].includes(this.view(cell).status)),
    );
  }

  /** Runs the page from the top, with no names left over. */
  async runAll(): Promise<void> {
    if (this.isBusy) return;
    this.#restart();
    await this.#runInOrder(this.cells);
  }

  stop(): void {
    this.#runner.stop();
    this.#onStop?.();
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.change(() => this.#activity.clear());
  }

  /** Returns to the page as it was built. */
  reset(): void {
    this.stop();
    this.#restart();
    this.#results.clear();
    this.change(() => this.edits.reset(this.edits.ids));
  }

  #restart(): void {
    this.#runner.restart();
    this.#ranAs.clear();
  }

  #prerequisites({ index, role }: CodeCellData): CodeCellData[] {
    return role === "example" ? [] : this.cells.slice(0, index).filter((cell) => !cell.role);
  }

  #plan(wanted: CodeCellData[]): CodeCellData[] {
    const needed = new Set(wanted.flatMap((cell) => this.#prerequisites(cell)));
    const first = this.cells.findIndex(
      (cell) =>
        needed.has(cell) && (wanted.includes(cell) || this.#ranAs.get(cell.index) !== this.sourceOf(cell)),
    );
    return this.cells.filter(
      (cell) => wanted.includes(cell) || (needed.has(cell) && first >= 0 && cell.index >= first),
    );
  }

  async #runInOrder(wanted: CodeCellData[]): Promise<void> {
    if (this.isBusy) return;
    const plan = this.#plan(wanted);
    this.#activity.clear();
    for (const { index } of plan) this.#activity.set(index, "queued");
    for (const cell of plan) {
      if ((await this.#runCell(cell)) || cell.role) continue;
      return this.change(() => this.#activity.forEach((_, index) => this.#activity.set(index, "skipped")));
    }
  }

  async #runCell(cell: CodeCellData): Promise<boolean> {
    const { index, role } = cell;
    const source = this.sourceOf(cell);
    const earlier = this.#prerequisites(cell);
    let result: Result = {
      status: "ran",
      outputs: [],
      failures: [],
      basis: [...earlier.map((one) => this.#ranAs.get(one.index) ?? ""), source],
      isAfterFailure: earlier.some((one) => this.#results.get(one.index)?.status !== "ran"),
    };
    const show = (changes?: Partial<Result>): void => {
      clearTimeout(this.#timer);
      this.#timer = undefined;
      this.change(() => this.#results.set(index, (result = { ...result, ...changes })));
    };
    if (!role) {
      // What later cells did to this one's values is undone by running it, so they are due again.
      for (const later of this.#ranAs.keys()) if (later > index) this.#ranAs.delete(later);
      // An edit counts as run even if it fails or is stopped, so that the reader can go on with the old names.
      this.#ranAs.set(index, source);
    }
    this.#onStop = () => {
      this.#onStop = undefined;
      if (source === cell.source) this.#ranAs.delete(index);
      show({ status: "stopped" });
    };
    this.change(() => this.#activity.set(index, "running"));

    const request = { label: labelOf(index), source, isAlone: role === "example" };
    const failures = await this.#runner.run(request, source !== cell.source, (output) => {
      result = { ...result, outputs: appended(result.outputs, output) };
      this.#timer ??= setTimeout(show, refreshMs);
    });
    this.#onStop = undefined;
    this.#activity.delete(index);
    if (failures.length > 0 && source === cell.source) this.#ranAs.delete(index);
    show({ status: failures.length > 0 ? "failed" : "ran", failures });
    return failures.length === 0;
  }
}
