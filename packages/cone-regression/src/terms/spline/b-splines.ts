// C. de Boor, "A Practical Guide to Splines" (1978). Only ratios of distances in x are used, so x needs no
// change of units.
import { fractionAlong, ratioOfGaps } from "../../algorithms/broken-line.js";
import { intervalOf } from "../../numeric/sort.js";

/** The B-splines of one degree on rising knots, both ends included. A single knot has only the constant. */
export class BSplines {
  /** How many B-splines there are. */
  readonly size: number;
  readonly pieceCount: number;

  constructor(
    readonly knots: Float64Array,
    readonly degree: number,
  ) {
    this.pieceCount = Math.max(1, knots.length - 1);
    this.size = this.pieceCount + degree;
  }

  /** A knot, with the ends repeated for indices beyond them. */
  knot(index: number): number {
    const { knots } = this;
    return knots[index < 0 ? 0 : index < knots.length ? index : knots.length - 1];
  }

  /** The distance between two knots, as a share of the whole range. It is never 0. */
  gap(from: number, to: number): number {
    const share = ratioOfGaps(this.knot(from), this.knot(to), this.knot(0), this.knot(this.pieceCount));
    return Math.max(share, 1e-300);
  }

  /** The width of side k of a control polygon, as a share of the whole range. */
  side(k: number): number {
    return this.gap(k + 1 - this.degree, k + 1) / this.degree;
  }

  /** The piece that holds x, or the nearer end piece. B-splines `piece` to `piece + degree` live on it. */
  pieceOf(x: number): number {
    return intervalOf(this.knots, x);
  }

  /** Writes the values at x of the B-splines that live on its piece, from `values[offset]` on. */
  evaluate(piece: number, x: number, values: Float64Array, offset: number = 0): void {
    values[offset] = 1;
    for (let order = 1; order <= this.degree; order++) {
      let carried = 0;
      for (let k = 0; k < order; k++) {
        const from = this.knot(piece + k + 1 - order);
        const to = this.knot(piece + k + 1);
        const value = values[offset + k];
        values[offset + k] = carried + value * fractionAlong(to, from, x);
        carried = value * fractionAlong(from, to, x);
      }
      values[offset + order] = carried;
    }
  }

  /**
   * A derivative at x of the spline with these coefficients, with x measured in lengths of its piece. Equal
   * coefficients give an exactly level result. `work` has room for `degree + 1` numbers.
   */
  derivative(
    coefficients: Float64Array,
    order: number,
    piece: number,
    x: number,
    work: Float64Array,
  ): number {
    const { degree } = this;
    if (order > degree) return 0;
    for (let k = 0; k <= degree; k++) work[k] = coefficients[piece + k];
    for (let step = 1; step <= degree; step++) {
      const width = degree + 1 - step;
      for (let k = 0; k < width; k++) {
        const from = this.knot(piece + k + 1 - width);
        const to = this.knot(piece + k + 1);
        const rise = work[k + 1] - work[k];
        if (step <= order)
          work[k] = width * rise * ratioOfGaps(this.knot(piece), this.knot(piece + 1), from, to);
        else work[k] += rise * fractionAlong(from, to, x);
      }
    }
    return work[0];
  }
}
