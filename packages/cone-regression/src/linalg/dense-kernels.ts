import { addScaled } from "../numeric/vector.js";

/**
 * Inner loops for dense vectors. Taking four at a time reads the shared vector once for all of them.
 * simd/routines.ts repeats some of them operation for operation: change both or neither.
 */

export function dotBetween(a: Float64Array, b: Float64Array, from: number, to: number): number {
  let even = 0;
  let odd = 0;
  let i = from;
  for (; i + 1 < to; i += 2) {
    even += a[i] * b[i];
    odd += a[i + 1] * b[i + 1];
  }
  return i < to ? even + odd + a[i] * b[i] : even + odd;
}

/** products[k] = vectors[k] · vector, for each listed k. */
export function dotEach(
  vectors: readonly Float64Array[],
  listed: readonly number[],
  vector: Float64Array,
  from: number,
  to: number,
  products: Float64Array,
): void {
  let k = 0;
  for (; k + 3 < listed.length; k += 4) {
    const a = vectors[listed[k]];
    const b = vectors[listed[k + 1]];
    const c = vectors[listed[k + 2]];
    const d = vectors[listed[k + 3]];
    let evenA = 0;
    let oddA = 0;
    let evenB = 0;
    let oddB = 0;
    let evenC = 0;
    let oddC = 0;
    let evenD = 0;
    let oddD = 0;
    let i = from;
    for (; i + 1 < to; i += 2) {
      const first = vector[i];
      const second = vector[i + 1];
      evenA += a[i] * first;
      oddA += a[i + 1] * second;
      evenB += b[i] * first;
      oddB += b[i + 1] * second;
      evenC += c[i] * first;
      oddC += c[i + 1] * second;
      evenD += d[i] * first;
      oddD += d[i + 1] * second;
    }
    products[listed[k]] = i < to ? evenA + oddA + a[i] * vector[i] : evenA + oddA;
    products[listed[k + 1]] = i < to ? evenB + oddB + b[i] * vector[i] : evenB + oddB;
    products[listed[k + 2]] = i < to ? evenC + oddC + c[i] * vector[i] : evenC + oddC;
    products[listed[k + 3]] = i < to ? evenD + oddD + d[i] * vector[i] : evenD + oddD;
  }
  for (; k < listed.length; k++) products[listed[k]] = dotBetween(vectors[listed[k]], vector, from, to);
}

/** target −= Σ factors[k] × vectors[k], over the listed k. */
export function subtractEach(
  vectors: readonly Float64Array[],
  listed: readonly number[],
  factors: Float64Array,
  from: number,
  to: number,
  target: Float64Array,
): void {
  let k = 0;
  for (; k + 3 < listed.length; k += 4) {
    const a = vectors[listed[k]];
    const b = vectors[listed[k + 1]];
    const c = vectors[listed[k + 2]];
    const d = vectors[listed[k + 3]];
    const timesA = factors[listed[k]];
    const timesB = factors[listed[k + 1]];
    const timesC = factors[listed[k + 2]];
    const timesD = factors[listed[k + 3]];
    let i = from;
    for (; i + 3 < to; i += 4) {
      target[i] -= timesA * a[i] + timesB * b[i] + (timesC * c[i] + timesD * d[i]);
      target[i + 1] -= timesA * a[i + 1] + timesB * b[i + 1] + (timesC * c[i + 1] + timesD * d[i + 1]);
      target[i + 2] -= timesA * a[i + 2] + timesB * b[i + 2] + (timesC * c[i + 2] + timesD * d[i + 2]);
      target[i + 3] -= timesA * a[i + 3] + timesB * b[i + 3] + (timesC * c[i + 3] + timesD * d[i + 3]);
    }
    for (; i < to; i++) target[i] -= timesA * a[i] + timesB * b[i] + (timesC * c[i] + timesD * d[i]);
  }
  for (; k < listed.length; k++) addScaled(target, -factors[listed[k]], vectors[listed[k]], from, to);
}

/** vectors[k] −= factors[k] × source, for each listed k: an update of rank one. */
export function subtractFromEach(
  vectors: readonly Float64Array[],
  listed: readonly number[],
  factors: Float64Array,
  source: Float64Array,
): void {
  const { length } = source;
  let k = 0;
  for (; k + 3 < listed.length; k += 4) {
    const a = vectors[listed[k]];
    const b = vectors[listed[k + 1]];
    const c = vectors[listed[k + 2]];
    const d = vectors[listed[k + 3]];
    const timesA = factors[listed[k]];
    const timesB = factors[listed[k + 1]];
    const timesC = factors[listed[k + 2]];
    const timesD = factors[listed[k + 3]];
    for (let i = 0; i < length; i++) {
      const value = source[i];
      a[i] -= timesA * value;
      b[i] -= timesB * value;
      c[i] -= timesC * value;
      d[i] -= timesD * value;
    }
  }
  for (; k < listed.length; k++) addScaled(vectors[listed[k]], -factors[listed[k]], source, 0, length);
}
