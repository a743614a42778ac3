import type { Cone } from "../cones/cone.js";
import { ConeRegressionError } from "../input/error.js";
import { maxAbs } from "../numeric/vector.js";
import { project } from "../solve/project.js";
import { readPointOfCone, type ToleranceOptions } from "./inputs.js";

export function contains(cone: Cone, point: ArrayLike<number>, options: ToleranceOptions = {}): boolean {
  const checked = readPointOfCone("geometry.contains", cone, point, options);
  return isWithin(checked.cone, checked.point, checked.tolerance);
}

/** Judged by distance, because a point can violate every row very little and still be far outside. */
export function isWithin(cone: Cone, point: Float64Array, tolerance: number): boolean {
  const { polar, status } = project(point, cone);
  if (status !== "optimal") {
    throw new ConeRegressionError(
      "unsupported",
      `The distance to this cone could not be settled: the projection ended as "${status}".`,
    );
  }
  return maxAbs(polar) <= tolerance * maxAbs(point);
}
