import type { Edit, Edits, EditStore } from "./edit-store.ts";

interface Original {
  id: string;
  source: string;
}

/** What a reader has changed on one page, and what they have reset and can still bring back. */
export class PageEdits {
  #store?: EditStore;
  #edits: Partial<Edits> = {};
  readonly #reset = new Map<string, Edit>();

  /** Takes up the stored edits. One whose cell has a new id follows the cell that has its original code. */
  load(store: EditStore, cells: Original[]): void {
    this.#store = store;
    this.#edits = store.read() ?? this.#edits;
    for (const [id, edit] of this.strays(cells)) {
      const heir = cells.find((cell) => cell.source === edit.original && !this.of(cell.id));
      if (heir) this.#change({ [id]: undefined, [heir.id]: edit });
    }
  }

  get problem(): string | undefined {
    return this.#store?.problem;
  }

  get ids(): string[] {
    return Object.keys(this.#edits).filter((id) => this.of(id));
  }

  get resetIds(): string[] {
    return [...this.#reset.keys()];
  }

  of(id: string): Edit | undefined {
    return Object.hasOwn(this.#edits, id) ? this.#edits[id] : undefined;
  }

  /** Edits of cells that the lesson no longer has. */
  strays(cells: Original[]): [string, Edit][] {
    return this.ids
      .filter((id) => !cells.some((cell) => cell.id === id))
      .map((id) => [id, this.of(id) as Edit]);
  }

  edit({ id, source: original }: Original, source: string): void {
    this.#reset.delete(id);
    this.#change({ [id]: source === original ? undefined : { source, original } });
  }

  reset(ids: string[]): void {
    for (const id of ids) {
      const edit = this.of(id);
      if (edit) this.#reset.set(id, edit);
    }
    this.#change(Object.fromEntries(ids.map((id) => [id, undefined])));
  }

  undoReset(ids: string[]): void {
    this.#change(Object.fromEntries(ids.map((id) => [id, this.of(id) ?? this.#reset.get(id)])));
    for (const id of ids) this.#reset.delete(id);
  }

  #change(changes: Partial<Edits>): void {
    this.#edits = { ...this.#edits, ...changes };
    this.#store?.write(changes);
  }
}
