/** A plotly trace. */
export interface Trace {
  type: "scatter" | "bar" | "heatmap" | "contour" | "scatter3d" | "mesh3d" | "surface";
  [attribute: string]: unknown;
}

/** A plotly axis, annotation or other part of a layout. */
export type Attributes = Record<string, unknown>;

/** Where one of several panels keeps its parts in the layout. */
export interface Panel {
  /** The keys of its two axes, or of its 3-D scene. */
  keys: string[];
  height: number;
}

/** What travels with a figure besides its drawing. */
export interface FigureNotes {
  /** The finding, as plain text. It is also the accessible description. */
  caption?: string;
  /** The height on a phone. */
  narrowHeight: number;
  panels?: Panel[];
}

export interface Layout {
  height: number;
  meta: FigureNotes;
  margin: { l: number; r: number; t: number; b: number };
  annotations: Attributes[];
  shapes: Attributes[];
  [attribute: string]: unknown;
}

/** One position of a slider. */
export interface Frame {
  name: string;
  traces: number[];
  data: Attributes[];
  layout: Attributes;
}

/** A plotly figure as plain JSON. */
export interface Figure {
  data: Trace[];
  layout: Layout;
  frames?: Frame[];
  config: Attributes;
}

/** For the calls that draw, since a mark or a fit is easily passed by mistake. */
export function checkFigure(figure: Figure, caller: string): void {
  if (!Array.isArray(figure?.data) || !figure.layout?.meta) {
    throw new TypeError(`${caller} needs a figure, such as plot.fit or plot.chart returns.`);
  }
}

/** Whether a figure needs plotly's gl3d bundle rather than the cartesian one. */
export function is3d(figure: Figure): boolean {
  return figure.data.some(({ type }) => type === "scatter3d" || type === "mesh3d" || type === "surface");
}

/** A deep copy. Plotly writes to what it is given, and a figure may be used twice. */
export function copyOf(figure: Figure): Figure {
  return JSON.parse(JSON.stringify(figure)) as Figure;
}
