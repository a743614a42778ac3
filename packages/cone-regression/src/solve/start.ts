import type { Projection, State } from "../algorithms/algorithm.js";
import { valuesAt } from "../algorithms/broken-line.js";
import { sampleOf } from "../algorithms/sample.js";
import { poolViolators } from "../algorithms/shape/pav-start.js";
import { rowsOfLine } from "../algorithms/shape/shape-state.js";
import { SHAPE_SIGNS } from "../cones/shape.js";
import { ConeRegressionError, describe } from "../input/error.js";
import { readChoice, readInteger } from "../input/options.js";
import { checkArrayLike, checkLength, readVector } from "../input/vectors.js";
import { solveFace } from "./face.js";
import type { ScaledProjection } from "./scaled-projection.js";

/**
 * Where an algorithm begins: with no row active, with all of them, at the PAV-inspired approximation (for
 * shapes), or at an earlier result on a cone with the same rows. Of a result only `active` is required.
 *
 * @example
 * ```ts
 * import { cones, project } from "cone-regression";
 *
 * const cone = cones.shape("concave", 5);
 * const first = project([0, 1, 3, 0, 3], cone, { algorithm: "meyer", start: "pav" });
 * console.log(project([0, 1, 3, 0, 3.1], cone, { algorithm: "meyer", start: first }).iterations);
 * ```
 */
export type StartOption =
  | "empty"
  | "full"
  | "pav"
  | {
      readonly active: ArrayLike<number>;
      readonly point?: ArrayLike<number>;
      readonly multipliers?: ArrayLike<number>;
    };

/** A checked start in the caller's units. */
export type CallerStart = Partial<State> & { readonly active: readonly number[] };

export function readStart(start: unknown, { cone, y, weights }: Projection): CallerStart {
  if (typeof start === "object" && start !== null) return readEarlierResult(start, cone);
  const choice = readChoice("start", start, ["empty", "full", "pav"]);
  if (choice === "empty") return { active: [] };
  if (choice === "full") return { active: Array.from({ length: cone.rowCount }, (_, row) => row) };
  if (cone.structure.kind !== "shape") {
    throw new ConeRegressionError("unsupported", `The start "pav" needs a cone from cones.shape.`);
  }
  const { shape, x } = cone.structure;
  const line = poolViolators(shape, sampleOf(x, y, weights));
  return { point: valuesAt(line, x), active: rowsOfLine(SHAPE_SIGNS[shape], x.length, line) };
}

function readEarlierResult(start: object, { rowCount, dimension }: Projection["cone"]): CallerStart {
  if (!("active" in start)) {
    throw new ConeRegressionError(
      "invalid-value",
      `start is ${describe(start)} with no "active", but must be "empty", "full", "pav" or an earlier result.`,
    );
  }
  const readPart = (name: string, length: number, source: string): Float64Array | undefined => {
    const values = (start as Record<string, unknown>)[name];
    if (values === undefined) return undefined;
    const vector = readVector(`start.${name}`, values);
    checkLength(`start.${name}`, vector, length, source);
    return vector;
  };
  const point = readPart("point", dimension, "y");
  const multipliers = readPart("multipliers", rowCount, "the cone's list of rows");
  checkArrayLike("start.active", start.active);
  const active = Array.from(start.active, (row, k) =>
    readInteger(`start.active[${k}]`, row, 0, rowCount - 1),
  );
  return { point, multipliers, active: [...new Set(active)] };
}

/** Fills in what a start lacks from the projection onto its face. */
export function completeStart(scaled: ScaledProjection, start: CallerStart): Required<State> {
  const usable = (vector?: Float64Array): Float64Array | undefined =>
    vector?.every(Number.isFinite) ? vector : undefined;
  let point = usable(start.point && scaled.pointFromCaller(start.point));
  let multipliers = usable(start.multipliers && scaled.multipliersFromCaller(start.multipliers));
  if (!point || !multipliers) {
    const face = solveFace(scaled, start.active);
    point ??= face.point.high;
    multipliers ??= face.multipliers;
  }
  return { point, multipliers: multipliers.map((value) => Math.max(value, 0)), active: start.active };
}
