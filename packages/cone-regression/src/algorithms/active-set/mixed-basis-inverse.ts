import { dotEach, subtractFromEach } from "../../linalg/dense-kernels.js";
import { factorRows, scattered } from "../../linalg/least-squares/updated-qr.js";
import { addRow, rowDot, type SparseRows } from "../../linalg/sparse-rows.js";
import { dot, indicesWhere, norm } from "../../numeric/vector.js";

/** The largest relative error in a pivot that does not call for a fresh inverse. */
const PIVOT_TOLERANCE = 1e-3;

/**
 * The inverse of a mixed basis, whose vector j is row j of A if that row is active and the cone's edge j if not.
 * Row j of the inverse turns a point into its coordinate j: a multiplier for an active row, and for any other
 * the slack that the point's projection onto the face has there. A slack makes sense for any row, independent
 * or not, so rows beyond the rank are simply further rows of the inverse.
 */
export class MixedBasisInverse {
  readonly isActive: Uint8Array;
  /** The target's coordinates. */
  readonly coordinates: Float64Array;
  pivotsSinceRefactor = 0;
  private inverse: Float64Array[] = [];
  private factoredPoint: Float64Array | undefined;

  constructor(
    private readonly rows: SparseRows,
    private readonly target: Float64Array,
    active: readonly number[],
  ) {
    this.isActive = new Uint8Array(rows.rowCount);
    this.coordinates = new Float64Array(rows.rowCount);
    for (const row of active) this.isActive[row] = 1;
    this.refactor();
  }

  active(): number[] {
    return indicesWhere(this.rows.rowCount, (row) => this.isActive[row] === 1);
  }

  /** Computes the inverse afresh from a QR factorisation of the active rows, leaving out dependent ones. */
  refactor(): void {
    const { rows, isActive, coordinates } = this;
    const qr = factorRows(rows, this.target, scattered(this.active()));
    const inverse = (this.inverse = new Array<Float64Array>(rows.rowCount));
    const multipliers = qr.coefficients();
    isActive.fill(0);
    qr.dualBasis().forEach((vector, position) => {
      const row = qr.members[position];
      inverse[row] = vector;
      coordinates[row] = multipliers[position];
      isActive[row] = 1;
    });
    for (let row = 0; row < rows.rowCount; row++) {
      if (isActive[row] === 1) continue;
      inverse[row] = qr.split(row).remainder.map((value) => -value);
      coordinates[row] = dot(inverse[row], qr.residual);
    }
    this.pivotsSinceRefactor = 0;
    this.factoredPoint = qr.residual;
  }

  /** The target's projection onto the span of the face. Large multipliers cost digits, so QR's own is preferred. */
  facePoint(): Float64Array {
    if (this.factoredPoint) return this.factoredPoint.slice();
    const point = this.target.slice();
    for (const row of this.active()) addRow(this.rows, row, -this.coordinates[row], point);
    return point;
  }

  /** What a row's coordinate amounts to as a slack: itself, or the slack that releasing the row would give. */
  asSlack(row: number): number {
    return this.isActive[row] === 1 ? this.coordinates[row] / norm(this.inverse[row]) : this.coordinates[row];
  }

  /** Whether round-off has left a row of the inverse fit to pivot on. Its product with the row of A is known. */
  isSound(row: number): boolean {
    const vector = this.inverse[row];
    const expected = this.isActive[row] === 1 ? 1 : -dot(vector, vector);
    return Math.abs(rowDot(this.rows, row, vector) - expected) < PIVOT_TOLERANCE * Math.abs(expected);
  }

  /**
   * Swaps a row for its edge, or an edge for its row, by the Sherman–Morrison formula: O(mn). `other` holds the
   * coordinates of a second vector, and follows the change of basis.
   */
  pivot(row: number, other: Float64Array): void {
    const { rows, inverse, isActive, coordinates } = this;
    const pivotRow = inverse[row];
    const releasing = isActive[row] === 1;
    const pivot = -dot(pivotRow, pivotRow);
    for (let i = 0; i < pivotRow.length; i++) pivotRow[i] /= pivot;
    coordinates[row] /= pivot;
    other[row] /= pivot;

    // The coordinates of the vector that enters. For an edge they follow from the inverse, so no edge is stored.
    const entering = new Float64Array(rows.rowCount);
    if (releasing) dotEach(inverse, this.active(), pivotRow, 0, pivotRow.length, entering);
    for (let j = 0; j < rows.rowCount; j++) {
      if (j === row) continue;
      if (!releasing) entering[j] = rowDot(rows, row, inverse[j]);
      else entering[j] = -pivot * (isActive[j] === 1 ? entering[j] : rowDot(rows, j, pivotRow));
      coordinates[j] -= entering[j] * coordinates[row];
      other[j] -= entering[j] * other[row];
    }
    const changed = indicesWhere(rows.rowCount, (j) => j !== row && entering[j] !== 0);
    subtractFromEach(inverse, changed, entering, pivotRow);
    isActive[row] ^= 1;
    this.pivotsSinceRefactor++;
    this.factoredPoint = undefined;
  }

  /** How far the coordinates are from describing the target. It would be 0 without round-off. */
  drift(): number {
    const { rows, isActive, coordinates } = this;
    const point = this.facePoint();
    let drift = 0;
    for (let row = 0; row < rows.rowCount; row++) {
      const slack = isActive[row] === 1 ? 0 : coordinates[row];
      drift = Math.max(drift, Math.abs(rowDot(rows, row, point) + slack));
    }
    return drift;
  }
}
