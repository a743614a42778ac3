/** Least squares by a fresh dense factorisation at every call: O(nk²) for k rows. */
import { CholeskyDecomposition, Matrix, SingularValueDecomposition } from "ml-matrix";
import { dotBetween } from "../dense-kernels.js";
import { addRow, denseRow, rowDot, type SparseRows } from "../sparse-rows.js";
import type { RowFitter } from "./row-fit.js";

/** Gives the rows that it used, and a coefficient for each. It is never called with no rows. */
export type DenseSolver = (
  rows: SparseRows,
  chosen: readonly number[],
  target: Float64Array,
) => { used: readonly number[]; coefficients: Matrix };

export function fitFromScratch(rows: SparseRows, target: Float64Array, solver: DenseSolver): RowFitter {
  return (chosen) => {
    const point = target.slice();
    const multipliers = new Float64Array(rows.rowCount);
    if (chosen.length === 0) return { point, multipliers, independent: [] };
    const { used, coefficients } = solver(rows, chosen, target);
    used.forEach((row, position) => {
      multipliers[row] = coefficients.get(position, 0);
      addRow(rows, row, -multipliers[row], point);
    });
    return { point, multipliers, independent: [...used] };
  };
}

/** Solves AAᵀc = A target by Cholesky's method, which squares the condition number. */
export const byNormalEquations: DenseSolver = (rows, chosen, target) => {
  const gram = gramMatrix(rows, chosen);
  const cholesky = new CholeskyDecomposition(gram);
  const pivots = cholesky.lowerTriangularMatrix.diag();
  if (pivots.every((pivot) => pivot * pivot > smallestPivot(gram))) {
    return { used: chosen, coefficients: cholesky.solve(products(rows, chosen, target)) };
  }
  const { kept } = fullRankCholesky(gram);
  const used = kept.map((position) => chosen[position]);
  // At the very threshold, round-off can make the two factorisations disagree.
  return byNormalEquations(rows, used.length < chosen.length ? used : used.slice(0, -1), target);
};

/** Applies the pseudoinverse from a singular value decomposition, with tiny singular values taken as zero. */
export const bySingularValues: DenseSolver = (rows, chosen, target) => {
  const columns = new Matrix(chosen.map((row) => denseRow(rows, row))).transpose();
  const decomposition = new SingularValueDecomposition(columns, { autoTranspose: true });
  const { leftSingularVectors, rightSingularVectors, diagonal, threshold } = decomposition;
  const along = Matrix.rowVector(target).mmul(leftSingularVectors).getRow(0);
  const scaled = along.map((value, k) => (diagonal[k] > 8 * threshold ? value / diagonal[k] : 0));
  return { used: chosen, coefficients: rightSingularVectors.mmul(Matrix.columnVector(scaled)) };
};

/**
 * P. Courrieu, "Fast computation of Moore–Penrose inverse matrices", Neural Information Processing: Letters
 * and Reviews 8 (2005) 25–29. With AAᵀ = LLᵀ and L of full column rank, the pseudoinverse of Aᵀ is
 * L(LᵀL)⁻¹(LᵀL)⁻¹LᵀA.
 */
export const byCourrieu: DenseSolver = (rows, chosen, target) => {
  const { factor } = fullRankCholesky(gramMatrix(rows, chosen));
  const transposed = factor.transpose();
  const inner = new CholeskyDecomposition(transposed.mmul(factor));
  if (!inner.isPositiveDefinite()) return byCourrieu(rows, chosen.slice(0, -1), target);
  const reduced = transposed.mmul(products(rows, chosen, target));
  return { used: chosen, coefficients: factor.mmul(inner.solve(inner.solve(reduced))) };
};

function products(rows: SparseRows, chosen: readonly number[], vector: Float64Array): Matrix {
  return Matrix.columnVector(chosen.map((row) => rowDot(rows, row, vector)));
}

function gramMatrix(rows: SparseRows, chosen: readonly number[]): Matrix {
  const gram = new Matrix(chosen.length, chosen.length);
  chosen.forEach((row, i) => {
    const dense = denseRow(rows, row);
    for (let j = 0; j <= i; j++) {
      const product = rowDot(rows, chosen[j], dense);
      gram.set(i, j, product).set(j, i, product);
    }
  });
  return gram;
}

/** Below this, a pivot of the Gram matrix of unit rows is taken for round-off. */
function smallestPivot(gram: Matrix): number {
  return 1e3 * gram.rows * Number.EPSILON;
}

/** Cholesky's method with the columns of zero pivots left out, which ml-matrix does not offer. */
function fullRankCholesky(gram: Matrix): { factor: Matrix; kept: number[] } {
  const lower = Array.from({ length: gram.rows }, () => new Float64Array(gram.rows));
  const kept: number[] = [];
  for (let j = 0; j < gram.rows; j++) {
    const rank = kept.length;
    const pivot = gram.get(j, j) - dotBetween(lower[j], lower[j], 0, rank);
    if (pivot <= smallestPivot(gram)) continue;
    for (let i = j; i < gram.rows; i++) {
      lower[i][rank] = (gram.get(i, j) - dotBetween(lower[i], lower[j], 0, rank)) / Math.sqrt(pivot);
    }
    kept.push(j);
  }
  return { factor: new Matrix(lower.map((row) => row.subarray(0, kept.length))), kept };
}
