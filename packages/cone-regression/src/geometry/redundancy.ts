import { checkCone, Cone } from "../cones/cone.js";
import { denseRow, selectRows, unitRows } from "../linalg/sparse-rows.js";
import { indicesWhere } from "../numeric/vector.js";
import { rankOf } from "./faces.js";
import { isWithin } from "./membership.js";

const SAME_DIRECTION = 1e-12;

/** By Farkas' lemma, a row adds nothing exactly when it is a non-negative combination of the others. */
export function withoutRedundantRows(cone: Cone): { readonly cone: Cone; readonly kept: number[] } {
  checkCone("cone", cone);
  let kept = indicesWhere(cone.rowCount, () => true);
  if (rankOf(cone.rows) === cone.rowCount) return { cone, kept };

  const rows = unitRows(cone.rows);
  // Backwards, so that of several equal rows the first stays.
  for (let row = cone.rowCount - 1; row >= 0; row--) {
    const others = kept.filter((other) => other !== row);
    const combinations = new Cone("generators", selectRows(rows, others));
    if (isWithin(combinations, denseRow(rows, row), SAME_DIRECTION)) kept = others;
  }
  return { cone: new Cone(cone.form, selectRows(cone.rows, kept)), kept };
}
