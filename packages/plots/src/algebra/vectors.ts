// The few vector operations that lessons use, on plain arrays, so that a cell can read like its formula.

/** A vector, in any of the forms that the solver takes or gives. */
export type Vector = ArrayLike<number>;

export function checkSameLength(a: ArrayLike<unknown>, b: ArrayLike<unknown>): void {
  if (a.length !== b.length) {
    throw new RangeError(`The vectors have ${a.length} and ${b.length} entries, but must be equally long.`);
  }
}

/** Σ aᵢbᵢ, or Σ wᵢaᵢbᵢ with weights. */
export function dot(a: Vector, b: Vector, weights?: Vector): number {
  checkSameLength(a, b);
  if (weights) checkSameLength(a, weights);
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += (weights ? weights[i] : 1) * a[i] * b[i];
  return sum;
}

/** The length of a vector, under weights if they are given. */
export function norm(a: Vector, weights?: Vector): number {
  return Math.sqrt(dot(a, a, weights));
}

/** a + factor · b. */
export function add(a: Vector, b: Vector, factor: number = 1): number[] {
  checkSameLength(a, b);
  const sum: number[] = [];
  for (let i = 0; i < a.length; i++) sum.push(a[i] + factor * b[i]);
  return sum;
}

/** a − b. */
export function subtract(a: Vector, b: Vector): number[] {
  return add(a, b, -1);
}

/** factor · a. */
export function scale(factor: number, a: Vector): number[] {
  return Array.from(a, (value) => factor * value);
}

/** The length of a − b, under weights if they are given. */
export function distance(a: Vector, b: Vector, weights?: Vector): number {
  return norm(subtract(a, b), weights);
}

/** Av, for a matrix given as its rows. */
export function multiply(rows: readonly Vector[], v: Vector): number[] {
  return rows.map((row) => dot(row, v));
}

/** Aᵀλ: the rows, each times its coefficient, summed. */
export function combine(rows: readonly Vector[], coefficients: Vector): number[] {
  checkSameLength(rows, coefficients);
  const zero = new Array<number>(rows[0]?.length ?? 0).fill(0);
  return rows.reduce<number[]>((sum, row, i) => add(sum, row, coefficients[i]), zero);
}

/** `count` evenly spaced numbers, both ends included. */
export function linspace(first: number, last: number, count: number): number[] {
  return Array.from({ length: count }, (_, i) => first + ((last - first) * i) / Math.max(1, count - 1));
}

/** The vector of length 1 along `a`. Zero stays zero. */
export function unit(a: Vector): number[] {
  return scale(1 / (norm(a) || 1), a);
}

export function cross(a: Vector, b: Vector): number[] {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

export function mean(points: readonly Vector[]): number[] {
  return combine(
    points,
    points.map(() => 1 / points.length),
  );
}

/** The least and greatest finite values; [∞, −∞] if there are none. */
export function extent(values: Vector): [number, number] {
  let least = Infinity;
  let most = -Infinity;
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (!Number.isFinite(value)) continue;
    if (value < least) least = value;
    if (value > most) most = value;
  }
  return [least, most];
}
