import { copyOf, type Figure, is3d } from "../figure.js";
import { arrangePanels } from "../layout/panels.js";
import { faded, ROLE_SHADES, SERIES_SHADES, TEXT, type Theme } from "./colours.js";

const ALL_SHADES = [...Object.values(ROLE_SHADES), ...SERIES_SHADES, TEXT];

function shadeFor(colour: string, theme: Theme): string {
  const opacity = Number(/^rgba\(.*,([\d.]+)\)$/.exec(colour)?.[1]);
  for (const shades of ALL_SHADES) {
    if (colour === shades.neutral) return shades[theme];
    if (colour === faded(shades.neutral, opacity)) return faded(shades[theme], opacity);
  }
  return colour;
}

/** Only attributes that hold colours change, so a label that happens to read "#6e6e6e" does not. */
function recolour(node: object, theme: Theme, holdsColours: boolean): void {
  const entries = node as Record<string, unknown>;
  for (const [key, value] of Object.entries(entries)) {
    const isColour = Array.isArray(node) ? holdsColours : key.includes("color");
    if (typeof value === "string" && isColour) entries[key] = shadeFor(value, theme);
    else if (typeof value === "object" && value !== null) recolour(value, theme, isColour);
  }
}

/** A copy of a figure in the shades of one theme. With `narrow` it suits a phone: panels are stacked. */
export function themed(
  figure: Figure,
  theme: Theme | "neutral",
  { narrow = false }: { narrow?: boolean } = {},
): Figure {
  const copy = copyOf(figure);
  if (theme !== "neutral") recolour(copy, theme, false);
  if (narrow) {
    copy.layout.height = copy.layout.meta.narrowHeight;
    if (copy.layout.meta.panels) arrangePanels(copy.layout, 1);
    // On a phone the buttons would cover the legend, and a drag should scroll the page, or turn a 3-D scene.
    copy.config.displayModeBar = false;
    if (!is3d(copy)) copy.layout.dragmode = false;
    Object.assign(copy.layout.font as object, { size: 12 });
  }
  return copy;
}
