import type { Cell, UnnamedCell } from "@cone-regression/notebook/cells/cell.ts";
import { digest } from "../bootstrap/stamp.js";

/** Gives each cell the id that it had before, whether it has since been moved or edited, so diffs stay small. */
export function withIds(cells: UnnamedCell[], before: Cell[]): Cell[] {
  const unclaimed = new Set(before);
  const claim = (cell: Cell | undefined): Cell | undefined =>
    cell && unclaimed.delete(cell) ? cell : undefined;
  const unchanged = cells.map(({ source }) => claim([...unclaimed].find((old) => old.source === source)));
  const taken = new Set(before.map(({ id }) => id));
  let position = 0;
  return cells.map((cell, index) => {
    const old =
      unchanged[index] ?? (before[position]?.type === cell.type ? claim(before[position]) : undefined);
    if (old) position = before.indexOf(old) + 1;
    if (old?.id) return { ...cell, id: old.id };
    let id = cell.source;
    do id = digest(id).slice(0, 8);
    while (taken.has(id));
    taken.add(id);
    return { ...cell, id };
  });
}
