import type { Attributes, Figure, Trace } from "../figure.js";
import { axis, figureOf } from "../style/base.js";
import type { Colour } from "../style/colours.js";
import { axisScale, isoDate, type Scale } from "./scales.js";

export interface ChartOptions {
  /** The label of the horizontal axis. */
  x?: string;
  /** The label of the vertical axis. */
  y?: string;
  logX?: boolean;
  logY?: boolean;
  /** Read x as milliseconds since 1970, and label it with dates in UTC. */
  dateX?: boolean;
  /** The same for y. */
  dateY?: boolean;
  xRange?: readonly [number, number];
  yRange?: readonly [number, number];
  /** In pixels. */
  height?: number;
}

/** What a mark adds to a chart. */
export interface Drawn {
  traces?: Trace[];
  shapes?: Attributes[];
  annotations?: Attributes[];
}

/** One layer of a chart. `mark` makes them. `nextSeries` gives a colour to a mark that names none. */
export type Mark = (chart: ChartOptions, nextSeries: () => Colour) => Drawn;

function scaleOf(letter: "X" | "Y", options: ChartOptions): Scale {
  const [log, date] = [options[`log${letter}`], options[`date${letter}`]];
  if (log && date) throw new RangeError(`An axis cannot take both log${letter} and date${letter}.`);
  return log ? "log" : date ? "date" : "linear";
}

/** A copy of what was drawn, with every position along one axis as a date. */
function withDates(drawn: Required<Drawn>, letter: "x" | "y"): Required<Drawn> {
  const dated = <Item extends Attributes>(item: Item): Item => {
    // Such as a rule's two ends, which are shares of the chart's width or height.
    if ((item[`${letter}ref`] ?? letter) !== letter) return item;
    const dates = [letter, `${letter}0`, `${letter}1`]
      .filter((key) => key in item)
      .map((key) => [key, Array.isArray(item[key]) ? item[key].map(isoDate) : isoDate(item[key])]);
    return { ...item, ...Object.fromEntries(dates) };
  };
  const { traces, shapes, annotations } = drawn;
  return { traces: traces.map(dated), shapes: shapes.map(dated), annotations: annotations.map(dated) };
}

/** Marks on one pair of axes, the later over the earlier. Those with a name are in the legend. */
export function chart(marks: readonly Mark[], options: ChartOptions = {}): Figure {
  // Programs pass both, and have always been given dates.
  if (options.dateX) options = { ...options, logX: false };
  let series = 0;
  const parts = marks.map((mark) => mark(options, () => series++));
  let drawn = {
    traces: parts.flatMap((part) => part.traces ?? []),
    shapes: parts.flatMap((part) => part.shapes ?? []),
    annotations: parts.flatMap((part) => part.annotations ?? []),
  };
  const along = (letter: "x" | "y"): number[] => drawn.traces.flatMap((trace) => trace[letter] as number[]);
  const hasCategories = drawn.traces.some(({ x }) => Array.isArray(x) && typeof x[0] === "string");
  const xaxis = axis(options.x ?? "x", {
    showline: true,
    ...axisScale(scaleOf("X", options), options.xRange, along("x")),
    ...(hasCategories && { type: "category", showgrid: false }),
  });
  const yaxis = axis(options.y ?? "y", axisScale(scaleOf("Y", options), options.yRange, along("y")));
  if (xaxis.type === "date") drawn = withDates(drawn, "x");
  if (yaxis.type === "date") drawn = withDates(drawn, "y");
  const { traces, ...notes } = drawn;
  return figureOf(traces, options.height ?? 360, { xaxis, yaxis, ...notes });
}
