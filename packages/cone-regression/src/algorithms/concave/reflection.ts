// Changing the sign of y, of x or of both makes every curved shape concave, and increasing if it is monotone.

import type { ShapeSigns } from "../../cones/shape.js";
import type { BrokenLine } from "../sample.js";

/** Whether a curved shape is flattest at its first point, so that x has to change sign. */
export const isMirrored = ({ slope, curvature }: ShapeSigns): boolean => slope === curvature;

/** Whether a monotone curved shape's constraint on the slope is active, given the values at its knots. */
export function isHeldLevel(signs: ShapeSigns, values: Float64Array): boolean {
  const flattest = isMirrored(signs) ? 0 : values.length - 2;
  return signs.slope !== 0 && values[flattest] === values[flattest + 1];
}

/** The reflection of a shape on n points. It is its own inverse. */
export class Reflection {
  readonly xSign: number;
  readonly ySign: number;

  constructor(
    signs: ShapeSigns,
    private readonly n: number,
  ) {
    this.xSign = isMirrored(signs) ? -1 : 1;
    this.ySign = -signs.curvature;
  }

  index(i: number): number {
    return this.xSign < 0 ? this.n - 1 - i : i;
  }

  /** Puts a list in the reflected order, in place. */
  inOrder<List extends { reverse(): unknown }>(list: List): List {
    if (this.xSign < 0) list.reverse();
    return list;
  }

  /** A line that is level after its last knot, reflected. `convert` gives each value its sign and its unit. */
  line<Value>(
    indices: ArrayLike<number>,
    values: ArrayLike<Value>,
    convert: (value: Value) => number,
  ): BrokenLine {
    const last = indices.length - 1;
    const count = indices[last] < this.n - 1 ? last + 2 : last + 1;
    const points = new Int32Array(count).map((_, k) => this.index(k <= last ? indices[k] : this.n - 1));
    const converted = new Float64Array(count).map((_, k) => convert(values[Math.min(k, last)]));
    return { indices: this.inOrder(points), values: this.inOrder(converted) };
  }
}
