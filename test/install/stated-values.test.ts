import { expect, test } from "vitest";
import { disagreement, looksLikeValue, type Printed } from "./stated-values.ts";

const rows = { name: "rows" };

test.each<[string, right: Printed[], ...wrong: Printed[][]]>([
  ["4.25", [4.25 + 1e-12], [4.2501], ["4.25"], [4.25, 1], []],
  ["0", [-1e-16], [1e-6], [false], [NaN]],
  ["1e-12", [1e-12], [2e-12], [0]],
  ["(2, 2), [−1] and 0", [2, 2, -1, 0], [2, 2, 1, 0], [2, 2, -1]],
  ["⅓, −5/12", [1 / 3, -5 / 12], [0.3333, -5 / 12]],
  ["648.92…", [648.929], [648.919], [648.93]],
  ["−0.5…", [-0.59], [-0.49], [-0.6]],
  ["1, then about 4.33, 50", [1, 4.326, 50.4], [1.2, 4.33, 50], [1, 4.324, 50], [1, 4.33, 50.6]],
  ["about 1.2e-5", [1.24e-5], [1.26e-5]],
  ["1, …, 4, …", [1, 4, 3, 4], [1, 2, 3], [0, 1, 4]],
  ['"optimal": exact to 1e-9', ["optimal"], ["stalled"], ["not optimal"]],
  ['"… lower[0]: 1 − x."', ["See lower[0]: 1 − x."], ["See lower0: 1 − x."]],
  ["true, NaN, −Infinity", [true, NaN, -Infinity], [false, NaN, -Infinity], [true, 0, -Infinity]],
  ["{ rows: [0] }: one row", [rows, 0], [{ name: "row" }, 0], [rows, 1], ["rows", 0]],
  ["[]", [], [0]],
])("%s states the first of these, and none of the others", (comment, right, ...wrong) => {
  expect(disagreement(comment, right)).toBeUndefined();
  for (const printed of wrong) expect(disagreement(comment, printed)).toMatch(/but the call prints/);
});

test.each(["optimal", "1 row", "close to 1", "sum: 1", "1.0.0", "…", "…: any", "1 or 2"])(
  "%s is refused as a list of values",
  (comment) => expect(disagreement(comment, [1])).toMatch(/put prose after a colon/),
);

test("a comment looks like a value if it begins as one", () => {
  const values = ["4 rows", "−1", "[[1, 0]]", '"optimal"', "true", "⅓", "=> 2", "prints 2", "about 3"];
  expect(values.filter((comment) => !looksLikeValue(comment))).toEqual([]);
  expect(["The slope is at most 1.", "v₀ ≤ 2 v₁", "Truly flat"].filter(looksLikeValue)).toEqual([]);
});
