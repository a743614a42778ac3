import { readShape, SHAPE_SIGNS } from "../../cones/shape.js";
import { readInteger } from "../../input/options.js";
import { checkLength, checkNotEmpty, checkNumber, readVector } from "../../input/vectors.js";
import { Units } from "../../numeric/scaling.js";
import { maxAbs } from "../../numeric/vector.js";
import { readSavedModel, refuseField } from "../saved-model.js";
import { readSize, readSummary } from "../standard/saved-summary.js";
import { BSplines } from "./b-splines.js";
import { SavedSpline, SPLINE_FORMAT_VERSION } from "./saved-spline.js";
import { worstViolation } from "./spline-certificate.js";
import { SplineFunction } from "./spline-function.js";

/**
 * Reads back what `JSON.stringify(spline)` wrote, as text or already parsed. Its predictions and derivatives
 * are those of the original, to the last bit. O(knots).
 *
 * @category Splines
 * @example
 * ```ts
 * import { fitSpline, loadSpline } from "cone-regression";
 *
 * const spline = fitSpline([1, 2, 3, 4, 5, 6], [1, 3, 2, 5, 6, 6], { shape: "increasing" });
 * console.log(loadSpline(JSON.stringify(spline)).predict(3.5) === spline.predict(3.5)); // true
 * ```
 */
export function loadSpline(saved: unknown): SavedSpline {
  const json = saved instanceof SavedSpline ? saved.toJSON() : saved;
  return readSavedModel(json, "spline", SPLINE_FORMAT_VERSION, (fields) => {
    const shape = readShape(fields.shape);
    const basis = readBasis(fields.knots, fields.degree);
    const coefficients = readVector("coefficients", fields.coefficients);
    checkLength("coefficients", coefficients, basis.size, "a spline with these knots and this degree");
    if (!(worstViolation(SHAPE_SIGNS[shape], basis, coefficients) <= 1e-9 * maxAbs(coefficients))) {
      refuseField("shape", shape, "the shape of the coefficients");
    }
    checkNumber("offset", fields.offset);
    const units = new Units(fields.offset, readInteger("scaleExponent", fields.scaleExponent, -1074, 1025));
    const curve = new SplineFunction(shape, basis, coefficients, units);
    return new SavedSpline(curve, readSize("penalty", fields.penalty), readSummary(fields));
  });
}

function readBasis(positions: unknown, degree: unknown): BSplines {
  const knots = readVector("knots", positions);
  checkNotEmpty("knots", knots);
  knots.forEach((knot, k) => {
    if (knot <= knots[k - 1]) refuseField(`knots[${k}]`, knot, `above the one before it, ${knots[k - 1]}`);
  });
  return new BSplines(
    knots,
    knots.length === 1 ? readInteger("degree", degree, 0, 0) : readInteger("degree", degree, 1, 3),
  );
}
