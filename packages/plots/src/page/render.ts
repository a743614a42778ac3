import { checkFigure, type Figure, is3d } from "../figure.js";
import type { Theme } from "../style/colours.js";
import { NO_MATHS } from "../style/text.js";
import { themed } from "../style/theme.js";
import { draw, type Drawn, type Plotly } from "./draw.js";

/** The DOM's `Element`, named so that a program without the DOM's types still compiles. */
type PageElement = typeof globalThis extends { Element: { prototype: infer Instance } } ? Instance : never;

export interface RenderOptions {
  /** By default "dark" where the element's text is pale, and otherwise "light". "neutral" is legible on both. */
  theme?: Theme | "neutral";
  /** Lay the figure out for a phone. By default, if the element is under 480 pixels wide. */
  narrow?: boolean;
  /** Whether to write the figure's caption under it, if it has one. By default, yes. */
  caption?: boolean;
}

export interface Rendered {
  /** Empties the element and frees what plotly holds, unless the element has been rendered in again since. */
  remove(): void;
}

interface Shown {
  drawn: Drawn;
  /** Equal for two calls that differ in nothing but their theme. */
  content: string;
}

const NARROW_WIDTH = 480;

const shown = new WeakMap<Element, Shown>();
/** Each element's latest call, which the next one waits for, so that the last figure asked for is the one left. */
const turns = new WeakMap<Element, Promise<unknown>>();

/** Fetches the smaller of plotly's bundles that can draw the figure. */
async function plotlyFor(figure: Figure): Promise<Plotly> {
  const bundle = is3d(figure)
    ? await import(/* webpackChunkName: "plotly-gl3d" */ "plotly.js-gl3d-dist-min")
    : await import(/* webpackChunkName: "plotly-cartesian" */ "plotly.js-cartesian-dist-min");
  // Without a bundler it exports nothing, and sets a global that the other bundle would overwrite.
  return (bundle.default ?? ownGlobal(bundle)) as Plotly;
}

const globals = new WeakMap<object, unknown>();

function ownGlobal(bundle: object): unknown {
  if (!globals.has(bundle)) globals.set(bundle, (globalThis as { Plotly?: unknown }).Plotly);
  return globals.get(bundle);
}

function themeAround(element: Element): Theme {
  // A canvas turns any of CSS's ways to write a colour into red, green and blue.
  const canvas = new OffscreenCanvas(1, 1).getContext("2d") as OffscreenCanvasRenderingContext2D;
  canvas.fillStyle = getComputedStyle(element).color;
  canvas.fillRect(0, 0, 1, 1);
  const [red, green, blue] = canvas.getImageData(0, 0, 1, 1).data;
  return 0.3 * red + 0.6 * green + 0.1 * blue > 140 ? "dark" : "light";
}

async function replace(figure: Figure, element: Element, options: RenderOptions): Promise<Rendered> {
  const plotly = await plotlyFor(figure);
  const width = element.clientWidth;
  const {
    theme = themeAround(element),
    narrow = width > 0 && width < NARROW_WIDTH,
    caption = true,
  } = options;
  const styled = themed(figure, theme, { narrow });
  const content = JSON.stringify([figure, narrow, caption]);

  const before = shown.get(element);
  let drawn = before?.drawn;
  if (before?.content === content && drawn?.graph.parentNode === element) await drawn.restyle(styled);
  else {
    // Plotly carries some of an old figure's axes over to a new one, so a new one starts from nothing.
    drawn?.remove();
    shown.delete(element);
    element.replaceChildren();
    if (caption && figure.layout.meta.caption) {
      const words = element.appendChild(element.ownerDocument.createElement("p"));
      words.className = NO_MATHS;
      words.textContent = figure.layout.meta.caption;
    }
    drawn = await draw(plotly, element, styled);
  }
  const now = { drawn, content };
  shown.set(element, now);
  return {
    remove() {
      if (shown.get(element) !== now) return;
      shown.delete(element);
      now.drawn.remove();
      element.replaceChildren();
    },
  };
}

/**
 * Draw a figure in an element of a web page, in place of what the element holds. It follows the element's width.
 * A new figure gets a fresh view, and the same figure in another theme keeps the reader's zoom and slider.
 */
export async function render(
  figure: Figure,
  element: PageElement | null,
  options: RenderOptions = {},
): Promise<Rendered> {
  checkFigure(figure, "render");
  if (typeof document === "undefined") {
    throw new Error("render draws in a web page, and there is none here. Use show or saveFigure instead.");
  }
  if (element?.nodeType !== Node.ELEMENT_NODE) {
    throw new TypeError(`render needs an element of the page to draw in, and was given ${String(element)}.`);
  }
  const turn = Promise.allSettled([turns.get(element)]).then(() => replace(figure, element, options));
  turns.set(element, turn);
  return turn;
}
