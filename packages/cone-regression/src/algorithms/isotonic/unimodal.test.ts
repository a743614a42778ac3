import { expect, test } from "vitest";
import { fitUnimodal } from "../../index.js";
import { seededUniform } from "../../testing/random-cones.js";

test("values that rise and then fall come back to the bit", () => {
  const y = [0.1, 0.3, 0.45, 7.7, 1.2, 0.9, 0.41];
  expect([...fitUnimodal([...y.keys()], y).fitted]).toEqual(y);
});

test.each([2 ** 45, -(2 ** 45)])("an offset of %d costs a long pool only its last rounding", (offset) => {
  const uniform = seededUniform(1);
  // Whole numbers that fall, with the mode beyond them, make one pool, whose sum is exact.
  const y = Array.from({ length: 512 }, (_, i) => -3 * i + Math.floor(3 * uniform()));
  const mean = y.reduce((sum, value) => sum + value) / y.length;
  const shifted = y.map((value) => value + offset);
  const { fitted } = fitUnimodal([...y.keys()], shifted, { mode: y.length });
  expect(new Set(fitted)).toEqual(new Set([mean + offset]));
});
