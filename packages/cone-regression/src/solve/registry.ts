import { criticalIndex } from "../algorithms/active-set/critical-index.js";
import { meyer } from "../algorithms/active-set/meyer.js";
import { mixedBasis } from "../algorithms/active-set/mixed-basis.js";
import { primalDualActiveSet } from "../algorithms/active-set/primal-dual-active-set.js";
import { pshenichnyDanilin } from "../algorithms/active-set/pshenichny-danilin.js";
import { wilhelmsen } from "../algorithms/active-set/wilhelmsen.js";
import type { GeneralAlgorithm, TunedAlgorithm } from "../algorithms/algorithm.js";
import { admm } from "../algorithms/asymptotic/admm.js";
import { dykstra } from "../algorithms/asymptotic/dykstra.js";
import { goldmanRuud } from "../algorithms/asymptotic/goldman-ruud.js";
import { hildreth } from "../algorithms/asymptotic/hildreth.js";
import { interiorPoint } from "../algorithms/asymptotic/interior-point.js";
import { lsps } from "../algorithms/asymptotic/lsps.js";
import { uzawa } from "../algorithms/asymptotic/uzawa.js";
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
  hildreth,
  "goldman-ruud": goldmanRuud,
  dykstra,
  lsps,
  uzawa,
  admm,
  "interior-point": interiorPoint,
  wilhelmsen,
  "pshenichny-danilin": pshenichnyDanilin,
  "mixed-basis": mixedBasis,
  "critical-index": criticalIndex,
  meyer,
  "primal-dual-active-set": primalDualActiveSet,
  ...SHAPE_ALGORITHMS,
  "min-cut": minCut,
};
