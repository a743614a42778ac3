/** Maps 32-bit integers one to one onto others that look random: MurmurHash3's last step, in the public domain. */
export function scramble(value: number): number {
  const first = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  const second = Math.imul(first ^ (first >>> 13), 0xc2b2ae35);
  return second ^ (second >>> 16);
}

/** A number between ½ and 1½ that is different for each index, for breaking ties. */
export function unevenShare(index: number): number {
  return 1 + scramble(index + 1) / 2 ** 32;
}

const MODULUS = 2 ** 31 - 1;

/** Numbers between 0 and 1 from Park and Miller's generator: enough to shuffle rows or to pick a direction. */
export function uniformStream(seed: number): () => number {
  let state = 1 + (seed % (MODULUS - 1));
  const next = (): number => (state = (state * 48271) % MODULUS) / MODULUS;
  // Small seeds all give a first number near 0.
  next();
  return next;
}

/** The size of the state, and the distance between the words that it mixes. */
const WORDS = 624;
const LAG = 397;

/** Matsumoto and Nishimura's generator (1998), with their constants. */
function mersenneTwister(seed: number): () => number {
  const state = new Uint32Array(WORDS);
  state[0] = seed ^ Math.imul(Math.floor(seed / 2 ** 32), 0x9e3779b9);
  for (let i = 1; i < WORDS; i++) state[i] = Math.imul(1812433253, state[i - 1] ^ (state[i - 1] >>> 30)) + i;
  let place = 0;
  return () => {
    const next = place + 1 === WORDS ? 0 : place + 1;
    const joined = (state[place] & 0x80000000) | (state[next] & 0x7fffffff);
    let word = state[(place + LAG) % WORDS] ^ (joined >>> 1) ^ (-(joined & 1) & 0x9908b0df);
    state[place] = word;
    place = next;
    word ^= word >>> 11;
    word ^= (word << 7) & 0x9d2c5680;
    word ^= (word << 15) & 0xefc60000;
    return word ^ (word >>> 18);
  };
}

/**
 * Standard normal numbers by Marsaglia's polar method. For a whole `seed` below 2³² they are those of NumPy's
 * RandomState, so that a simulation can be repeated in Python.
 */
export function normalGenerator(seed: number): () => number {
  const word = mersenneTwister(seed);
  const signedUniform = (): number => ((word() >>> 5) * 2 ** 26 + (word() >>> 6)) / 2 ** 52 - 1;
  let spare = NaN;
  return () => {
    if (!Number.isNaN(spare)) {
      const value = spare;
      spare = NaN;
      return value;
    }
    for (;;) {
      const first = signedUniform();
      const second = signedUniform();
      const square = first * first + second * second;
      if (square >= 1 || square === 0) continue;
      const factor = Math.sqrt((-2 * Math.log(square)) / square);
      spare = factor * first;
      return factor * second;
    }
  };
}
