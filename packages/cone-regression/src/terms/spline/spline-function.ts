import { ratioOfGaps } from "../../algorithms/broken-line.js";
import { type Shape, SHAPE_SIGNS } from "../../cones/shape.js";
import { exponentOf, timesPowerOfTwo, type Units } from "../../numeric/scaling.js";
import type { BSplines } from "./b-splines.js";

/** A spline on the whole line. Beyond its knots it is level if merely monotone, and otherwise its tangent. */
export class SplineFunction {
  private readonly work: Float64Array;

  /** The coefficients are in `units`. */
  constructor(
    readonly shape: Shape,
    readonly basis: BSplines,
    readonly coefficients: Float64Array,
    readonly units: Units,
  ) {
    this.work = new Float64Array(basis.degree + 1);
  }

  value(x: number): number {
    const inside = this.clamp(x);
    const piece = this.basis.pieceOf(x);
    const value = this.basis.derivative(this.coefficients, 0, piece, inside, this.work);
    const slope = inside === x ? 0 : this.localDerivative(1, x);
    return this.units.unscale(slope === 0 ? value : value + slope * this.piecesBeyond(x, piece));
  }

  derivative(order: 1 | 2, x: number): number {
    const local = this.localDerivative(order, x);
    if (local === 0) return 0;
    const piece = this.basis.pieceOf(x);
    const [from, to] = [this.basis.knot(piece), this.basis.knot(piece + 1)];
    const exponent = Math.min(exponentOf(to - from), 1023);
    const perLength = ratioOfGaps(0, timesPowerOfTwo(1, exponent), from, to);
    return timesPowerOfTwo(local * perLength ** order, this.units.finiteExponent - order * exponent);
  }

  /** The value at x is Σ factors[k] × coefficients[piece + k]. */
  factorsAt(x: number): { piece: number; factors: Float64Array } {
    const { basis } = this;
    const piece = basis.pieceOf(x);
    const factors = new Float64Array(basis.degree + 1);
    basis.evaluate(piece, this.clamp(x), factors);
    if (this.clamp(x) !== x && this.followsTangent) {
      const run = basis.degree * this.piecesBeyond(x, piece);
      const left = run < 0 ? 0 : basis.degree - 1;
      factors[left] -= run;
      factors[left + 1] += run;
    }
    return { piece, factors };
  }

  private get followsTangent(): boolean {
    return SHAPE_SIGNS[this.shape].curvature !== 0 && this.basis.degree > 0;
  }

  private clamp(x: number): number {
    return Math.max(this.basis.knot(0), Math.min(this.basis.knot(this.basis.pieceCount), x));
  }

  private piecesBeyond(x: number, piece: number): number {
    return ratioOfGaps(this.clamp(x), x, this.basis.knot(piece), this.basis.knot(piece + 1));
  }

  /** For each length of x's piece. Round-off never gives it the sign that the shape forbids. */
  private localDerivative(order: 1 | 2, x: number): number {
    const inside = this.clamp(x);
    if (inside !== x && (order === 2 || !this.followsTangent)) return 0;
    const value = this.basis.derivative(this.coefficients, order, this.basis.pieceOf(x), inside, this.work);
    return value * SHAPE_SIGNS[this.shape][order === 1 ? "slope" : "curvature"] < 0 ? 0 : value;
  }
}
