import { isDense, isLargeAndDense, storeFor, type VectorStore } from "../../linalg/simd/vector-store.js";
import { denseRow, multiply, rowValues, type SparseRows } from "../../linalg/sparse-rows.js";
import { indicesWhere } from "../../numeric/vector.js";

/** Partial pricing looks at this many rows, until the worst violation among them has halved. */
const SHORTLIST = 40;

/** Works out by how much a point violates each row, with 0 for the active ones. */
export class Pricing {
  /** Whether the last answer covered every row. */
  isComplete = true;
  private readonly violations: Float64Array;
  private shortlist: number[] = [];
  private cutoff = 0;
  /** The rows as vectors, if the matrix has few zeros to skip. */
  private readonly dense: Float64Array[] | undefined;
  private readonly store: VectorStore;

  constructor(private readonly rows: SparseRows) {
    const { rowCount, columnCount } = rows;
    this.violations = new Float64Array(rowCount);
    this.store = storeFor(rows, rowCount);
    if (!isDense(rows)) return;
    this.dense = Array.from({ length: rowCount }, (_, row) => {
      const values = rowValues(rows, row);
      return this.store.keep(values.length === columnCount ? values : denseRow(rows, row));
    });
  }

  price(point: Float64Array, active: readonly number[]): Float64Array {
    const { violations, dense } = this;
    if (dense) violations.fill(1);
    else multiply(this.rows, point, violations);
    for (let k = 0; k < active.length; k++) violations[active[k]] = 0;
    if (dense) {
      const slack = indicesWhere(dense.length, (row) => violations[row] === 1);
      this.store.dotEach(dense, slack, point, 0, point.length, violations);
    }
    this.isComplete = true;
    return violations;
  }

  /** Like `price`, but on a large dense matrix it mostly looks only at a shortlist. The other rows get 0. */
  priceWorst(point: Float64Array, active: readonly number[]): Float64Array {
    const { violations, dense, shortlist } = this;
    if (!dense || !isLargeAndDense(this.rows)) return this.price(point, active);
    violations.fill(0);
    this.store.dotEach(dense, shortlist, point, 0, point.length, violations);
    for (let k = 0; k < active.length; k++) violations[active[k]] = 0;
    this.isComplete = false;
    this.shortlist = shortlist.filter((row) => violations[row] > 0);
    if (this.shortlist.some((row) => violations[row] > this.cutoff)) return violations;

    this.price(point, active);
    this.shortlist = indicesWhere(dense.length, (row) => violations[row] > 0)
      .sort((a, b) => violations[b] - violations[a])
      .slice(0, SHORTLIST);
    this.cutoff = violations[this.shortlist[0]] / 2;
    return violations;
  }
}
