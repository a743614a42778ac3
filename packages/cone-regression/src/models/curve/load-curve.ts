import { SHAPES } from "../../cones/shape.js";
import { readChoice, readInteger } from "../../input/options.js";
import { checkLength, readVector } from "../../input/vectors.js";
import { readKnotPositions, readRecord, readSavedModel } from "../saved-model.js";
import { CURVE_FORMAT_VERSION, readBounds, SavedCurve } from "./curve.js";

/**
 * Reads back what `JSON.stringify(curve)` wrote, as text or already parsed. Its predictions are those of the
 * original, to the last bit. O(knots).
 *
 * @category Curves
 * @example
 * ```ts
 * import { fit, loadCurve } from "cone-regression";
 *
 * const curve = fit([1, 2, 3, 4], [1, 3, 2, 5], { shape: "increasing" });
 * const text = JSON.stringify(curve);
 * console.log(loadCurve(text).predict(3.5) === curve.predict(3.5)); // true
 * ```
 */
export function loadCurve(saved: unknown): SavedCurve {
  return readSavedModel(saved, "curve", CURVE_FORMAT_VERSION, (fields, summary, extrapolate) => {
    const shape = readChoice("shape", fields.shape, [...SHAPES, "unimodal"]);
    const knots = readRecord("knots", fields.knots);
    const x = readKnotPositions("knots.x", knots.x);
    const y = readVector("knots.y", knots.y);
    checkLength("knots.y", y, x.length, "knots.x");
    readInteger("degreesOfFreedom", summary.degreesOfFreedom, 0);
    return new SavedCurve({ shape, knots: { x, y }, bounds: readBounds(fields) }, summary, extrapolate);
  });
}
