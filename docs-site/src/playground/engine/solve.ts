import {
  type Certificate,
  type Cone,
  cones,
  fit,
  type Progress,
  project,
  type Shape,
  type Status,
} from "cone-regression";
import { ALGORITHMS } from "../../algorithms.ts";
import { MOST_UNKNOWNS } from "../choices.ts";
import type { Model } from "../protocol.ts";
import type { ConstraintRows } from "./constraints.ts";
import { cornersOf, type Points } from "./knots.ts";
import { poolTies } from "./pool-ties.ts";
import type { Problem } from "./sources.ts";

/** Which call of the library gave the answer, so that the copied code can make the same one. */
export type Call =
  | { name: "fit"; shape: Shape }
  | { name: "project"; shape: Model["shape"]; algorithm: Model["algorithm"]; typed?: ConstraintRows };

export interface Solution {
  call: Call;
  fitted: Float64Array;
  residuals: Float64Array;
  knots: Points;
  /** The fitted value at each distinct x, which typed constraints call x1, x2, … */
  unknowns?: Points;
  sse: number;
  status: Status;
  certificate: Certificate;
  method: string;
  milliseconds: number;
}

const whole = (count: number): string => count.toLocaleString("en");

/** The library would name an index into the pooled data. The user knows rows. */
function checkWeights({ weights, rows, names }: Problem, zeroIsAllowed: boolean): void {
  const bad = weights?.findIndex((weight) => weight < 0 || (weight === 0 && !zeroIsAllowed)) ?? -1;
  if (!weights || bad < 0) return;
  const rule =
    weights[bad] < 0
      ? "A weight cannot be negative."
      : "Only the automatic algorithm, without typed constraints, takes a weight of 0.";
  throw new Error(`Row ${rows?.[bad] ?? bad + 1}, column "${names.weights}" has ${weights[bad]}. ${rule}`);
}

async function typedRows(text: string, count: number): Promise<ConstraintRows | undefined> {
  if (!hasConstraints(text)) return undefined;
  if (count > MOST_UNKNOWNS) {
    const sizes = `up to ${MOST_UNKNOWNS} distinct x, and this data has ${whole(count)}`;
    throw new Error(`Typed constraints are for ${sizes}. Remove them, or use less data.`);
  }
  return (await import("./constraints.ts")).parseConstraints(text, count);
}

const hasConstraints = (text: string): boolean => /^[\s;]*[^\s;#]/m.test(text);

function coneFor(shape: Model["shape"], levels: Float64Array, typed: ConstraintRows | undefined): Cone {
  const parts = [
    ...(shape === "none" ? [] : [cones.shape(shape, levels)]),
    ...(typed ? [cones.inequalities(typed)] : []),
  ];
  if (parts.length === 0) throw new Error("Choose a shape, or type a constraint such as x1 <= 2 x2.");
  return parts.length === 1 ? parts[0] : cones.intersection(...parts);
}

function timed<Value>(work: () => Value): [Value, milliseconds: number] {
  const began = performance.now();
  return [work(), performance.now() - began];
}

function fitCurve({ x, y, weights }: Problem, shape: Shape): Solution {
  const [curve, milliseconds] = timed(() => fit(x, y, { shape, weights }));
  const { fitted, residuals, knots, sse, status, certificate } = curve;
  const { label } = ALGORITHMS[shape === "increasing" || shape === "decreasing" ? "pava" : "multiscale"];
  return {
    call: { name: "fit", shape },
    fitted,
    residuals,
    knots,
    sse,
    status,
    certificate,
    method: label,
    milliseconds,
  };
}

export async function solve(
  problem: Problem,
  model: Model,
  onProgress?: (progress: Progress) => void,
): Promise<Solution> {
  const { shape, algorithm } = model;
  const isCurve = shape !== "none" && algorithm === "auto" && !hasConstraints(model.constraints);
  checkWeights(problem, isCurve);
  if (isCurve) return fitCurve(problem, shape);

  const { levels, means, totals, placeOfRow } = poolTies(problem.x, problem.y, problem.weights);
  const typed = await typedRows(model.constraints, levels.length);
  const cone = coneFor(shape, levels, typed);
  const [result, milliseconds] = timed(() =>
    project(means, cone, { weights: totals, algorithm, onProgress }),
  );
  const fitted = Float64Array.from(placeOfRow, (k) => result.point[k]);
  const residuals = problem.y.map((value, i) => value - fitted[i]);
  const values = { x: levels, y: result.point };
  const { label, family } = ALGORITHMS[result.algorithm];
  const range = means.reduce((a, b) => Math.max(a, b)) - means.reduce((a, b) => Math.min(a, b));
  // Twice what `optimal` promises, since neighbours may err in opposite directions.
  const accuracy = 2 * (family === "Asymptotic" ? 1e-6 : 1e-9) * range;
  return {
    call: { name: "project", shape, algorithm, typed },
    fitted,
    residuals,
    knots: cornersOf(values, accuracy),
    unknowns: typed && values,
    sse: residuals.reduce((sum, residual, i) => sum + (problem.weights?.[i] ?? 1) * residual ** 2, 0),
    status: result.status,
    certificate: result.certificate,
    method: `${label}, ${whole(result.iterations)} ${result.iterations === 1 ? "iteration" : "iterations"}`,
    milliseconds,
  };
}
