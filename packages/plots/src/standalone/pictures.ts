// A saved page holds the text of this function, so it may use nothing outside itself.
import type { Attributes, Figure } from "../figure.js";
import type { Graph, Plotly } from "../page/draw.js";

/** What a picture's layout has in place of the page's. */
export interface PaperLayout extends Attributes {
  width: number;
  height: number;
  /** Each axis's share of the figure, before plotly narrowed it to keep equal scales at the page's width. */
  domains: Attributes;
}

/** A picture of the graph as the reader has set it, without its slider, as a data URL. */
export async function pictureOf(
  plotly: Plotly,
  graph: Graph,
  paper: PaperLayout,
  format: "svg" | "png",
): Promise<string> {
  const data = graph.data.map((trace) =>
    trace.visible === "legendonly" ? { ...trace, visible: false } : trace,
  );
  const { domains, ...look } = paper;
  const layout: Attributes = { ...graph.layout, ...look, sliders: [] };
  for (const [axis, domain] of Object.entries(domains))
    layout[axis] = { ...(layout[axis] as object), domain };
  // Plotly's export decodes text twice, and "R&D;" would break the file. An invisible joiner hides the entity.
  const joiner = "\u2060";
  const figure = JSON.parse(JSON.stringify({ data, layout }).replaceAll("&#38;", `$&${joiner}`)) as Figure;
  const size = { width: paper.width, height: paper.height, scale: format === "png" ? 4 : 1 };
  const url = await plotly.toImage(figure, { format, ...size });
  return format === "svg" ? url.replaceAll(encodeURIComponent(joiner), "") : url;
}
