import type { ActiveSetOptions } from "../algorithms/active-set/options.js";
import type { AsymptoticOptions } from "../algorithms/asymptotic/options.js";
import type { AlgorithmName } from "./registry.js";
import type { Decomposition } from "./result.js";
import type { StartOption } from "./start.js";

/**
 * What `onProgress` is told after each iteration.
 *
 * @example
 * ```ts
 * import { cones, project } from "cone-regression";
 *
 * project([0, 1, 3, 0, 3], cones.shape("concave", 5), {
 *   algorithm: "meyer",
 *   onProgress: ({ iteration, current }) => console.log(iteration, current().point),
 * });
 * ```
 */
export interface Progress {
  readonly iteration: number;
  readonly elapsedMs: number;
  /** A copy of the iterate, made only if asked for. Call it within `onProgress`. */
  current(): Decomposition;
}

/** The options of `project` and `steps`. An algorithm refuses the options that belong to another. */
export interface ProjectOptions extends AsymptoticOptions, ActiveSetOptions {
  /** Positive weights w in Σ w (v − y)². All 1 by default. */
  readonly weights?: ArrayLike<number>;
  /** `auto`, the default, picks the fastest exact method for the cone. */
  readonly algorithm?: AlgorithmName | "auto";
  readonly start?: StartOption;
  /**
   * How close to the exact answer counts as `optimal`, as a share of the range of y. The default is 1e-6 for
   * the asymptotic methods and 1e-9 for the others, which run to their end in any case.
   */
  readonly tolerance?: number;
  /** By default a few seconds' worth for the asymptotic methods, or no limit if `timeLimitMs` is given. */
  readonly maxIterations?: number;
  /** Checked between iterations. */
  readonly timeLimitMs?: number;
  readonly onProgress?: (progress: Progress) => void;
}
