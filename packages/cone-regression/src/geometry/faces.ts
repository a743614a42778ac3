import { Cone } from "../cones/cone.js";
import { inequalitiesOf } from "../cones/double-description.js";
import { ConeRegressionError } from "../input/error.js";
import { checkOptionNames } from "../input/options.js";
import { SparseQr } from "../linalg/sparse-qr.js";
import {
  denseRow,
  fromDenseRows,
  mapEntries,
  multiply,
  rowDot,
  selectRows,
  type SparseRows,
  stackRows,
  unitRows,
} from "../linalg/sparse-rows.js";
import { scaleVector } from "../numeric/scaling.js";
import { indicesWhere, maxAbs } from "../numeric/vector.js";
import { readProjection } from "../solve/plan.js";
import { project } from "../solve/project.js";
import { type MetricOptions, readPointOfCone, type ToleranceOptions } from "./inputs.js";
import { isWithin } from "./membership.js";

/** Slack below this share of y's size is the round-off of a projection. */
const PROJECTION_ROUND_OFF = 1e-14;

/** The smallest face of a cone that holds a point. */
export interface Face {
  /** The inequalities that are tight on it or, for a cone given by generators, those that lie in it. */
  readonly rows: number[];
  /** 0 for a vertex, 1 for an edge, and the cone's own dimension in its interior. */
  readonly dimension: number;
}

/** Where y lies among the sectors into which a cone's faces divide space. */
export interface Sector {
  /** The face onto which the sector projects. */
  readonly face: Face;
  /** The rows that are slack at the projection. They name the sector. */
  readonly hinges: number[];
  /** −Av̂. With independent rows, y's coordinate on each edge of the dual basis. */
  readonly edgeCoordinates: Float64Array;
  /** λ: y's coordinate on each edge of the polar cone. */
  readonly polarCoordinates: Float64Array;
}

function tightRows(matrix: SparseRows, point: Float64Array, slack: number): number[] {
  const rows = unitRows(matrix);
  const { values: scaled, unit } = scaleVector(point);
  return indicesWhere(rows.rowCount, (row) => rowDot(rows, row, scaled) >= -slack / unit);
}

export function rankOf(matrix: SparseRows): number {
  const factor = new SparseQr(unitRows(matrix));
  return indicesWhere(matrix.rowCount, (row) => factor.isIndependent(row)).length;
}

function faceOfInequalities(matrix: SparseRows, point: Float64Array, slack: number): Face {
  const rows = tightRows(matrix, point, slack);
  return { rows, dimension: matrix.columnCount - rankOf(selectRows(matrix, rows)) };
}

type Member = Pick<Cone, "rows" | "form"> & { values: Float64Array; tolerance: number };

function readMember(caller: string, cone: Cone, point: ArrayLike<number>, options: ToleranceOptions): Member {
  const { cone: sized, point: values, tolerance } = readPointOfCone(caller, cone, point, options);
  if (isWithin(sized, values, tolerance)) return { rows: sized.rows, form: sized.form, values, tolerance };
  throw new ConeRegressionError(
    "invalid-value",
    `${caller} needs a point of the cone, and this one is outside. geometry.sector takes any point.`,
  );
}

function supportOfGenerators(rows: SparseRows, point: Float64Array): Cone {
  const backwards = fromDenseRows([point.map((value) => -value)], point.length);
  return new Cone("generators", stackRows([rows, backwards], point.length));
}

export function face(cone: Cone, point: ArrayLike<number>, options: ToleranceOptions = {}): Face {
  const { rows, form, values, tolerance } = readMember("geometry.face", cone, point, options);
  if (form === "inequalities") return faceOfInequalities(rows, values, tolerance * maxAbs(values));

  // A generator lies in the face if the point can move both ways along it.
  const support = supportOfGenerators(rows, values);
  const negated = mapEntries(rows, (value) => -value);
  const inFace = indicesWhere(rows.rowCount, (row) => isWithin(support, denseRow(negated, row), tolerance));
  return { rows: inFace, dimension: rankOf(selectRows(rows, inFace)) };
}

export function supportCone(cone: Cone, point: ArrayLike<number>, options: ToleranceOptions = {}): Cone {
  const { rows, form, values, tolerance } = readMember("geometry.supportCone", cone, point, options);
  if (form === "generators") return supportOfGenerators(rows, values);
  return new Cone("inequalities", selectRows(rows, tightRows(rows, values, tolerance * maxAbs(values))));
}

export function sector(y: ArrayLike<number>, cone: Cone, options: MetricOptions = {}): Sector {
  checkOptionNames("geometry.sector", options, ["weights"]);
  const given = readProjection(y, cone, options.weights);
  const rows = inequalitiesOf(given.cone);
  const byInequalities = cone.form === "inequalities" ? given.cone : new Cone("inequalities", rows);
  const { point, multipliers } = project(y, byInequalities, options);
  const face = faceOfInequalities(rows, point, PROJECTION_ROUND_OFF * maxAbs(given.y));
  const tight = new Set(face.rows);
  return {
    face,
    hinges: indicesWhere(rows.rowCount, (row) => !tight.has(row)),
    edgeCoordinates: multiply(rows, point).map((value, row) => (tight.has(row) ? 0 : -value)),
    polarCoordinates: multipliers,
  };
}
