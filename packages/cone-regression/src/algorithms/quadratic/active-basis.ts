import { Givens } from "../../linalg/givens.js";
import { solveUpper, solveUpperTransposed } from "../../linalg/rowwise-qr.js";
import { rowDot, rowTerms, type SparseRows } from "../../linalg/sparse-rows.js";
import { addScaled, dot } from "../../numeric/vector.js";

/**
 * Directions J with JᵀQJ = I, turned so that the active rows N meet only the first of them: JᵀNᵀ is a
 * triangle T above zeros. The other directions move x without disturbing an active row.
 */
export class ActiveBasis {
  readonly members: number[] = [];
  private readonly directions: Float64Array[];
  private readonly triangle: Float64Array[];
  private readonly rotation = new Givens();

  /** `factor` is the triangle R of Q = RᵀR. */
  constructor(
    factor: readonly Float64Array[],
    private readonly rows: SparseRows,
  ) {
    this.triangle = factor.map(() => new Float64Array(factor.length));
    this.directions = factor.map((_, j) => {
      const direction = new Float64Array(factor.length);
      direction[j] = 1;
      solveUpper(factor, direction.subarray(0, j + 1));
      return direction;
    });
  }

  /** For each row a, the size of Jᵀa if nothing cancelled. Rotations do not change it. */
  rowSizes(): Float64Array {
    const { directions, rows } = this;
    const reach = directions[0].map((_, j) => Math.hypot(...directions.map((direction) => direction[j])));
    return new Float64Array(rows.rowCount).map((_, row) => rowTerms(rows, row, reach));
  }

  /** Jᵀa. */
  coordinates(row: number): Float64Array {
    return Float64Array.from(this.directions, (direction) => rowDot(this.rows, row, direction));
  }

  /** The combination of active rows that is nearest to the row with these coordinates. */
  shares(coordinates: Float64Array): Float64Array {
    return solveUpper(this.triangle, coordinates.slice(0, this.members.length));
  }

  /** x += factor × J coordinates, over the directions from `first` on. */
  move(x: Float64Array, factor: number, coordinates: Float64Array, first: number): void {
    for (let k = first; k < x.length; k++) addScaled(x, factor * coordinates[k], this.directions[k]);
  }

  /** Solves Q dx + Nᵀ dλ = descent and N dx = gaps. */
  solve(descent: Float64Array, gaps: Float64Array): { point: Float64Array; multipliers: Float64Array } {
    const coordinates = Float64Array.from(this.directions, (direction) => dot(direction, descent));
    const held = solveUpperTransposed(this.triangle, gaps);
    const unbalanced = held.map((value, k) => coordinates[k] - value);
    const multipliers = solveUpper(this.triangle, unbalanced);
    coordinates.set(held);
    const point = new Float64Array(descent.length);
    this.move(point, 1, coordinates, 0);
    return { point, multipliers };
  }

  add(row: number, coordinates: Float64Array): void {
    const { directions, triangle, members, rotation } = this;
    for (let k = directions.length - 1; k > members.length; k--) {
      if (coordinates[k] === 0) continue;
      coordinates[k - 1] = rotation.eliminate(coordinates[k - 1], coordinates[k]);
      rotation.apply(directions[k - 1], directions[k]);
    }
    for (let i = 0; i <= members.length; i++) triangle[i][members.length] = coordinates[i];
    members.push(row);
  }

  remove(position: number): void {
    const { directions, triangle, members, rotation } = this;
    members.splice(position, 1);
    for (const row of triangle) row.copyWithin(position, position + 1).fill(0, members.length);
    for (let k = position; k < members.length; k++) {
      rotation.eliminate(triangle[k][k], triangle[k + 1][k]);
      rotation.apply(directions[k], directions[k + 1]);
      rotation.apply(triangle[k], triangle[k + 1]);
      triangle[k + 1][k] = 0;
    }
  }
}
