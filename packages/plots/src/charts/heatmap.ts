import { extent, type Vector } from "../algebra/vectors.js";
import type { Figure, Trace } from "../figure.js";
import { axis, figureOf } from "../style/base.js";
import { type Colour, colourOf, faded } from "../style/colours.js";
import { escapeText, format } from "../style/text.js";
import type { ChartOptions } from "./chart.js";
import type { Positions } from "./marks.js";

export interface HeatmapOptions extends Pick<ChartOptions, "x" | "y" | "height"> {
  /** What the colour measures. */
  value?: string;
  /** The names or positions of the columns; by default 1, 2, … */
  columns?: Positions;
  rows?: Positions;
  /** The values at the ends of the colour scale. Give two maps the same range to compare them. */
  range?: readonly [number, number];
  /** The hue, for values of one sign. Values of both signs run from blue through clear to orange. */
  colour?: Colour;
  /** Put the first row at the bottom, as on a graph, and not at the top, as in a matrix. */
  upwards?: boolean;
}

/** A matrix as coloured cells. A small one has its numbers written in. NaN leaves a cell empty. */
export function heatmap(matrix: readonly Vector[], options: HeatmapOptions = {}): Figure {
  const z = matrix.map((row) => Array.from(row));
  const [least, most] = options.range ?? extent(z.flat());
  const reach = Math.max(-least, most);
  const diverges = least < 0 && most > 0 && options.colour === undefined;
  const isSmall = z.length <= 12 && z[0].length <= 8;
  // Translucent colours suit both themes; behind numbers they stay pale enough to read through.
  const strength = isSmall ? 0.5 : 1;
  const stops: [Colour, number][] = diverges
    ? [
        ["cone", strength],
        ["guide", 0.04],
        ["polar", strength],
      ]
    : [
        [options.colour ?? "fit", 0.06],
        [options.colour ?? "fit", strength],
      ];
  const ticks = (given: Positions | undefined, count: number): (string | number)[] =>
    Array.from({ length: count }, (_, i) => given?.[i] ?? i + 1).map((tick) =>
      typeof tick === "string" || count <= 12 ? escapeText(String(tick)) : tick,
    );
  const [x, y] = [ticks(options.columns, z[0].length), ticks(options.rows, z.length)];
  const trace: Trace = {
    type: "heatmap",
    x,
    y,
    z,
    zmin: diverges ? -reach : least,
    zmax: diverges ? reach : most,
    colorscale: stops.map(([colour, opacity], i) => [
      i / (stops.length - 1),
      faded(colourOf(colour), opacity),
    ]),
    colorbar: {
      title: { text: escapeText(options.value ?? ""), side: "right" },
      thickness: 10,
      outlinewidth: 0,
    },
    hoverinfo: "x+y+z",
    hoverongaps: false,
    ...(isSmall && {
      text: z.map((row) => row.map((value) => (Number.isNaN(value) ? "" : format(value, 3)))),
      texttemplate: "%{text}",
      textfont: { color: colourOf("data"), size: 12 },
      showscale: false,
      xgap: 2,
      ygap: 2,
    }),
  };
  const kind = (along: unknown[]): string => (typeof along[0] === "string" ? "category" : "linear");
  return figureOf([trace], options.height ?? 340, {
    xaxis: axis(options.x ?? "column", { showgrid: false, type: kind(x) }),
    yaxis: axis(options.y ?? "row", {
      showgrid: false,
      type: kind(y),
      autorange: options.upwards || "reversed",
    }),
  });
}
