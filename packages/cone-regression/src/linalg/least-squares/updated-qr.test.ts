import { Matrix, QrDecomposition } from "ml-matrix";
import { afterEach, expect, test, vi } from "vitest";
import { dot, norm } from "../../numeric/vector.js";
import { seededUniform } from "../../testing/random-cones.js";
import { PLAIN_STORE } from "../simd/vector-store.js";
import { fromDenseRows } from "../sparse-rows.js";
import { UpdatedPseudoinverse } from "./updated-inverses.js";
import { factorRows, scattered, UpdatedQr } from "./updated-qr.js";

afterEach(() => vi.restoreAllMocks());

const uniform = seededUniform(1);
const n = 23;
const vector = (from = 0, to = n) =>
  Float64Array.from({ length: n }, (_, i) => (i >= from && i < to ? uniform() - 0.5 : 0));
const unit = (row) => row.map((value) => value / norm(row));
const matrices = {
  dense: Array.from({ length: 18 }, () => unit(vector())),
  banded: Array.from({ length: 18 }, (_, i) => unit(vector(i, i + 4))),
};
const target = vector();

test.each([
  ["QR", "dense", UpdatedQr],
  ["QR", "banded", UpdatedQr],
  ["pseudoinverse", "dense", UpdatedPseudoinverse],
] as const)(
  "an updated %s of %s rows matches a fresh factorisation through 200 changes",
  (_, kind, Factor) => {
    const A = matrices[kind];
    const factor = new Factor(fromDenseRows(A, n), target);
    for (let change = 0; change < 200; change++) {
      const row = Math.floor(uniform() * A.length);
      if (factor.members.includes(row) && factor.members.length > 1)
        factor.remove(factor.members.indexOf(row));
      else factor.add(row);
      const columns = new Matrix(factor.members.map((member) => A[member])).transpose();
      const expected = new QrDecomposition(columns).solve(Matrix.columnVector(target));
      const coefficients = factor.coefficients();
      expected.getColumn(0).forEach((value, k) => expect(coefficients[k]).toBeCloseTo(value, 10));
      const fitted = columns.mmul(expected).getColumn(0);
      expect(norm(factor.residual.map((value, i) => value + fitted[i] - target[i]))).toBeLessThan(1e-12);
    }
  },
);

test("a row 1e-10 from another is kept, and the difference of two close rows is seen to be dependent", () => {
  const [a, b, c] = matrices.dense;
  const near = (other, gap) => unit(a.map((value, i) => value + gap * other[i]));
  const rows = fromDenseRows([a, near(b, 1e-7), b, near(c, 1e-10)], n);
  expect(factorRows(rows, target, [0, 1, 2]).members).toEqual([0, 1]);
  expect(factorRows(rows, target, [0, 3]).members).toEqual([0, 3]);
});

test("the dual basis inverts the rows, and solveGram inverts their products", () => {
  const A = matrices.banded;
  const qr = factorRows(fromDenseRows(A, n), target, [7, 2, 9, 8, 0, 5, 6]);
  qr.dualBasis().forEach((dual, j) =>
    qr.members.forEach((row, i) => expect(dot(A[row], dual)).toBeCloseTo(i === j ? 1 : 0, 12)),
  );
  const products = Float64Array.from(qr.members, (row) => dot(A[row], A[9]));
  qr.solveGram(products);
  qr.members.forEach((row, k) => expect(products[k]).toBeCloseTo(row === 9 ? 1 : 0, 12));
});

test("Q stays orthogonal where no one row cancels much, but their errors compound", () => {
  // Kahan's triangle, turned by a random rotation: each row is well clear of the span of those before it.
  const rotation = new QrDecomposition(new Matrix(Array.from({ length: n }, () => vector())))
    .orthogonalMatrix;
  const triangle = Array.from({ length: 16 }, (_, i) =>
    Array.from({ length: n }, (_, j) => (j < i ? -1 : j === i ? 0.6 : 0)),
  );
  const A = new Matrix(triangle).mmul(rotation).to2DArray();
  const rows = A.map((row) => unit(Float64Array.from(row)));
  const { residual } = factorRows(fromDenseRows(rows, n), target, [...A.keys()]);
  const { remainder } = factorRows(fromDenseRows([...rows, unit(target)], n), target, [...A.keys()]).split(
    16,
  );
  for (const row of rows) {
    expect(Math.abs(dot(row, residual))).toBeLessThan(1e-14);
    expect(Math.abs(dot(row, remainder))).toBeLessThan(1e-14);
  }
});

test("a banded matrix, taken in scattered order, is factored in a fraction of the work of a dense one", () => {
  const size = 600;
  const band = (i: number) => unit(Float64Array.from({ length: size + 2 }, (_, j) => [1, -2, 1][j - i] ?? 0));
  const A = Array.from({ length: size }, (_, i) => band(i));
  const subtractEach = vi.spyOn(PLAIN_STORE, "subtractEach");
  factorRows(fromDenseRows(A, size + 2), band(0), scattered([...A.keys()]));
  const work = subtractEach.mock.calls.reduce(
    (sum, [, columns, , from, to]) => sum + columns.length * (to - from),
    0,
  );
  expect(work).toBeGreaterThan(size);
  expect(work).toBeLessThan(size ** 3 / 10);
});
