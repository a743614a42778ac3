import { expect, test, vi } from "vitest";
import { exercise } from "./exercise.js";

function verdict(check, answer) {
  const log = vi.spyOn(console, "log").mockImplementation(() => {});
  check(answer);
  const [[line]] = log.mock.calls;
  log.mockRestore();
  return line;
}

test.each([
  [[1, 2], "✓ Right."],
  [Float64Array.of(1, 2 + 1e-7), "✓ Right."],
  [[1, 2.001], "✗ Not yet: the answer is not [1, 2.001]."],
  [[1, NaN], '✗ Not yet: the answer is not [1, "NaN"].'],
  [[1], "✗ Not yet: the answer is not [1]."],
  [null, "✗ Not yet: the answer is not null."],
  ["12", '✗ Not yet: the answer is not "12".'],
  [undefined, "No answer yet."],
])("the value %j", (answer, line) => {
  expect(verdict(exercise({ expected: [1, 2] }), answer)).toBe(line);
});

test.each([
  [(v) => v.reverse(), "✓ Right."],
  [(v) => v, "✗ Not yet: given [1, 2], your function returns [1, 2], not [2, 1]."],
  [(v) => v.at(5).x, expect.stringMatching(/^✗ Not yet: given \[0, 0\], your function throws TypeError/)],
  [() => {}, "No answer yet."],
  [[2, 1], "✗ Not yet: give a function."],
])("the function %s", (answer, line) => {
  const check = exercise({ expected: (v) => v.toReversed(), inputs: [[[0, 0]], [[1, 2]]] });
  expect([verdict(check, answer), verdict(check, answer)]).toEqual([line, line]);
});

test("a check that could not fail is refused", () => {
  expect(() => exercise({ expected: () => 1, inputs: [] })).toThrow(/needs some inputs/);
});
