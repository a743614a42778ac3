// M. Dimiccoli, "Fundamentals of cone regression", Statistics Surveys 10 (2016), appendix.
// W. Li and J. Swetits's convex fits are LISWET1 to LISWET12 in the Maros–Mészáros test set.
import { checkChoice, checkOptionNames, checkWholeNumber, quote } from "../checks.js";
import { random } from "./random.js";

/** Test data: y is `truth` plus noise, at increasing x. */
export interface Signal {
  x: Float64Array;
  y: Float64Array;
  truth: Float64Array;
}

export type SignalName = "S1" | "S2" | "S3";

export interface SignalOptions {
  /** The number of points. */
  n: number;
  /** The standard deviation of the normal noise. Default 0.1. */
  noise?: number;
  /** Default 1. */
  seed?: number;
}

function sineLineCubic(x: number, n: number): number {
  if (3 * x <= n) return 2 * n * Math.sin((24 * x) / (5 * n));
  const slope = 0.1;
  const intercept = 2 * n * Math.sin(8 / 5) - slope * n;
  if (3 * x <= 2 * n) return intercept + slope * x;
  const joint = (2 * n) / 3;
  return intercept + slope * joint - (2 * (x ** 3 - joint ** 3)) / n ** 2;
}

const sinc = (t: number): number => (t === 0 ? 1 : Math.sin(t) / t);

const paperCurves: Record<SignalName, (x: number, n: number) => number> = {
  S1: sineLineCubic,
  S2: () => 0,
  S3: (x, n) => sinc((6 * x) / n - 1),
};

/**
 * One of the paper's three test signals at x = 1, …, n, in O(n).
 *
 * - S1 is a sine arc, a line and a cubic. As printed in the paper it drops by n/15 at x = n/3, so it is not concave.
 * - S2 is noise alone.
 * - S3 is sin(t)/t for t = 6x/n − 1: concave, then convex.
 *
 * @category Signals and data sets
 * @example
 * ```ts
 * import { signal } from "@cone-regression/data";
 *
 * const { x, y, truth } = signal("S3", { n: 50, noise: 0.1, seed: 1 });
 * console.log(x[0], y[0], truth[0]);
 * ```
 */
export function signal(name: SignalName, options: SignalOptions): Signal {
  checkChoice("name", name, Object.keys(paperCurves));
  checkOptionNames("signal", options, ["n", "noise", "seed"]);
  const { n, noise = 0.1, seed = 1 } = options;
  checkWholeNumber("n", n, 1);
  if (!Number.isFinite(noise) || noise < 0) {
    throw new RangeError(`noise is ${quote(noise)}, but must be a finite number of at least 0.`);
  }
  const curve = paperCurves[name];
  const x = new Float64Array(n).map((_, i) => i + 1);
  const truth = x.map((position) => curve(position, n));
  const { normal } = random(seed);
  return { x, y: truth.map((value) => normal(value, noise)), truth };
}

const liswetCurves: ((t: number) => number)[] = [
  Math.sqrt,
  (t) => t,
  (t) => t ** 2,
  (t) => t ** 3,
  Math.exp,
  (t) => Math.exp(-t),
  (t) => Math.sin(Math.PI * t),
  (t) => Math.sin(2 * Math.PI * t),
  (t) => Math.sin(4 * Math.PI * t),
  (t) => Math.cos(Math.PI * t),
  (t) => Math.cos(2 * Math.PI * t),
  (t) => Math.cos(4 * Math.PI * t),
];

/**
 * The data of LISWET1 to LISWET12, convex fits on which most general solvers fail: yᵢ = g(xᵢ) + 0.1 sin(i) for
 * i = 1, …, n, with x evenly spaced on [0, 1]. In turn g is √t, t, t², t³, eᵗ, e⁻ᵗ, then the sines and the cosines
 * of πt, 2πt and 4πt. The published problems have n = 10,002. O(n).
 *
 * @category Signals and data sets
 * @example
 * ```ts
 * import { liswet } from "@cone-regression/data";
 *
 * const { x, y } = liswet(7);
 * console.log(x.length, y[0]);
 * ```
 */
export function liswet(problem: number, options: { n?: number } = {}): Signal {
  checkChoice(
    "problem",
    problem,
    liswetCurves.map((_, index) => index + 1),
  );
  checkOptionNames("liswet", options, ["n"]);
  const { n = 10_002 } = options;
  checkWholeNumber("n", n, 2);
  const x = new Float64Array(n).map((_, i) => i / (n - 1));
  const truth = x.map(liswetCurves[problem - 1]);
  return { x, y: truth.map((value, i) => value + 0.1 * Math.sin(i + 1)), truth };
}
