import { CholeskyDecomposition } from "ml-matrix";
import { type MatrixInput, readMatrix } from "../../cones/read-matrix.js";
import { ConeRegressionError } from "../../input/error.js";
import { checkOptionNames } from "../../input/options.js";
import { checkLength, checkNotEmpty, readVector } from "../../input/vectors.js";
import { COLLINEAR_ANGLE } from "../../linalg/rowwise-qr.js";
import { denseRow, fromDenseRows, rowTerms, type SparseRows } from "../../linalg/sparse-rows.js";
import { DoubleDoubleVector } from "../../numeric/double-double.js";
import { exponentOf, timesPowerOfTwo } from "../../numeric/scaling.js";
import { dot } from "../../numeric/vector.js";
import {
  checkUnknownCount,
  CONSTRAINT_OPTIONS,
  type LinearConstraints,
  readConstraints,
} from "../../terms/linear/constraints.js";
import { type ConstraintReport, ScaledConstraints } from "../../terms/linear/scaled-constraints.js";

/** After scaling, the diagonal of Q lies between 1 and this. No entry of a definite matrix exceeds its diagonal. */
const LARGEST_DIAGONAL = 4;
/** Mirrored entries that differ by less were computed in different orders. */
const ASYMMETRY = 1e-10;

/** What `solveQuadraticProgram` returns. At the solution, Qx + c + Aᵀ multipliers + boundMultipliers = 0. */
export interface QuadraticProgramResult extends ConstraintReport {
  readonly solution: Float64Array;
  /** ½xᵀQx + cᵀx at the solution. */
  readonly objective: number;
}

/**
 * Minimises ½xᵀQx + cᵀx subject to Ax ≤ b, for a symmetric positive definite Q. If no x meets the
 * constraints it throws an error with the code `infeasible`, which names constraints that conflict.
 * It is dense: about O(p³ + mp²) for p unknowns and m constraints.
 *
 * @category Projections
 * @example
 * ```ts
 * import { solveQuadraticProgram } from "cone-regression";
 *
 * const Q = [[2, 0], [0, 2]];
 * const result = solveQuadraticProgram(Q, [-2, -6], { A: [[1, 1]], b: [1], lower: 0 });
 * console.log(result.solution, result.objective, result.multipliers); // [0, 1], −5 and [4]
 * ```
 */
export function solveQuadraticProgram(
  Q: MatrixInput,
  c: ArrayLike<number>,
  constraints: LinearConstraints = {},
): QuadraticProgramResult {
  checkOptionNames("solveQuadraticProgram", constraints, CONSTRAINT_OPTIONS);
  const costs = readVector("c", c);
  checkNotEmpty("c", costs);
  checkUnknownCount("c", costs.length);
  const { hessian, exponents } = readHessian(Q, costs.length);
  const factor = choleskyFactor(hessian);
  const scaled = new ScaledConstraints(
    readConstraints(constraints, costs.length, "c"),
    exponents,
    Math.max(...exponents.map((exponent, j) => exponentOf(costs[j]) - exponent)),
  );
  const descentAtZero = costs.map((cost, j) => -timesPowerOfTwo(cost, -exponents[j] - scaled.level));
  const descent = (u: Float64Array): DoubleDoubleVector => {
    const sum = new DoubleDoubleVector(descentAtZero.slice());
    u.forEach((value, j) => sum.addRow(hessian, j, -value));
    return sum;
  };

  const minimum = scaled.minimise({ factor, descent });
  const solution = scaled.toCaller(minimum.point, minimum.active);
  const point = scaled.fromCaller(solution);
  const values = descent(point).rounded();
  const sizes = descentAtZero.map((value, j) => Math.abs(value) + rowTerms(hessian, j, point));
  const objective =
    timesPowerOfTwo(-(dot(point, descentAtZero) + dot(point, values)) / 2, 2 * scaled.level) + 0;
  return { solution, objective, ...scaled.report(minimum, point, { values, sizes }) };
}

/** Q, with row and column j divided by 2^exponents[j] to bring the diagonal near 1. */
function readHessian(Q: unknown, size: number): { hessian: SparseRows; exponents: number[] } {
  const matrix = readMatrix("Q", Q);
  checkLength("Each column of Q", { length: matrix.rowCount }, size, "c");
  checkLength("Each row of Q", { length: matrix.columnCount }, size, "c");
  const rows = Array.from({ length: size }, (_, i) => denseRow(matrix, i));
  const exponents = rows.map((row, i) => {
    if (row[i] <= 0) throw notPositiveDefinite(`Q[${i}][${i}] is ${row[i]}`);
    return exponentOf(Math.sqrt(row[i]));
  });
  const symmetric = rows.map((row, i) =>
    row.map((value, j) => {
      const [entry, mirrored] = [value, rows[j][i]].map((q) =>
        timesPowerOfTwo(q, -exponents[i] - exponents[j]),
      );
      if (Math.abs(entry) > LARGEST_DIAGONAL)
        throw notPositiveDefinite(`Q[${i}][${j}] is ${value}, which outweighs the diagonal`);
      if (Math.abs(entry - mirrored) <= ASYMMETRY) return (entry + mirrored) / 2;
      throw new ConeRegressionError(
        "invalid-value",
        `Q[${i}][${j}] is ${value} and Q[${j}][${i}] is ${rows[j][i]}, but Q must be symmetric.`,
      );
    }),
  );
  return { hessian: fromDenseRows(symmetric, size), exponents };
}

function choleskyFactor(hessian: SparseRows): Float64Array[] {
  const rows = Array.from({ length: hessian.rowCount }, (_, i) => Array.from(denseRow(hessian, i)));
  const lower = new CholeskyDecomposition(rows).lowerTriangularMatrix;
  const weak = rows.findIndex((row, i) => !(lower.get(i, i) ** 2 > COLLINEAR_ANGLE ** 2 * row[i]));
  if (weak >= 0) {
    throw notPositiveDefinite(`The top left ${weak + 1} × ${weak + 1} block of Q is singular or indefinite`);
  }
  return rows.map((_, i) => Float64Array.from(lower.getColumn(i)));
}

function notPositiveDefinite(finding: string): ConeRegressionError {
  return new ConeRegressionError("invalid-value", `${finding}, but Q must be positive definite.`);
}
