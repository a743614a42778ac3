import { appended, type Output } from "@cone-regression/notebook/outputs.ts";
import type { Connection } from "../runner/connection.ts";

/** How a cell differs from the built page. */
export interface CellState {
  /** Present once the editor is open. */
  source?: string;
  status?: "queued" | "running" | "ran" | "failed" | "stopped" | "skipped";
  /** Present once the cell has been run. */
  outputs?: Output[];
  error?: string;
  /** Whether `outputs` come from code that the reader changed, in this cell or before it. */
  isFromEdits?: boolean;
}

const untouched: CellState = {};

/** A quick cell swaps its outputs in one go, so that the page holds still. A slow one shows them as they come. */
const refreshMs = 1000;

/** The reader's edits and runs on one page. */
export class Session {
  readonly #originals: string[] = [];
  readonly #listeners = new Set<() => void>();
  readonly #connect: () => Connection;
  #cells: CellState[] = [];
  #worker?: Connection;
  /** The sources of the first cells, as the worker last ran them. */
  #ran: string[] = [];
  /** Shows what the running cell has printed so far. */
  #flush?: () => void;
  #timer?: ReturnType<typeof setInterval>;

  constructor(connect: () => Connection) {
    this.#connect = connect;
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  register(index: number, source: string): void {
    this.#originals[index] = source;
  }

  cell(index: number): CellState {
    return this.#cells[index] ?? untouched;
  }

  get isBusy(): boolean {
    return this.#cells.some(({ status }) => status === "queued" || status === "running");
  }

  get isTouched(): boolean {
    return this.#cells.length > 0;
  }

  sourceOf(index: number): string {
    return this.cell(index).source ?? this.#originals[index];
  }

  edit(index: number, source: string): void {
    this.#update(index, { source });
  }

  /** Runs a cell, after any earlier ones that have not run as they now stand. */
  run(last: number): Promise<void> {
    let first = 0;
    while (first < last && this.#ran[first] === this.sourceOf(first)) first++;
    return this.#runRange(first, last);
  }

  runAll(): Promise<void> {
    return this.#runRange(0, this.#originals.length - 1);
  }

  /** Ends whatever is running, and with it the worker's variables. Edits stay. */
  stop(): void {
    this.#endCell();
    this.#disconnect();
    this.#replaceStatus("running", "stopped");
    this.#replaceStatus("queued", undefined);
  }

  /** Returns to the page as it was built. */
  reset(): void {
    this.stop();
    this.#cells = [];
    this.#listeners.forEach((listener) => listener());
  }

  async #runRange(first: number, last: number): Promise<void> {
    if (this.isBusy) return;
    this.#replaceStatus("skipped", undefined);
    for (let index = first; index <= last; index++)
      this.#update(index, { status: "queued", error: undefined });
    for (let index = first; index <= last; index++) {
      if (!(await this.#runCell(index))) return this.#replaceStatus("queued", "skipped");
    }
  }

  async #runCell(index: number): Promise<boolean> {
    const source = this.sourceOf(index);
    this.#ran.length = index;
    const isFromEdits = [...this.#ran, source].some((code, at) => code !== this.#originals[at]);
    let outputs: Output[] = [];
    this.#flush = () => this.#update(index, { outputs, isFromEdits });
    this.#timer = setInterval(() => outputs.length > 0 && this.#flush?.(), refreshMs);
    this.#update(index, { status: "running" });

    let error: string | undefined;
    try {
      this.#worker ??= this.#connect();
      error = await this.#worker.run({ index, source }, (output) => (outputs = appended(outputs, output)));
    } catch (failure) {
      error = String(failure);
      this.#disconnect();
    }
    this.#endCell();
    if (error === undefined) this.#ran.push(source);
    this.#update(index, { status: error === undefined ? "ran" : "failed", error });
    return error === undefined;
  }

  #endCell(): void {
    clearInterval(this.#timer);
    this.#flush?.();
    this.#flush = undefined;
  }

  #disconnect(): void {
    this.#worker?.close();
    this.#worker = undefined;
    this.#ran = [];
  }

  #replaceStatus(from: CellState["status"], status: CellState["status"]): void {
    this.#cells.forEach((cell, index) => cell.status === from && this.#update(index, { status }));
  }

  #update(index: number, changes: CellState): void {
    this.#cells[index] = { ...this.cell(index), ...changes };
    this.#listeners.forEach((listener) => listener());
  }
}
