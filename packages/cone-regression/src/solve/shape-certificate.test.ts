import { expect, test } from "vitest";
import { valuesAt } from "../algorithms/broken-line.js";
import { sampleOf } from "../algorithms/sample.js";
import { type Shape, SHAPE_SIGNS } from "../cones/shape.js";
import { assessShape } from "./shape-certificate.js";

const certifyCurve = (shape: Shape, sample, line, fitted) =>
  assessShape(SHAPE_SIGNS[shape], sample, line, fitted).certificate;

// Each line is wrong in one way only, on x = 0, 1, 2.
test.each<[string, Shape, number[], number[], number[]]>([
  ["feasibility", "concave", [1, 0, 1], [0, 1, 2], [1, 0, 1]],
  ["feasibility", "increasing", [1, 0, 1], [0, 1, 2], [1, 0, 1]],
  ["dualFeasibility", "concave", [0, 3, 0], [0, 2], [1, 1]],
  ["dualFeasibility", "increasing", [0, 1, 2], [0, 2], [1, 1]],
  ["dualFeasibility", "increasing-convex", [0, 1, 2], [0, 2], [1, 1]],
  ["dualFeasibility", "increasing-concave", [0, 1, 2], [0, 2], [1, 1]],
  ["stationarity", "concave", [0, 1, 3], [0, 2], [0, 2]],
  ["complementarity", "increasing", [1, 1, 1], [0, 1, 2], [0, 1, 2]],
  ["complementarity", "convex", [1, 1, 1], [0, 2], [2, 0]],
])("%s fails alone for a wrong %s fit", (part, shape, y, indices, values) => {
  const sample = sampleOf(Float64Array.of(0, 1, 2), Float64Array.from(y));
  const line = { indices: Int32Array.from(indices), values: Float64Array.from(values) };
  const certificate = certifyCurve(shape, sample, line, valuesAt(line, sample.x));
  const failed = Object.entries(certificate).filter(([, size]) => !(size < 1e-15));
  expect(failed.map(([name]) => name)).toEqual([part]);
  expect(failed[0][1]).toBeGreaterThan(0.01);
});

// Long data is walked in runs. These sizes put the one fault before, on and after a border between two.
const HALVES = [1023, 1024, 1025, 3000];

test.each(HALVES)("a needless step after %i points is seen", (half) => {
  const x = new Float64Array(2 * half).map((_, i) => i);
  const line = {
    indices: Int32Array.of(0, half - 1, half, 2 * half - 1),
    values: Float64Array.of(0, 0, 2, 2),
  };
  const sample = sampleOf(x, new Float64Array(x.length).fill(1));
  expect(certifyCurve("increasing", sample, line, valuesAt(line, x))).toEqual({
    feasibility: 0,
    dualFeasibility: 0,
    stationarity: 0,
    complementarity: 0.5,
  });
});

test.each(HALVES)("a missing knot after %i points is seen", (half) => {
  const x = new Float64Array(2 * half + 1).map((_, i) => i);
  const y = new Float64Array(x.length);
  y[half] = 1;
  y[0] = y[2 * half] = -0.5;
  const line = { indices: Int32Array.of(0, 2 * half), values: Float64Array.of(0, 0) };
  const certificate = certifyCurve("concave", sampleOf(x, y), line, valuesAt(line, x));
  // Summed twice along a segment of length 1, these residuals reach −1/4 in the middle.
  expect(certificate.dualFeasibility * x.length).toBeCloseTo(0.25, 12);
  expect(certificate.complementarity * x.length).toBeCloseTo(0, 12);
});
