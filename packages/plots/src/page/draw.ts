// The one place that calls plotly. A saved page holds the text of `draw`, so it may use nothing outside itself.
import type { Attributes, Figure, Layout, Trace } from "../figure.js";

/** An element that plotly has drawn in. Its data and layout follow the reader's zoom, slider and legend. */
export interface Graph extends HTMLElement {
  data: Trace[];
  layout: Layout & { sliders?: { active: number }[] };
}

/** The calls used here. Plotly's own declarations lack the forms that take a whole figure. */
export interface Plotly {
  react(graph: HTMLElement, figure: Figure): Promise<Graph>;
  animate(graph: HTMLElement, frames: string[], options: Attributes): Promise<unknown>;
  toImage(figure: Pick<Figure, "data" | "layout">, options: Attributes): Promise<string>;
  purge(graph: HTMLElement): void;
  Plots: { resize(graph: HTMLElement): Promise<unknown> };
}

export interface Drawn {
  graph: Graph;
  /** Draws the same figure in other colours, and keeps the reader's zoom, slider and legend. */
  restyle(figure: Figure): Promise<void>;
  remove(): void;
}

/** Draws a figure at the start of an element, as wide as that is and stays. Plotly writes to the figure. */
export async function draw(plotly: Plotly, element: Element, figure: Figure): Promise<Drawn> {
  const graph = element.ownerDocument.createElement("div") as HTMLElement as Graph;
  // When it resizes, plotly forgets the figure's height and takes its element's.
  graph.style.height = `${figure.layout.height}px`;
  element.prepend(graph);

  const paint = ({ layout, config, ...rest }: Figure): Promise<Graph> =>
    plotly.react(graph, {
      ...rest,
      layout: { ...layout, uirevision: true },
      config: { ...config, responsive: true },
    });
  const position = (): number => graph.layout.sliders?.[0].active ?? 0;
  const slideTo = async (index: number): Promise<void> => {
    const frame = figure.frames?.[index];
    const atOnce = { mode: "immediate", frame: { duration: 0, redraw: true }, transition: { duration: 0 } };
    // Plotly rejects a move that the next one overtakes.
    if (frame) await plotly.animate(graph, [frame.name], atOnce).catch(() => {});
  };
  // Plotly itself watches only the window.
  const observer = new ResizeObserver(() => {
    if (graph.clientWidth > 0) void plotly.Plots.resize(graph);
  });
  const remove = (): void => {
    observer.disconnect();
    plotly.purge(graph);
    graph.remove();
  };

  try {
    await paint(figure);
  } catch (error) {
    remove();
    throw error;
  }
  observer.observe(graph);
  if (figure.frames?.length) {
    graph.tabIndex = 0;
    graph.setAttribute("role", "group");
    graph.setAttribute("aria-label", "Plot. The arrow keys move its slider.");
    graph.addEventListener("keydown", (event) => {
      const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
      if (!step || event.altKey || event.metaKey) return;
      event.preventDefault();
      void slideTo(position() + step);
    });
  }
  return {
    graph,
    remove,
    async restyle(restyled) {
      const active = position();
      // The handle is set by hand, since plotly moves it only for a frame other than the last one shown.
      const sliders = (restyled.layout as Graph["layout"]).sliders?.map((slider) => ({ ...slider, active }));
      await paint({ ...restyled, layout: { ...restyled.layout, ...(sliders && { sliders }) } });
      await slideTo(active);
    },
  };
}
