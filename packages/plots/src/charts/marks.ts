// The layers of a chart, exported as `mark`.
import { checkSameLength, extent, type Vector } from "../algebra/vectors.js";
import type { Attributes, Trace } from "../figure.js";
import { CLEAR, type Colour, colourOf, faded } from "../style/colours.js";
import { escapeText } from "../style/text.js";
import type { ChartOptions, Mark } from "./chart.js";
import { offLogAxes } from "./scales.js";
import { loners, thinLine, thinPoints } from "./thin.js";

export interface MarkStyle {
  /** Its entry in the legend. */
  name?: string;
  colour?: Colour;
}

export interface PointStyle extends MarkStyle {
  symbol?: "circle" | "circle-open" | "diamond" | "square" | "x" | "triangle-up";
  /** In pixels: one for all, or one each. */
  size?: number | Vector;
}

export interface LineStyle extends MarkStyle {
  dash?: "solid" | "dash" | "dot" | "dashdot" | "longdash";
  /** In pixels. */
  width?: number;
  /** Draw a dot at each vertex. */
  dots?: boolean;
  /** The shape of those dots. */
  symbol?: PointStyle["symbol"];
  /** Hold each value until the next x. */
  stairs?: boolean;
}

/** Numbers, or the names of categories. */
export type Positions = Vector | readonly string[];

/** Values, or the function of x that gives them. */
export type Values = Vector | ((x: number) => number);

const isNames = (x: Positions): x is readonly string[] => typeof x[0] === "string";
const positions = (x: Positions): (number | string)[] => (isNames(x) ? x.map(escapeText) : Array.from(x));

const seen = (values: Vector, log?: boolean): Vector =>
  log ? Float64Array.from(values, Math.log10) : values;

function legendEntry(name: string | undefined): Attributes {
  if (name === undefined) return { showlegend: false, hoverinfo: "x+y" };
  const text = escapeText(name);
  return { name: text, legendgroup: text, showlegend: true, hoverinfo: "x+y+name" };
}

/** A mark's name, with what the reader must know about the rows that are not drawn. */
function remarked(
  name: string | undefined,
  kind: string,
  remarks: (string | false | undefined)[],
): string | undefined {
  const made = remarks.filter(Boolean);
  return made.length > 0 ? `${name ?? kind} (${made.join("; ")})` : name;
}

function leftOut(x: Positions, y: Vector, chart: ChartOptions): string | undefined {
  const off = offLogAxes(x, y, chart);
  return off && `${off.count.toLocaleString("en")} with ${off.where} not drawn`;
}

/** For a curve, whose vertices are not worth counting. */
function cutOff(x: Positions, y: Vector, chart: ChartOptions): string | undefined {
  const off = offLogAxes(x, y, chart);
  return off && `not drawn where ${off.where}`;
}

/** The indices to draw. Thinning works on the scales that the reader sees. */
function visibleIndices(x: Positions, y: Vector, chart: ChartOptions, thin: typeof thinPoints): number[] {
  checkSameLength(x, y);
  if (isNames(x)) return x.map((_, i) => i);

  return thin(seen(x, chart.logX), seen(y, chart.logY));
}

function pick(values: Positions, indices: number[]): (number | string)[] {
  return isNames(values) ? positions(indices.map((i) => values[i])) : indices.map((i) => values[i]);
}

/** Dots, in the data's colour by default. Large data is thinned without losing outliers; the legend says so. */
export function points(x: Positions, y: Vector, style: PointStyle = {}): Mark {
  return (chart) => {
    const kept = visibleIndices(x, y, chart, thinPoints);
    const { name, colour = "data", symbol = "circle" } = style;
    const size = style.size ?? (kept.length > 1000 ? 4 : kept.length > 60 ? 5 : 8);
    const counts = `${kept.length.toLocaleString("en")} of ${x.length.toLocaleString("en")} drawn`;
    const trace: Trace = {
      type: "scatter",
      mode: "markers",
      x: pick(x, kept),
      y: pick(y, kept),
      marker: {
        color: colourOf(colour),
        symbol,
        size: typeof size === "number" ? size : pick(size, kept),
        opacity: kept.length > 1000 ? 0.22 : colour !== "data" ? 1 : kept.length > 60 ? 0.55 : 0.8,
        line: { width: symbol === "circle-open" ? 2 : 0 },
      },
      ...legendEntry(remarked(name, "points", [kept.length < x.length && counts, leftOut(x, y, chart)])),
    };
    if (kept.length <= 1000 || isNames(x)) return { traces: [trace] };
    const isAlone = loners(
      seen(
        kept.map((i) => x[i]),
        chart.logX,
      ),
      seen(
        kept.map((i) => y[i]),
        chart.logY,
      ),
    );
    const alone = kept.filter((_, place) => isAlone[place]);
    const marker = { color: colourOf(colour), symbol, size: 4, opacity: 0.8 };
    return { traces: [trace, { ...trace, x: pick(x, alone), y: pick(y, alone), marker, showlegend: false }] };
  };
}

