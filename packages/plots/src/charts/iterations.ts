import { extent, linspace, type Vector } from "../algebra/vectors.js";
import type { Figure } from "../figure.js";
import { panels } from "../layout/panels.js";
import { slider } from "../layout/slider.js";
import { indexed } from "../style/text.js";
import { chart, type ChartOptions, type Mark } from "./chart.js";
import { line, points, stems } from "./marks.js";

/** One of the solver's steps, or of a lesson's own implementation, which need give only the point. */
export interface DrawnStep {
  readonly point: Vector;
  readonly iteration?: number;
  readonly event?: string;
  readonly rows?: ArrayLike<number>;
  readonly active?: ArrayLike<number>;
  readonly multipliers?: Vector;
}

export interface StepsOptions extends ChartOptions {
  /** The exact fit, drawn behind the iterate. */
  exact?: Vector;
  /** Mark the knots: the points whose rows are not active. */
  knots?: boolean;
  /** Add a panel with each row's multiplier. */
  multipliers?: boolean;
  /** The most positions on the slider. A longer run keeps its first steps, ever fewer later ones, and its last. */
  most?: number;
  /** Where row 0 is centred: 1 for a concave or convex fit, 0 for a monotone one. */
  rowOffset?: number;
  /** Words for a step, in place of its number and event. */
  label?: (step: DrawnStep, index: number) => string;
}

/** At most `most` of the indices below `count`: all the first ones, then spaced geometrically to the last. */
export function spreadIndices(count: number, most: number): number[] {
  if (count <= most) return Array.from({ length: count }, (_, index) => index);
  const indices: number[] = [];
  for (const exponent of linspace(0, 1, most)) {
    indices.push(Math.max((indices.at(-1) ?? -1) + 1, Math.round(count ** exponent) - 1));
  }
  return indices;
}

/** "step 3: activate a₅". Rows count from 1 here, as in the formulas. */
export function describeStep({ iteration, event, rows = [] }: DrawnStep, index: number): string {
  const named =
    rows.length > 3 ? `${rows.length} rows` : Array.from(rows, (row) => indexed("a", row + 1)).join(", ");
  return `step ${iteration ?? index}${event ? `: ${event.replace("-", " ")} ${named}` : ""}`.trimEnd();
}

/** The span of x with a little room at each end, for panels that must line up. */
function rangeAround(x: Vector, { logX, xRange }: ChartOptions): readonly [number, number] {
  if (xRange) return xRange;
  const [least, most] = extent(logX ? Array.from(x, Math.log10) : x);
  const [from, to] = [least - 0.05 * (most - least), most + 0.05 * (most - least)];
  return logX ? [10 ** from, 10 ** to] : [from, to];
}

/** A slider through an algorithm's iterates on a curve fit, with a ring where each step acted. */
export function steps(
  x: Vector,
  y: Vector,
  run: Iterable<DrawnStep | Vector>,
  options: StepsOptions = {},
): Figure {
  const { exact, most = 60, rowOffset = 1, label = describeStep } = options;
  const all = Array.from(run, (step): DrawnStep =>
    "point" in step ? { ...step, point: Array.from(step.point) } : { point: Array.from(step) },
  );
  const shown = spreadIndices(all.length, most);

  const draw = ({ point, rows = [], active = [], multipliers = [] }: DrawnStep): Figure => {
    const onIterate = (indices: number[]): [number[], number[]] => [
      indices.map((i) => x[i]),
      indices.map((i) => point[i]),
    ];
    const marks: Mark[] = [points(x, y, { name: "data" })];
    if (exact) marks.push(line(x, exact, { name: "exact fit", colour: "fit", dash: "dash", width: 2 }));
    marks.push(line(x, point, { name: "iterate", colour: "iterate" }));
    if (options.knots) {
      const straight = new Set(Array.from(active, (row) => row + rowOffset));
      const knots = Array.from(x, (_, i) => i).filter((i) => !straight.has(i));
      marks.push(
        points(...onIterate(knots), { name: "knots", colour: "iterate", symbol: "diamond", size: 8 }),
      );
    }
    if (rows.length > 0 && rows.length < x.length / 2) {
      const changed = onIterate(Array.from(rows, (row) => row + rowOffset));
      marks.push(points(...changed, { name: "this step", colour: "polar", symbol: "circle-open", size: 16 }));
    }
    if (!options.multipliers) return chart(marks, options);
    const centres = Array.from(multipliers, (_, row) => x[row + rowOffset]);
    const shared = {
      x: options.x,
      logX: options.logX,
      dateX: options.dateX,
      xRange: rangeAround(x, options),
    };
    const lower = chart([stems(centres, 0, multipliers, { width: 3 })], { ...shared, y: "λ", height: 170 });
    return panels({ "": chart(marks, { ...shared, ...options }), " ": lower }, { columns: 1 });
  };
  return slider(
    shown.map((index) => draw(all[index])),
    { labels: shown.map((index) => label(all[index], index)) },
  );
}
