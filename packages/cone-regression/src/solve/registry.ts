import { ACTIVE_SET_ALGORITHMS } from "../algorithms/active-set/index.js";
import type { GeneralAlgorithm, TunedAlgorithm } from "../algorithms/algorithm.js";
import { ASYMPTOTIC_ALGORITHMS } from "../algorithms/asymptotic/index.js";
import { minCut } from "../algorithms/isotonic/min-cut.js";
import { SHAPE_ALGORITHMS } from "../algorithms/shape/shape-algorithms.js";

/**
 * The algorithms that `project` and `steps` can run. The manual's table says when to use each.
 *
 * @example
 * ```ts
 * import { cones, project } from "cone-regression";
 *
 * console.log(project([0, 1, 3, 0, 3], cones.shape("concave", 5), { algorithm: "mixed-basis" }).point);
 * ```
 */
export type AlgorithmName =
  | "hildreth"
  | "goldman-ruud"
  | "dykstra"
  | "lsps"
  | "uzawa"
  | "admm"
  | "interior-point"
  | "wilhelmsen"
  | "pshenichny-danilin"
  | "mixed-basis"
  | "critical-index"
  | "meyer"
  | "primal-dual-active-set"
  | "blocks"
  | "multiscale"
  | "pava"
  | "min-cut";

export type Algorithm = GeneralAlgorithm | TunedAlgorithm;

export const ALGORITHMS: Readonly<Record<AlgorithmName, Algorithm>> = {
  ...ASYMPTOTIC_ALGORITHMS,
  ...ACTIVE_SET_ALGORITHMS,
  ...SHAPE_ALGORITHMS,
  "min-cut": minCut,
};
