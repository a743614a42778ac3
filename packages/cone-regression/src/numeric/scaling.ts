// Units are tracked as exponents of two, because their products can overflow where the results do not.

/** The e with 2ᵉ near |value|; −Infinity for 0. */
export function exponentOf(value: number): number {
  return Math.floor(Math.log2(Math.abs(value)));
}

/** The largest of some exponents, or 0 if all are those of zeros. */
export function largestExponent(exponents: Iterable<number>): number {
  let largest = -Infinity;
  for (const exponent of exponents) largest = Math.max(largest, exponent);
  return largest === -Infinity ? 0 : largest;
}

const STRIDE = 1000;
const POWERS = Float64Array.from({ length: 2 * STRIDE + 1 }, (_, k) => 2 ** (k - STRIDE));

/** value × 2^exponent for a finite whole exponent, with no overflow on the way. */
export function timesPowerOfTwo(value: number, exponent: number): number {
  for (; exponent > STRIDE; exponent -= STRIDE) value *= POWERS[2 * STRIDE];
  for (; exponent < -STRIDE; exponent += STRIDE) value *= POWERS[0];
  return value * POWERS[exponent + STRIDE];
}
