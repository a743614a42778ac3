import { extent } from "../algebra/vectors.js";
import { isoDate, logTicks } from "../charts/scales.js";
import { type Attributes, copyOf, type Figure, type Frame, type Layout, type Trace } from "../figure.js";
import { AXIS, CLEAR, colourOf, GRID, TEXT } from "../style/colours.js";
import { escapeText } from "../style/text.js";

export interface SliderOptions {
  /** What each position shows; by default "step 0", "step 1", … */
  labels?: readonly string[];
  /** The position shown at first. */
  start?: number;
}

/** Pixels added below a figure for its slider. */
export const SLIDER_ROOM = 74;
const DATA_KEYS = ["x", "y", "z", "i", "j", "k", "text"];

/**
 * Plotly merges a frame into the traces that are there, so each trace needs a place of its own in every frame.
 * Traces share a place when they differ only in their data.
 */
function byPlace(traces: Trace[]): Map<string, Trace> {
  const places = new Map<string, Trace>();
  for (const trace of traces) {
    const marker = trace.marker as Attributes | undefined;
    const look = Object.entries({ ...trace, marker: { ...marker, size: undefined } });
    let place = JSON.stringify(look.filter(([key]) => !DATA_KEYS.includes(key)));
    while (places.has(place)) place += "+";
    places.set(place, trace);
  }
  return places;
}

/** A trace that draws nothing but keeps its entry in the legend, so that the figure does not jump. */
function emptied(trace: Trace): Trace {
  if (trace.type === "scatter" || trace.type === "bar") return { ...trace, x: [null], y: [null] };
  return { ...trace, visible: false };
}

/** Fix each axis to a range that holds every frame, so that only the data moves. */
function holdAxes(layout: Layout, traces: Trace[]): void {
  for (const [key, value] of Object.entries(layout)) {
    const [, letter, suffix] = /^([xy])axis(\d*)$/.exec(key) ?? [];
    const axis = value as Attributes;
    if (!letter || axis.range || axis.autorange || axis.type === "category") continue;
    const onAxis = traces.filter((trace) => (trace[`${letter}axis`] ?? letter) === letter + suffix);
    const values = onAxis
      .flatMap((trace) => trace[letter] as (number | string | null)[])
      .map((entry) => (typeof entry === "string" ? Date.parse(entry) : (entry ?? NaN)));
    const hasBars = onAxis.some(({ type }) => type === "bar");
    if (hasBars && letter === "y") values.push(0);
    const [least, most] = extent(axis.type === "log" ? values.map(Math.log10) : values);
    const barRoom = hasBars && letter === "x" ? 0.6 / Math.max(1, new Set(values).size - 1) : 0;
    const margin = Math.max(0.05, barRoom) * (most - least || 1);
    if (axis.type === "log") Object.assign(axis, logTicks(values));
    const range = [least - margin, most + margin];
    if (least <= most) axis.range = axis.type === "date" ? range.map(isoDate) : range;
  }
}

/** The lists of labels and rules in a layout, by the path that plotly knows them by. */
function listsOf(layout: Layout): Record<string, Attributes[]> {
  const scenes = Object.keys(layout).filter((key) => key.startsWith("scene"));
  return {
    annotations: layout.annotations,
    shapes: layout.shapes,
    ...Object.fromEntries(scenes.map((key) => [`${key}.annotations`, (layout[key] as Layout).annotations])),
  };
}

/** Each frame's labels and rules, padded to one length. Panel titles are left to the layout, which moves them. */
function frameLayouts(layouts: Layout[]): Attributes[] {
  const lists = layouts.map(listsOf);
  const changes: Attributes[] = layouts.map(() => ({}));
  for (const path of Object.keys(lists[0])) {
    if (new Set(lists.map((list) => JSON.stringify(list[path]))).size === 1) continue;
    const length = Math.max(...lists.map((list) => list[path].length));
    const titles = path === "annotations" ? (layouts[0].meta.panels?.length ?? 0) : 0;
    lists.forEach((list, frame) => {
      changes[frame][path] = Array.from({ length }, (_, i) =>
        i < titles ? { text: list[path][i].text } : { ...list[path][i], visible: i < list[path].length },
      );
    });
  }
  return changes;
}

/** Figures of one kind as the positions of a slider, on axes that hold still. */
export function slider(figures: readonly Figure[], { labels, start = 0 }: SliderOptions = {}): Figure {
  if (!figures[start])
    throw new RangeError(`A slider of ${figures.length} figures has no position ${start}.`);
  const placed = figures.map(({ data }) => byPlace(data));
  const examples = new Map(placed.flatMap((places) => [...places]));
  const traces = placed.map((places) =>
    [...examples].map(([place, example]): Trace => ({
      visible: true,
      ...(places.get(place) ?? emptied(example)),
    })),
  );
  const moving = traces[0]
    .map((_, index) => index)
    .filter((index) => new Set(traces.map((frame) => JSON.stringify(frame[index]))).size > 1);
  const layouts = frameLayouts(figures.map(({ layout }) => layout));
  const frames = traces.map((frame, index): Frame => ({
    name: String(index),
    traces: moving,
    data: moving.map((place) => frame[place]),
    layout: layouts[index],
  }));

  const figure = copyOf({ ...figures[start], data: traces[start], frames });
  const { layout } = figure;
  holdAxes(layout, traces.flat());
  layout.showlegend = figure.data.some((trace) => trace.showlegend === true);
  layout.sliders = [
    {
      active: start,
      pad: { t: layout.margin.b, b: 0 },
      currentvalue: { font: { color: TEXT.neutral, size: 13 }, offset: 8 },
      // The current value says where the slider is; labels under the rail would only collide.
      font: { color: CLEAR, size: 1 },
      ticklen: 0,
      minorticklen: 0,
      tickcolor: CLEAR,
      bgcolor: AXIS,
      bordercolor: GRID,
      activebgcolor: colourOf("iterate"),
      steps: frames.map(({ name }, index) => ({
        label: escapeText(labels?.[index] ?? `step ${index}`),
        value: name,
        method: "animate",
        args: [
          [name],
          { mode: "immediate", frame: { duration: 0, redraw: true }, transition: { duration: 0 } },
        ],
      })),
    },
  ];
  layout.margin.b += SLIDER_ROOM;
  layout.height += SLIDER_ROOM;
  layout.meta.narrowHeight += SLIDER_ROOM;
  return figure;
}
