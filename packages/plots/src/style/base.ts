import type { Attributes, Figure, Trace } from "../figure.js";
import { AXIS, CLEAR, GRID, TEXT, TOOLTIP } from "./colours.js";
import { escapeText } from "./text.js";

const FONT = "system-ui, -apple-system, 'Segoe UI', Roboto, 'Liberation Sans', Arial, sans-serif";

/** A labelled axis in the course's style. */
export function axis(label: string, more: Attributes = {}): Attributes {
  return {
    title: { text: escapeText(label), standoff: 8 },
    gridcolor: GRID,
    linecolor: AXIS,
    zerolinecolor: AXIS,
    zeroline: false,
    automargin: true,
    exponentformat: "power",
    minexponent: more.type === "log" ? 3 : 6,
    ticklabelstandoff: 4,
    ...more,
  };
}

/** Traces and a layout, with what all figures share. */
export function figureOf(data: Trace[], height: number, layout: Attributes): Figure {
  return {
    data,
    layout: {
      height,
      meta: { narrowHeight: Math.min(height, 350) },
      margin: { l: 56, r: 12, t: 12, b: 48 },
      annotations: [],
      shapes: [],
      font: { family: FONT, size: 13, color: TEXT.neutral },
      paper_bgcolor: CLEAR,
      plot_bgcolor: CLEAR,
      hovermode: "closest",
      // A name that is cut short could end in the middle of an escaped character.
      hoverlabel: { ...TOOLTIP, namelength: -1 },
      // Along the top, its buttons would cover the legend.
      modebar: { orientation: "v", bgcolor: CLEAR, color: AXIS, activecolor: TEXT.neutral },
      showlegend: data.some((trace) => trace.showlegend === true),
      legend: { orientation: "h", x: 0, y: 1, yref: "container", yanchor: "top", traceorder: "normal" },
      ...layout,
    },
    config: {
      // With this on, plotly takes its height from its parent, which in JupyterLab has none.
      responsive: false,
      displaylogo: false,
      scrollZoom: false,
      modeBarButtonsToRemove: ["select2d", "lasso2d", "autoScale2d", "resetCameraLastSave3d"],
    },
  };
}
