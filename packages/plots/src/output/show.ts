import { checkFigure, copyOf, type Figure } from "../figure.js";
import { escapeText, NO_MATHS } from "../style/text.js";
import { showWithoutNotebook } from "./no-notebook.js";
import { currentSink, display } from "./sink.js";

export const FIGURE_TYPE = "application/vnd.plotly.v1+json";

/** Marks the output that repeats a figure's caption for JupyterLab. A page that draws its own drops it. */
export const CAPTION_TYPE = "text/vnd.cone-regression.caption";

/** A copy of a figure that carries its finding, as plain text. */
export function captioned(figure: Figure, caption: string): Figure {
  const copy = copyOf(figure);
  copy.layout.meta.caption = caption;
  return copy;
}

/**
 * Draw a figure, with a caption that states its finding: in a notebook under the cell, and in a web page at its end.
 * Plain Node writes a page to a temporary folder, and prints its path.
 */
export function show(figure: Figure, caption?: string): void {
  checkFigure(figure, "show");
  caption ??= figure.layout.meta.caption;
  const copy = caption === undefined ? copyOf(figure) : captioned(figure, caption);
  if (!currentSink()) return showWithoutNotebook(copy);
  display({ [FIGURE_TYPE]: copy, "text/plain": "[figure]" });
  if (caption === undefined) return;
  display({
    [CAPTION_TYPE]: caption,
    "text/html": `<p class="${NO_MATHS}" style="max-width: 48em"><em>${escapeText(caption)}</em></p>`,
    "text/plain": caption,
  });
}
