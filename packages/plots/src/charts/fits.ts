import type { Vector } from "../algebra/vectors.js";
import type { Figure } from "../figure.js";
import { SERIES_SHADES } from "../style/colours.js";
import { chart, type ChartOptions, type Mark } from "./chart.js";
import { line, type LineStyle, points, rule, stems, type Values } from "./marks.js";
import { type Fitted, onAxes, verticesOf } from "./vertices.js";

export interface FitOptions extends ChartOptions {
  /** The fit's entry in the legend. */
  name?: string;
  /** The signal behind the data, drawn dashed. */
  truth?: Values;
  /** Further layers, drawn over the data and under the fit. */
  marks?: readonly Mark[];
}

/** Beyond this, dots on the knots would hide the curve. */
const MOST_KNOTS = 60;

function backdrop(x: Vector, y: Vector | undefined, options: FitOptions): Mark[] {
  const { truth, marks = [] } = options;
  const signal = truth && verticesOf(x, truth, options);
  return [
    ...(y ? [points(x, y, { name: "data" })] : []),
    ...(signal
      ? [line(signal.x, signal.y, { name: "true signal", colour: "data", dash: "dash", width: 1.5 })]
      : []),
    ...marks,
  ];
}

/** Data, with a fitted curve and its knots. */
export function fit(x: Vector, y: Vector, fitted: Fitted, options: FitOptions = {}): Figure {
  const vertices = verticesOf(x, fitted, options);
  const knots = "length" in fitted ? undefined : fitted.knots && onAxes(fitted.knots, options);
  const marks = [
    ...backdrop(x, y, options),
    line(vertices.x, vertices.y, {
      name: options.name ?? "fit",
      colour: "fit",
      dots: !knots && vertices.x.length <= 15,
    }),
  ];
  if (knots && knots.x.length <= MOST_KNOTS) {
    marks.push(points(knots.x, knots.y, { name: "knots", colour: "fit", symbol: "diamond", size: 9 }));
  }
  return chart(marks, options);
}

/** Residuals about zero, in the polar cone's colour, since that is where they lie. */
export function residuals(x: Vector, values: Vector, options: ChartOptions = {}): Figure {
  const stalks = x.length <= 100 ? [stems(x, 0, values)] : [];
  return chart([rule({ y: 0 }, { dash: "solid" }), ...stalks, points(x, values, { colour: "polar" })], {
    y: "residual",
    height: 260,
    ...options,
  });
}

const DASHES = ["solid", "dash", "dot", "dashdot"] as const;

/** A dash for every `sharing` series in turn. It moves on by one when the colours start again, so no pair repeats. */
function dashOf(series: number, sharing: number): (typeof DASHES)[number] {
  return DASHES[(Math.floor(series / sharing) + Math.floor(series / SERIES_SHADES.length)) % DASHES.length];
}

/** Once colours repeat, the legend must show enough of each line for its dash to be made out. */
function withLongSamples(figure: Figure, lines: number): Figure {
  if (lines > SERIES_SHADES.length) Object.assign(figure.layout.legend as object, { itemwidth: 64 });
  return figure;
}

/** Several named curves over the same x, with the `data` behind them if it is given. */
export function curves(
  x: Vector,
  named: Readonly<Record<string, Fitted | Values>>,
  options: Omit<FitOptions, "name"> & { data?: Vector } = {},
): Figure {
  const lines = Object.entries(named).map(([name, curve], series) => {
    const vertices = verticesOf(x, curve, options);
    return line(vertices.x, vertices.y, { name, dash: dashOf(series, 1) });
  });
  return withLongSamples(chart([...backdrop(x, options.data, options), ...lines], options), lines.length);
}

export interface ConvergenceOptions extends ChartOptions {
  /** Smaller errors, 0 among them, are drawn at this height. A line that stays there ends where it arrives. */
  floor?: number;
  marks?: readonly Mark[];
  /** By name, for a method that must look the same in several charts. */
  styles?: Readonly<Record<string, LineStyle>>;
}

/**
 * Errors on a log axis, a line for each method. A plain vector holds the errors at iterations 0, 1, 2, …;
 * with `logX`, iteration 0 is left out.
 */
export function convergence(
  methods: Readonly<Record<string, Vector | { x: Vector; y: Vector }>>,
  { floor = 1e-16, marks = [], styles = {}, ...options }: ConvergenceOptions = {},
): Figure {
  const runs = Object.entries(methods);
  const lines = runs.map(([name, run], series) => {
    const { x, y } = "length" in run ? { x: Array.from(run, (_, iteration) => iteration), y: run } : run;
    const errors = Array.from(y, (error) => Math.max(error, floor));
    // A line along the floor would read as a method that had stalled there.
    while (errors.at(-1) === floor && errors.at(-2) === floor) errors.pop();
    const shown = onAxes({ x: Array.from(x).slice(0, errors.length), y: errors }, { logX: options.logX });
    return line(shown.x, shown.y, {
      name,
      colour: runs.length === 1 ? "iterate" : series,
      // Dashes tell the lines apart where colour does not.
      dash: dashOf(series, 2),
      dots: errors.length <= 30,
      symbol: series < SERIES_SHADES.length ? undefined : "x",
      ...styles[name],
    });
  });
  const axes = { x: "iteration", y: "distance to v̂", logY: true, ...options };
  return withLongSamples(chart([...lines, ...marks], axes), runs.length);
}
