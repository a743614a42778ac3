import { SHAPES } from "../../cones/shape.js";
import { readChoice, readInteger } from "../../input/options.js";
import { checkLength, checkNotEmpty, checkNumber, readVector } from "../../input/vectors.js";
import type { Certificate, Status } from "../../solve/result.js";
import { readExtrapolation } from "../extrapolation.js";
import { readRecord, readSavedModel, refuseField } from "../saved-model.js";
import { readBounds } from "./bounds.js";
import { CURVE_FORMAT_VERSION, type Knots, SavedCurve } from "./curve.js";

const STATUSES: readonly Status[] = ["optimal", "iteration-limit", "time-limit", "stalled"];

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
  const json = saved instanceof SavedCurve ? saved.toJSON() : saved;
  return readSavedModel(
    json,
    "curve",
    CURVE_FORMAT_VERSION,
    (fields) =>
      new SavedCurve({
        shape: readChoice("shape", fields.shape, [...SHAPES, "unimodal"]),
        extrapolate: readExtrapolation(fields.extrapolate),
        ...readBounds(fields),
        knots: readKnots(fields.knots),
        sse: fields.sse === null ? Infinity : readSize("sse", fields.sse),
        degreesOfFreedom: readInteger("degreesOfFreedom", fields.degreesOfFreedom, 0),
        status: readChoice("status", fields.status, STATUSES),
        certificate: readCertificate(fields.certificate),
      }),
  );
}

function readKnots(value: unknown): Knots {
  const fields = readRecord("knots", value);
  const x = readVector("knots.x", fields.x);
  const y = readVector("knots.y", fields.y);
  checkNotEmpty("knots.x", x);
  checkLength("knots.y", y, x.length, "knots.x");
  const fallen = x.findIndex((knot, k) => k > 0 && knot <= x[k - 1]);
  if (fallen > 0) refuseField(`knots.x[${fallen}]`, x[fallen], `above the one before it, ${x[fallen - 1]}`);
  return { x, y };
}

function readCertificate(value: unknown): Certificate {
  const fields = readRecord("certificate", value);
  const read = (name: keyof Certificate): number => readSize(`certificate.${name}`, fields[name]);
  return {
    feasibility: read("feasibility"),
    dualFeasibility: read("dualFeasibility"),
    stationarity: read("stationarity"),
    complementarity: read("complementarity"),
  };
}

function readSize(name: string, value: unknown): number {
  checkNumber(name, value);
  if (value < 0) refuseField(name, value, "at least 0");
  return value;
}
