// Matsumoto and Nishimura's Mersenne Twister (1998) with Marsaglia's polar method. For a seed below 2³² this
// is the stream of NumPy's RandomState, so that a simulation can be repeated in Python.

const WORDS = 624;
const LAG = 397;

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

/** A source of standard normal numbers, which the whole number `seed` fixes. */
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
