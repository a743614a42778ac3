/**
 * How a solver ended. Only `optimal` says that the answer is within the promised distance of the exact one.
 *
 * @example
 * ```ts
 * import { cones, project } from "cone-regression";
 *
 * const options = { algorithm: "hildreth", maxIterations: 2 } as const;
 * console.log(project([0, 1, 3, 0, 3], cones.shape("concave", 5), options).status); // "iteration-limit"
 * ```
 */
export type Status = "optimal" | "iteration-limit" | "time-limit" | "stalled";

/**
 * How far the returned numbers are from each condition for optimality. All four are relative, so they have
 * no units, and are near 1e-16 for an exact answer.
 *
 * @example
 * ```ts
 * import { cones, project } from "cone-regression";
 *
 * const { certificate } = project([0, 1, 3, 0, 3], cones.shape("concave", 5));
 * console.log(certificate.feasibility, certificate.stationarity); // 0, 0: to round-off
 * ```
 */
export interface Certificate {
  /** The worst violation of a constraint. */
  readonly feasibility: number;
  /** The most negative multiplier. */
  readonly dualFeasibility: number;
  /** How far the weighted residuals are from the combination of rows that the multipliers give. */
  readonly stationarity: number;
  /** How much multiplier lies on constraints that are not tight. */
  readonly complementarity: number;
}

/** y split into a part for the cone and a part for its polar. */
export interface Decomposition {
  /** The projection of y onto the cone; in a step, the current estimate of it. */
  readonly point: Float64Array;
  /** y − point: the projection onto the polar cone. */
  readonly polar: Float64Array;
  /**
   * One λ for each row of the cone, with polar = W⁻¹Aᵀλ. For a cone given by generators they are the
   * coefficients of `point` on those generators.
   */
  readonly multipliers: Float64Array;
  /** The rows held at equality (or the generators in use), rising. A row can be tight without being held. */
  readonly active: number[];
}
