import { exponentOf, timesPowerOfTwo } from "./scaling.js";

/** A change of units that loses no digits: value = centre + standard × 2^exponent. */
export class Units {
  constructor(
    readonly centre: number,
    readonly exponent: number,
  ) {}

  /**
   * The units that bring the values with positive weight to a size near 1. With `centred`, 0 lies at the
   * value nearest their weighted mean: subtracting one of the values is exact where they share an offset.
   */
  static of(values: Float64Array, weights: Float64Array, centred: boolean): Units {
    const centre = centred ? centralValue(values, weights) : 0;
    let reach = 0;
    let halfReach = 0;
    for (let i = 0; i < values.length; i++) {
      if (weights[i] === 0) continue;
      reach = Math.max(reach, Math.abs(values[i] - centre));
      halfReach = Math.max(halfReach, Math.abs(values[i] / 2 - centre / 2));
    }
    return new Units(centre, reach < Infinity ? exponentOf(reach) : exponentOf(halfReach) + 1);
  }

  /** Whether all the values equalled the centre. */
  get isFlat(): boolean {
    return this.exponent === -Infinity;
  }

  /** The exponent, where flat values count as being of size 1. */
  get finiteExponent(): number {
    return this.isFlat ? 0 : this.exponent;
  }

  standardise(values: Float64Array): Float64Array {
    const { centre, finiteExponent } = this;
    return values.map((value) =>
      Number.isFinite(value - centre)
        ? timesPowerOfTwo(value - centre, -finiteExponent)
        : timesPowerOfTwo(value / 2 - centre / 2, 1 - finiteExponent),
    );
  }

  restore(standard: number): number {
    const { centre, finiteExponent } = this;
    const value = centre + timesPowerOfTwo(standard, finiteExponent);
    return Number.isFinite(value) ? value : 2 * (centre / 2 + timesPowerOfTwo(standard, finiteExponent - 1));
  }
}

function centralValue(values: Float64Array, weights: Float64Array): number {
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  const mean = values.reduce((sum, value, i) => sum + value * (weights[i] / total), 0);
  let central = values[weights.findIndex((weight) => weight > 0)];
  for (let i = 0; i < values.length; i++) {
    if (weights[i] > 0 && Math.abs(values[i] - mean) < Math.abs(central - mean)) central = values[i];
  }
  return central;
}
