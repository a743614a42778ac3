/**
 * J. W. Daniel, W. B. Gragg, L. Kaufman and G. W. Stewart, "Reorthogonalization and stable algorithms for
 * updating the Gram–Schmidt QR factorization", Mathematics of Computation 30 (1976) 772–795.
 */
import { scramble } from "../../numeric/random.js";
import { addScaled } from "../../numeric/vector.js";
import { dotBetween } from "../dense-kernels.js";
import { Givens } from "../givens.js";
import { storeFor, type VectorStore } from "../simd/vector-store.js";
import { addRow, rowDot, type SparseRows } from "../sparse-rows.js";
import { isDependent, type Updatable } from "./row-fit.js";

interface Remainder {
  readonly direction: Float64Array;
  /** The row's products with Q, and room for one more. */
  readonly column: Float64Array;
  readonly from: number;
  readonly to: number;
  /** The length of `direction`, or 0 for a dependent row. */
  readonly length: number;
}

/**
 * QR = the chosen rows, as columns. Adding or removing one of k rows costs O(nk), and much less on banded
 * matrices, because each column of Q knows the stretch outside which it is zero.
 */
export class UpdatedQr implements Updatable {
  readonly members: number[] = [];
  readonly residual: Float64Array;
  /** The columns of Q. Column j is zero outside `from[j]` to `to[j] − 1`. */
  private readonly basis: Float64Array[] = [];
  private readonly from: number[] = [];
  private readonly to: number[] = [];
  /** The columns of R. Column j has entries 0 to j. */
  private readonly triangle: Float64Array[] = [];
  /** Qᵀ target. */
  private readonly coordinates: Float64Array;
  /** A sum of Q's columns with scattered signs. One product with it shows a loss of orthogonality. */
  private readonly probe: Float64Array;
  private readonly work: Float64Array;
  private readonly store: VectorStore;
  private readonly largestRank: number;

  constructor(
    private readonly rows: SparseRows,
    target: Float64Array,
  ) {
    this.residual = target.slice();
    this.probe = new Float64Array(rows.columnCount);
    this.largestRank = Math.min(rows.rowCount, rows.columnCount);
    this.store = storeFor(rows, 2 * this.largestRank + 1);
    this.work = this.store.keep(new Float64Array(this.largestRank));
    this.coordinates = new Float64Array(this.largestRank);
  }

  add(row: number): void {
    const { basis, members, store } = this;
    if (members.length === this.largestRank) return;
    const { direction, column, from, to, length } = this.orthogonalise(row);
    if (length === 0) return;
    for (let i = from; i < to; i++) direction[i] /= length;
    column[members.length] = length;
    const coordinate = dotBetween(direction, this.residual, from, to);
    addScaled(this.residual, -coordinate, direction, from, to);
    addScaled(this.probe, scramble(row + 1) < 0 ? -1 : 1, direction, from, to);
    this.coordinates[members.length] = coordinate;
    members.push(row);
    basis.push(store.keep(direction));
    this.from.push(from);
    this.to.push(to);
    this.triangle.push(store.keep(column));
  }

  /** Givens rotations fold the leaving row of R into those below it. What is left of Q's column goes. */
  remove(position: number): void {
    const { basis, triangle, coordinates, store } = this;
    this.members.splice(position, 1);
    store.release(triangle.splice(position, 1)[0]);
    const [leaving] = basis.splice(position, 1);
    let coordinate = coordinates[position];
    coordinates.copyWithin(position, position + 1);
    let [from] = this.from.splice(position, 1);
    let [to] = this.to.splice(position, 1);

    const rotated: number[] = [];
    const rotations: Givens[] = [];
    for (let j = position; j < triangle.length; j++) {
      const column = triangle[j];
      let spike = column[position];
      column.copyWithin(position, position + 1, j + 2);
      for (let k = 0; k < rotated.length; k++) spike = rotations[k].applyAt(column, rotated[k], spike);
      if (spike === 0) continue;

      const rotation = new Givens();
      column[j] = rotation.eliminate(column[j], spike);
      rotated.push(j);
      rotations.push(rotation);
      from = this.from[j] = Math.min(from, this.from[j]);
      to = this.to[j] = Math.max(to, this.to[j]);
      store.rotate(basis[j], leaving, rotation.cosine, rotation.sine, from, to);
      coordinate = rotation.applyAt(coordinates, j, coordinate);
    }
    addScaled(this.residual, coordinate, leaving, from, to);
    addScaled(this.probe, -dotBetween(this.probe, leaving, from, to), leaving, from, to);
    store.release(leaving);
  }

