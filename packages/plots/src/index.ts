export * as plot from "./plot.js";
export * as mark from "./charts/marks.js";
export * as draw from "./scenes/draw.js";

export { CAPTION_TYPE, captioned, FIGURE_TYPE, show } from "./output/show.js";
export { type Bundle, setSink } from "./output/sink.js";
export { table } from "./output/table.js";
export { render, type Rendered, type RenderOptions } from "./page/render.js";
export { saveFigure } from "./standalone/save.js";
export { escapeText, format, indexed } from "./style/text.js";

// For lessons: vector algebra that reads like a formula, and assertions that print their verdicts.
export {
  add,
  combine,
  distance,
  dot,
  linspace,
  multiply,
  norm,
  scale,
  subtract,
  unit,
  type Vector,
} from "./algebra/vectors.js";
export { check, checkClose } from "./assertions/check.js";
export { exercise } from "./assertions/exercise.js";

// For pages that draw the figures.
export { type Figure, is3d } from "./figure.js";
export { type Colour, colourOf, type Role, type Theme } from "./style/colours.js";
export { themed } from "./style/theme.js";
export type { ChartOptions, Mark } from "./charts/chart.js";
export { describeStep } from "./charts/iterations.js";
export { thinLine, thinPoints } from "./charts/thin.js";
export { placeLabels } from "./scenes/labels.js";
export type { Drawing, Piece, View } from "./scenes/pieces.js";
