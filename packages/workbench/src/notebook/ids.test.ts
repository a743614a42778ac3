import { expect, test } from "vitest";
import { withIds } from "./ids.ts";

const code = (source) => ({ type: "code", source, metadata: {} });

test("a cell keeps its id when it is edited or moved, and a new cell gets its own", () => {
  const before = withIds(["a", "b", "c", "d"].map(code), []);
  const [a, b, c, d] = before.map(({ id }) => id);
  const ids = (...sources) => withIds(sources.map(code), before).map(({ id }) => id);

  expect(ids("a", "b edited", "c", "d")).toEqual([a, b, c, d]);
  expect(ids("d", "a", "c")).toEqual([d, a, c]);
  expect(ids("a", "new", "b", "c", "d").filter((_, index) => index !== 1)).toEqual([a, b, c, d]);
  expect(new Set(ids("a", "a", "a", "b", "c", "d")).size).toBe(6);
});
