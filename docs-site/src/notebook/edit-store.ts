/** A reader's version of a cell, with the lesson's version that it was made from. */
export interface Edit {
  source: string;
  original: string;
}

/** By the cell's id. */
export type Edits = Record<string, Edit>;

const format = "cone-regression/edits";
const version = 1;

const isEdit = (edit: Partial<Edit> | null): boolean =>
  typeof edit?.source === "string" && typeof edit.original === "string";

/** One lesson's edits in the browser's storage. What it cannot read, it leaves as it is. */
export class EditStore {
  readonly key: string;
  /** Why edits are not being kept, if they are not. */
  problem?: string;
  /** A function, since even naming `localStorage` throws where it is forbidden. */
  readonly #storage: () => Storage;

  constructor(storage: () => Storage, lesson: string) {
    this.#storage = storage;
    this.key = `${format}/${lesson}`;
  }

  read(): Edits | undefined {
    let text: string | null;
    try {
      text = this.#storage().getItem(this.key);
    } catch {
      return this.#refuse("This browser does not let the page store anything");
    }
    this.problem = undefined;
    if (text === null) return {};
    try {
      const stored = JSON.parse(text);
      if (stored.format === format && stored.version > version)
        return this.#refuse("Your earlier edits here were stored by a newer version of this site");
      if (stored.format === format && Object.values<Edit>(stored.cells).every(isEdit)) return stored.cells;
    } catch {
      // Told below.
    }
    return this.#refuse(`What this browser has stored under "${this.key}" cannot be read`);
  }

  /** Changes only the given cells, since another tab may have changed others. */
  write(changes: Partial<Edits>): void {
    const stored = this.read();
    if (!stored) return;
    const entries = Object.entries({ ...stored, ...changes }).filter(([, edit]) => edit);
    try {
      if (entries.length === 0) this.#storage().removeItem(this.key);
      else
        this.#storage().setItem(
          this.key,
          JSON.stringify({ format, version, cells: Object.fromEntries(entries) }),
        );
    } catch {
      this.#refuse("This browser's storage is full");
    }
  }

  #refuse(reason: string): undefined {
    this.problem = `${reason}, so your edits will be lost when you leave. Download the page to keep them.`;
  }
}
