import { randomNormal } from "d3-random";
import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { xoroshiro128plusFromState } from "pure-rand/generator/xoroshiro128plus";
import { checkWholeNumber, quote } from "../checks.js";

/** A seeded stream of random numbers. Its methods may be taken apart: `const { normal } = random(1)`. */
export interface Random {
  /** Uniform on [low, high), by default [0, 1). */
  uniform(low?: number, high?: number): number;
  /** Normal, by default with mean 0 and standard deviation 1. */
  normal(mean?: number, deviation?: number): number;
  /** A whole number from 0 to `count` − 1. */
  integer(count: number): number;
  uniformVector(length: number, low?: number, high?: number): Float64Array;
  normalVector(length: number, mean?: number, deviation?: number): Float64Array;
}

/** MurmurHash3's finaliser: each bit of the word changes about half the bits of the result. */
function scramble(word: number): number {
  word = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  word = Math.imul(word ^ (word >>> 13), 0xc2b2ae35);
  return word ^ (word >>> 16);
}

/** The generator is linear, so seeds 1, 2, 3… used as its state would give related streams. */
function stateFor(seed: number): number[] {
  const bits = new DataView(new ArrayBuffer(8));
  bits.setFloat64(0, seed);
  return [1, 2, 3, 4].map((word) =>
    scramble(bits.getInt32(4) ^ scramble(bits.getInt32(0) + Math.imul(word, 0x9e3779b9))),
  );
}

function vectorOf(length: number, draw: () => number): Float64Array {
  checkWholeNumber("length", length, 0);
  const vector = new Float64Array(length);
  for (let i = 0; i < length; i++) vector[i] = draw();
  return vector;
}

/**
 * Random numbers that are the same on every run (xoroshiro128+). Different seeds give unrelated streams.
 *
 * @category Signals and data sets
 * @example
 * ```ts
 * import { random } from "@cone-regression/data";
 *
 * const draw = random(7);
 * console.log(draw.uniform(), draw.normalVector(3, 0, 0.1));
 * ```
 */
export function random(seed: number): Random {
  if (!Number.isFinite(seed)) throw new RangeError(`seed is ${quote(seed)}, but must be a finite number.`);
  const generator = xoroshiro128plusFromState(stateFor(seed));
  const unit = (): number => uniformFloat64(generator);
  const standardNormal = randomNormal.source(unit)();
  const uniform = (low = 0, high = 1): number => low + (high - low) * unit();
  const normal = (mean = 0, deviation = 1): number => mean + deviation * standardNormal();
  return {
    uniform,
    normal,
    integer(count) {
      checkWholeNumber("count", count, 1);
      return Math.floor(count * unit());
    },
    uniformVector: (length, low, high) => vectorOf(length, () => uniform(low, high)),
    normalVector: (length, mean, deviation) => vectorOf(length, () => normal(mean, deviation)),
  };
}
