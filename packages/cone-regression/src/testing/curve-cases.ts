import { type Shape, SHAPE_SIGNS } from "../cones/shape.js";
import { normalGenerator } from "../numeric/random.js";

/** The ways in which data can be hard, to be combined freely. Each is a function of a source of normal numbers. */
type Normal = () => number;

const uniformOf = (normal: Normal) => Math.atan2(normal(), normal()) / (2 * Math.PI) + 0.5;

/** The gap before each x, and the first x. */
export const SPACINGS = {
  even: { from: 0, gap: () => 1 },
  random: { from: 0, gap: (normal: Normal) => 1e-6 + normal() ** 2 },
  timestamps: { from: 1.7e12, gap: (normal: Normal) => 1 + Math.floor(1000 * normal() ** 2) },
  clustered: { from: -5, gap: (normal: Normal) => (normal() > 2.5 ? 100 : 1e-7) },
  "nine decades": { from: 0, gap: (normal: Normal) => 10 ** (9 * uniformOf(normal)) },
};

export const WEIGHTINGS = {
  none: undefined,
  mild: (normal: Normal) => Math.exp(normal()),
  "1e-6 to 1e6": (normal: Normal) => 10 ** (12 * uniformOf(normal) - 6),
  "1e-6 or 1e6": (normal: Normal) => (normal() > 0 ? 1e6 : 1e-6),
  "a few heavy": (normal: Normal) => (normal() > 2 ? 1e6 : 1e-6),
  "a few light": (normal: Normal) => (normal() > 2 ? 1e-6 : 1e6),
};

/** On t from 0 to 1, for a shape that rises and is concave. They are turned to suit the other shapes. */
export const TRENDS = {
  parabola: (t: number) => t * (2 - t),
  root: Math.sqrt,
  // Towards the end its bends sink into round-off.
  saturating: (t: number) => -Math.exp(-25 * t),
  arch: (t: number) => Math.sin(3 * t),
  level: () => 0,
  straight: (t: number) => t,
  elbow: (t: number) => Math.min(3 * t, 1),
  "wrong way": (t: number) => -t * (2 - t),
  wave: (t: number) => t + Math.sin(40 * t) / 20,
  stairs: (t: number) => Math.floor(7 * t) / 7,
};

export interface Recipe {
  readonly shape: Shape;
  readonly n: number;
  readonly trend: keyof typeof TRENDS;
  readonly noise: number;
  readonly spacing?: keyof typeof SPACINGS;
  readonly weighting?: keyof typeof WEIGHTINGS;
  /** y is `offset + scale × (trend + noise)`. */
  readonly scale?: number;
  readonly offset?: number;
  readonly seed?: number;
}

/** Data with strictly rising x. */
export function curveCase(recipe: Recipe) {
  const { shape, n, noise, scale = 1, offset = 0 } = recipe;
  const normal = normalGenerator(recipe.seed ?? 1);
  const { from, gap } = SPACINGS[recipe.spacing ?? "even"];
  const weigh = WEIGHTINGS[recipe.weighting ?? "none"];
  const trend = TRENDS[recipe.trend];
  const { slope, curvature } = SHAPE_SIGNS[shape];
  const x = new Float64Array(n).fill(from);
  for (let i = 1; i < n; i++) x[i] = x[i - 1] + gap(normal);
  const y = x.map((at) => {
    const t = (at - from) / (x[n - 1] - from || 1);
    const value = (-curvature || slope) * trend(slope === curvature ? 1 - t : t);
    return offset + scale * (noise === 0 ? value : value + noise * normal());
  });
  return { x, y, weights: weigh && x.map(() => weigh(normal)) };
}

/** The largest error, as a share of what `optimal` allows: 1e-9 of the range of y, or two units in its last place. */
export function shareOfPromise(actual: ArrayLike<number>, expected: ArrayLike<number>, y: ArrayLike<number>) {
  let [least, most, error] = [Infinity, -Infinity, actual.length === expected.length ? 0 : Infinity];
  for (let i = 0; i < y.length; i++) {
    least = Math.min(least, y[i]);
    most = Math.max(most, y[i]);
    error = Math.max(error, Math.abs(actual[i] - expected[i]));
  }
  const lastPlace = 2 ** (Math.floor(Math.log2(Math.max(-least, most))) - 52);
  return error === 0 ? 0 : error / Math.max(1e-9 * most - 1e-9 * least, 2 * lastPlace);
}
