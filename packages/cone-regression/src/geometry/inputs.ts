import { checkCone, type Cone } from "../cones/cone.js";
import { checkOptionNames, readPositive } from "../input/options.js";
import { readWeights } from "../input/vectors.js";
import { DEFAULT_TOLERANCE } from "../solve/certificate.js";
import { readProjection } from "../solve/plan.js";

/** The inner product ⟨u, v⟩ = Σ w u v in which angles and distances are measured. */
export interface MetricOptions {
  /** Positive. All 1 by default. */
  readonly weights?: ArrayLike<number>;
}

/** How near counts as on. */
export interface ToleranceOptions {
  /** As a share of the point's largest entry. The default is 1e-9. */
  readonly tolerance?: number;
}

export function readMetric(caller: string, cone: Cone, options: MetricOptions): Float64Array {
  checkCone("cone", cone);
  checkOptionNames(caller, options, ["weights"]);
  return readWeights(options.weights, cone.dimension, "each point of the cone", "refuse-zeros");
}

export function readPointOfCone(
  caller: string,
  given: Cone,
  values: ArrayLike<number>,
  options: ToleranceOptions,
): { cone: Cone; point: Float64Array; tolerance: number } {
  checkOptionNames(caller, options, ["tolerance"]);
  const { cone, y } = readProjection(values, given, undefined, "point");
  const { tolerance = DEFAULT_TOLERANCE } = options;
  return { cone, point: y, tolerance: tolerance === 0 ? 0 : readPositive("tolerance", tolerance) };
}
