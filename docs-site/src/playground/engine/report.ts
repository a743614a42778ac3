import { type NamedColumns, writeTable } from "@cone-regression/data";
import { plot } from "@cone-regression/plots";
import type { Download, Listing, Report } from "../protocol.ts";
import { needsResultsFile, reproducingCode, savesDates } from "./code.ts";
import type { Points } from "./knots.ts";
import type { Solution } from "./solve.ts";
import type { Problem } from "./sources.ts";

const MOST_LISTED = 500;

const isoDate = (time: number): string => new Date(time).toISOString().replace("T00:00:00.000Z", "");
const short = (value: number, digits: number): string => String(Number(value.toPrecision(digits)));

function listing(
  { names, xIsDate }: Problem,
  { x, y }: Points,
  first: string,
  label: (k: number) => string,
): Listing {
  const rows = Array.from(x.subarray(0, MOST_LISTED), (at, k) => [
    label(k),
    xIsDate ? isoDate(at) : Number.isInteger(at) ? String(at) : short(at, 8),
    short(y[k], 6),
  ]);
  return { headings: [first, names.x, "Fitted"], rows, total: x.length };
}

/** The line through the knots, in the form in which `plot.fit` takes a curve. */
function curveThrough(knots: Points): Parameters<typeof plot.fit>[2] {
  return {
    knots,
    predict(at) {
      const right = Math.max(
        1,
        knots.x.findIndex((knot) => knot >= at),
      );
      const share = (at - knots.x[right - 1]) / (knots.x[right] - knots.x[right - 1]);
      return knots.y[right - 1] + share * (knots.y[right] - knots.y[right - 1]);
    },
  };
}

/** The shape stays as it was when the data changes, so it is often not the one that the user would choose. */
function adviceOn({ y }: Problem, { status, knots }: Solution): string[] {
  if (status !== "optimal") return ["This is not yet the best fit. Try the automatic algorithm."];
  const isLevel = (values: Float64Array): boolean => values.every((value) => value === values[0]);
  if (!isLevel(knots.y) || isLevel(y) || knots.x.length < 2) return [];
  return [
    "The best fit of this shape is a level line. If the data runs the other way, choose another shape.",
  ];
}

export function reportOn(problem: Problem, solution: Solution): Report {
  const { x, y, names, truth } = problem;
  const axis = { x: names.x, dateX: problem.xIsDate };
  const { status, sse, certificate, method, milliseconds, knots, unknowns } = solution;
  return {
    rowCount: x.length,
    status,
    sse,
    isWeighted: problem.weights !== undefined,
    certificate,
    method,
    milliseconds,
    fitFigure: plot.fit(x, y, curveThrough(knots), {
      ...axis,
      y: names.y,
      dateY: problem.yIsDate,
      truth,
      height: 400,
    }),
    residualFigure: plot.residuals(x, solution.residuals, axis),
    knots: listing(problem, knots, "Knot", (k) => String(k + 1)),
    unknowns: unknowns && listing(problem, unknowns, "Name", (k) => `x${k + 1}`),
    warnings: [...problem.warnings, ...adviceOn(problem, solution)],
    credit: problem.credit,
    code: reproducingCode(problem, solution.call),
    codeNeedsResults: needsResultsFile(problem),
  };
}

/** The copied code relies on x, y and the weights coming first, in that order. */
export function csvOf(which: Download, problem: Problem, { knots, fitted, residuals }: Solution): string {
  const { names, weights, rows } = problem;
  const across = (x: Float64Array): NamedColumns[number] => [
    names.x,
    savesDates(problem) ? Array.from(x, isoDate) : x,
  ];
  if (which === "knots") return writeTable([across(knots.x), ["Fitted", knots.y]]);
  return writeTable([
    across(problem.x),
    [names.y, problem.y],
    ...(weights ? [[names.weights, weights] as const] : []),
    ["Fitted", fitted],
    ["Residual", residuals],
    ...(rows ? [["Row in the file", rows] as const] : []),
  ]);
}
