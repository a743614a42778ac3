const view = new DataView(new ArrayBuffer(8));

/** The power of two of a double's last bit. */
export function lastBitOf(value: number): number {
  view.setFloat64(0, value);
  return Math.max((view.getUint16(0) >> 4) & 0x7ff, 1) - 1075;
}

/** value ÷ 2^exponent, rounded down. */
export function toInteger(value: number, exponent: number): bigint {
  const lastBit = lastBitOf(value);
  return BigInt(value / 2 ** lastBit) << BigInt(lastBit - exponent);
}

/** The values times one power of two that makes them all whole. */
export function toIntegers(values: Float64Array): bigint[] {
  const exponent = values.reduce(
    (least, value) => (value === 0 ? least : Math.min(least, lastBitOf(value))),
    971,
  );
  return Array.from(values, (value) => toInteger(value, exponent));
}

export const bitLength = (value: bigint): number => 4 * value.toString(16).length;

/** integer × 2^exponent. */
export function toDouble(integer: bigint, exponent: number): number {
  const excess = Math.max(0, bitLength(integer) - 100);
  const half = Math.trunc((exponent + excess) / 2);
  return Number(integer >> BigInt(excess)) * 2 ** half * 2 ** (exponent + excess - half);
}
