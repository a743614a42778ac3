import { expect } from "vitest";
import { type Shape, SHAPE_SIGNS } from "../cones/shape.js";
import type { ErrorCode } from "../input/error.js";
import { normalGenerator } from "../numeric/random.js";
import { relativeError } from "./enumerate.js";

/** A noisy curve of roughly the shape. x is whole, tied and in no order; y is in 1024ths, so shifts are exact. */
export function noisyCurve(shape: Shape, n: number, seed: number, noise = 0.3) {
  const normal = normalGenerator(seed);
  const { slope, curvature } = SHAPE_SIGNS[shape];
  const x = Array.from({ length: n }, () => Math.round((n / 3) * normal()));
  const y = x.map((at) => {
    const value = slope * Math.tanh((4 * at) / n) + curvature * (at / n + slope * curvature) ** 2;
    return Math.round(1024 * (value + noise * normal())) / 1024;
  });
  return { x, y, weights: x.map(() => Math.exp(normal())), normal };
}

/** Changes of units that are exact, or round no more than the last digit: [name, of x, y's factor, y's offset]. */
export const UNIT_CHANGES: [string, (x: number) => number, number, number][] = [
  ["timestamps as x", (x) => 1.7e12 + 1000 * x, 1, 0],
  ["x gaps near 1e-320", (x) => x * 2 ** -1062, 1, 0],
  ["x near the largest double", (x) => x * 2 ** 1017, 1, 0],
  ["y near 1e200", (x) => x, 1e200, 0],
  ["y near 1e-200", (x) => x, 1e-200, 0],
  ["y offset by 1e5", (x) => x, 1, 1e5],
];

export function expectWithin(
  actual: ArrayLike<number>,
  expected: ArrayLike<number>,
  y: ArrayLike<number> = [0, 1],
) {
  expect(relativeError(actual, expected, y)).toBeLessThan(1e-9);
}

export function expectRefusal(call: () => unknown, code: ErrorCode, message: string) {
  expect(call).toThrow(expect.objectContaining({ code, message: expect.stringContaining(message) }));
}