/** A line through values, or through a function's values at x. NaN leaves a gap. */
export function line(x: Positions, y: Values, style: LineStyle = {}): Mark {
  return (chart, nextSeries) => {
    const values = typeof y === "function" ? Array.from(x as Vector, (at) => y(at)) : y;
    const kept = visibleIndices(x, values, chart, thinLine);
    const color = colourOf(style.colour ?? nextSeries());
    const { dash = "solid", width = style.colour === "guide" ? 1.5 : 2.5 } = style;
    const trace: Trace = {
      type: "scatter",
      mode: style.dots ? "lines+markers" : "lines",
      x: pick(x, kept),
      y: pick(values, kept),
      line: { color, width, dash, shape: style.stairs ? "hv" : "linear", simplify: false },
      marker: { color, size: 6, ...(style.symbol && { symbol: style.symbol, size: 8 }) },
      ...legendEntry(remarked(style.name, "line", [cutOff(x, values, chart)])),
    };
    return { traces: [trace] };
  };
}

/** The area between two curves, such as a confidence band. */
export function band(x: Vector, lower: Vector, upper: Vector, style: MarkStyle = {}): Mark {
  return (chart) => {
    const out = visibleIndices(x, upper, chart, thinLine);
    const back = visibleIndices(x, lower, chart, thinLine).reverse();
    const trace: Trace = {
      type: "scatter",
      mode: "lines",
      x: pick(x, [...out, ...back]),
      y: [...pick(upper, out), ...pick(lower, back)],
      fill: "toself",
      fillcolor: faded(colourOf(style.colour ?? "fit"), 0.22),
      line: { color: CLEAR, width: 0 },
      ...legendEntry(remarked(style.name, "band", [cutOff(x, lower, chart)])),
      hoverinfo: "skip",
    };
    return { traces: [trace] };
  };
}

/** A vertical stroke at each x, between two heights: residuals, multipliers or error bars. */
export function stems(x: Positions, from: Vector | number, to: Vector, style: LineStyle = {}): Mark {
  return (chart) => {
    if (typeof from !== "number") checkSameLength(from, to);
    const kept = visibleIndices(x, to, chart, thinLine);
    const trace: Trace = {
      type: "scatter",
      mode: "lines",
      x: pick(x, kept).flatMap((at) => [at, at, null]),
      y: kept.flatMap((i) => [typeof from === "number" ? from : from[i], to[i], null]),
      line: {
        color: colourOf(style.colour ?? "polar"),
        width: style.width ?? 1.5,
        dash: style.dash ?? "solid",
      },
      ...legendEntry(remarked(style.name, "stems", [leftOut(x, to, chart)])),
    };
    return { traces: [trace] };
  };
}

/** Bars. Several sets on one chart stand side by side. */
export function bars(x: Positions, heights: Vector, style: MarkStyle = {}): Mark {
  checkSameLength(x, heights);
  return (chart, nextSeries) => {
    const name = remarked(style.name, "bars", [leftOut(x, heights, chart)]);
    const marker = { color: faded(colourOf(style.colour ?? nextSeries()), 0.85) };
    return {
      traces: [{ type: "bar", x: positions(x), y: Array.from(heights), marker, ...legendEntry(name) }],
    };
  };
}

export interface HistogramStyle extends MarkStyle {
  bins?: number;
  /** The span of the bins; by default that of the values. */
  range?: readonly [number, number];
  /** Scale the heights to an area of 1, to compare with a density. */
  density?: boolean;
}

/** Counts in equal bins. Several on one chart overlap. */
export function histogram(values: Vector, style: HistogramStyle = {}): Mark {
  const { bins = 30, range: [least, most] = extent(values) } = style;
  const width = (most - least || 1) / bins;
  const counts = new Array<number>(bins).fill(0);
  for (const value of Array.from(values)) {
    if (value >= least && value <= most) counts[Math.min(bins - 1, Math.floor((value - least) / width))]++;
  }
  const x = counts.map((_, bin) => least + (bin + 0.5) * width);
  const y = style.density ? counts.map((count) => count / (values.length * width)) : counts;
  return ({ logX }, nextSeries) => {
    const name = remarked(style.name, "histogram", [cutOff(x, y, { logX })]);
    const marker = { color: faded(colourOf(style.colour ?? nextSeries()), 0.55) };
    const placed = { width: 0.94 * width, offset: -0.47 * width };
    return { traces: [{ type: "bar", x, y, marker, ...placed, ...legendEntry(name) }] };
  };
}

/** A line across the whole chart at one x or one y, with its name beside it. */
export function rule(at: { x: number } | { y: number }, style: LineStyle = {}): Mark {
  const color = colourOf(style.colour ?? "guide");
  const place =
    "x" in at
      ? { xref: "x", x0: at.x, x1: at.x, yref: "y domain", y0: 0, y1: 1 }
      : { yref: "y", y0: at.y, y1: at.y, xref: "x domain", x0: 0, x1: 1 };
  const anchors = "x" in at ? { xanchor: "left", yanchor: "top" } : { xanchor: "right", yanchor: "bottom" };
  const shape = {
    type: "line",
    ...place,
    line: { color, width: style.width ?? 1.5, dash: style.dash ?? "dash" },
    label: { text: escapeText(style.name ?? ""), textposition: "end", textangle: 0, ...anchors },
  };
  return () => ({ shapes: [shape] });
}

/** A few words just above a place on the chart. */
export function note(x: number, y: number, text: string, style: { colour?: Colour } = {}): Mark {
  return ({ logX, logY }) => ({
    annotations: [
      {
        xref: "x",
        yref: "y",
        x: logX ? Math.log10(x) : x,
        y: logY ? Math.log10(y) : y,
        text: escapeText(text),
        showarrow: false,
        yshift: 14,
        ...(style.colour !== undefined && { font: { color: colourOf(style.colour) } }),
      },
    ],
  });
}