  coefficients(): Float64Array {
    this.work.set(this.coordinates);
    return this.solve(this.work);
  }

  /** Overwrites b with the solution of RᵀRc = b, where RᵀR holds the members' products with each other. */
  solveGram(b: Float64Array): void {
    this.triangle.forEach((column, j) => (b[j] = (b[j] - dotBetween(column, b, 0, j)) / column[j]));
    this.solve(b);
  }

  smallestAngle(): number {
    return this.triangle.reduce((least, column, j) => Math.min(least, column[j]), 1);
  }

  /** A row's fit by the members, and what that leaves of it: all zero for a dependent row. */
  split(row: number): { remainder: Float64Array; coefficients(): Float64Array } {
    const { direction, column, length } = this.orthogonalise(row);
    return {
      remainder: length === 0 ? direction.fill(0) : direction,
      coefficients: () => this.solve(column.slice(0, -1)),
    };
  }

  /** The rows of R⁻¹Qᵀ. Each has product 1 with its own member and 0 with the others. */
  dualBasis(): Float64Array[] {
    const dual = this.basis.map((column) => column.slice());
    for (let j = dual.length - 1; j >= 0; j--) {
      const column = this.triangle[j];
      const vector = dual[j];
      for (let i = 0; i < vector.length; i++) vector[i] /= column[j];
      for (let i = 0; i < j; i++) {
        if (column[i] !== 0) addScaled(dual[i], -column[i], vector);
      }
    }
    return dual;
  }

  /** Gram–Schmidt: a row, less its part along each column of Q. */
  private orthogonalise(row: number): Remainder {
    const { rows, basis, store } = this;
    const size = basis.length;
    const direction = new Float64Array(rows.columnCount);
    const column = new Float64Array(size + 1);
    addRow(rows, row, 1, direction);
    let from = rows.columns[rows.rowStart[row]];
    let to = rows.columns[rows.rowStart[row + 1] - 1] + 1;

    const met = this.meeting(from, to);
    if (2 * (rows.rowStart[row + 1] - rows.rowStart[row]) > to - from) {
      store.dotEach(basis, met, direction, from, to, column);
    } else for (const j of met) column[j] = rowDot(rows, row, basis[j]);
    for (const j of met) {
      from = Math.min(from, this.from[j]);
      to = Math.max(to, this.to[j]);
    }
    store.subtractEach(basis, met, column, from, to, direction);
    let length = Math.sqrt(dotBetween(direction, direction, from, to));

    const lean = Math.abs(dotBetween(direction, this.probe, from, to));
    if (length < 0.1 || lean > Number.EPSILON * (16 + 6 * Math.sqrt(met.length)) * length) {
      // The second pass changes R by no more than round-off, so R is left alone and keeps its zeros.
      const near = this.meeting(from, to);
      store.dotEach(basis, near, direction, from, to, this.work);
      store.subtractEach(basis, near, this.work, from, to, direction);
      length = Math.sqrt(dotBetween(direction, direction, from, to));
    }
    const dependent = isDependent(length, () => this.solve(column.slice(0, size)));
    return { direction, column, from, to, length: dependent ? 0 : length };
  }

  /** R⁻¹ values, in place. */
  private solve(values: Float64Array): Float64Array {
    const { triangle, store } = this;
    let j = triangle.length - 1;
    for (; j >= 3; j -= 4) {
      for (let k = j; k > j - 4; k--) {
        values[k] /= triangle[k][k];
        addScaled(values, -values[k], triangle[k], j - 3, k);
      }
      store.subtractEach(triangle, [j, j - 1, j - 2, j - 3], values, 0, j - 3, values);
    }
    for (; j >= 0; j--) {
      values[j] /= triangle[j][j];
      addScaled(values, -values[j], triangle[j], 0, j);
    }
    return values;
  }

  /** The columns of Q that are not zero throughout a stretch. */
  private meeting(from: number, to: number): number[] {
    const met: number[] = [];
    for (let j = 0; j < this.basis.length; j++) if (this.from[j] < to && this.to[j] > from) met.push(j);
    return met;
  }
}

/** The same rows in the order in which they keep Q and R sparsest on a banded matrix: scattered. */
export function scattered(rows: readonly number[]): number[] {
  return [...rows].sort((a, b) => scramble(a + 1) - scramble(b + 1));
}

/** The factorisation of some rows, taken in the order given. */
export function factorRows(rows: SparseRows, target: Float64Array, chosen: readonly number[]): UpdatedQr {
  const qr = new UpdatedQr(rows, target);
  for (const row of chosen) qr.add(row);
  return qr;
}
