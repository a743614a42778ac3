// Linear algebra without round-off, for working an algorithm's iterates from its published rule.
import { fraction, type Fraction } from "mathjs";
import { seededUniform } from "./random-cones.js";

export type Vector = Fraction[];

export const exactly = (values: readonly number[]): Vector => values.map((value) => fraction(value));
export const rounded = (vector: Vector): number[] => vector.map(Number);
export const zeros = (list: readonly unknown[]): Vector => list.map(() => fraction(0));
export const dot = (a: Vector, b: Vector): Fraction =>
  a.reduce((sum, value, i) => sum.add(value.mul(b[i])), fraction(0));

/** a + factor × b. */
export const plus = (a: Vector, factor: Fraction | number, b: Vector): Vector =>
  a.map((value, i) => value.add(b[i].mul(factor)));

/** The point that lies `share` of the way from a to b. */
export const between = (a: Vector, share: Fraction, b: Vector): Vector => plus(a, share, plus(b, -1, a));

/** y − Aᵀ multipliers. */
export const residual = (y: Vector, A: Vector[], multipliers: Vector): Vector =>
  A.reduce((rest, row, i) => plus(rest, multipliers[i].neg(), row), y);

/** Gauss–Jordan elimination, for a positive definite matrix. */
export function solve(matrix: Vector[], right: Vector): Vector {
  let lines = matrix.map((row, i) => [...row, right[i]]);
  for (let k = 0; k < lines.length; k++) {
    const pivot = lines[k].map((value) => value.div(lines[k][k]));
    lines = lines.map((line, i) => (i === k ? pivot : plus(line, line[k].neg(), pivot)));
  }
  return lines.map((line) => line[right.length]);
}

/** The coefficients of y's least-squares fit by some independent rows of A, with 0 for the other rows. */
export function leastSquares(y: Vector, A: Vector[], chosen: readonly number[]): Vector {
  const gram = chosen.map((i) => chosen.map((j) => dot(A[i], A[j])));
  const products = chosen.map((i) => dot(A[i], y));
  const coefficients = solve(gram, products);
  return A.map((_, row) => coefficients[chosen.indexOf(row)] ?? fraction(0));
}

/** The first of the items with the largest score. */
export const argmax = (items: readonly number[], score: (item: number) => number): number | undefined =>
  items.toSorted((a, b) => score(b) - score(a))[0];

/** Seeded whole numbers from −30 to 30, which seldom tie. */
export function wholeMatrix(rowCount: number, columnCount: number, seed: number): number[][] {
  const uniform = seededUniform(seed);
  return Array.from({ length: rowCount }, () =>
    Array.from({ length: columnCount }, () => Math.floor(61 * uniform()) - 30),
  );
}
