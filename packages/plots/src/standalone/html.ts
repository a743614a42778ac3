import type { Attributes, Figure } from "../figure.js";
import { SLIDER_ROOM } from "../layout/slider.js";
import { draw } from "../page/draw.js";
import { escapeText } from "../style/text.js";
import { themed } from "../style/theme.js";
import { type PaperLayout, pictureOf } from "./pictures.js";

/** White, in a font that every drawing program has, and large enough to read when shrunk to a journal's column. */
function paperLayout({ layout, frames }: Figure): PaperLayout {
  const slider = frames ? SLIDER_ROOM : 0;
  const axes = Object.keys(layout).filter((key) => /^[xy]axis/.test(key));
  return {
    domains: Object.fromEntries(axes.map((key) => [key, (layout[key] as Attributes).domain ?? [0, 1]])),
    width: layout.meta.panels ? 900 : 600,
    height: layout.height - slider + 40,
    margin: { ...layout.margin, b: layout.margin.b - slider },
    font: { family: "Arial, Helvetica, sans-serif", size: 16, color: "#000000" },
    paper_bgcolor: "#ffffff",
    plot_bgcolor: "#ffffff",
  };
}

/** With no "<" in it, no text can end the script that holds it. */
const scriptValue = (value: unknown): string => JSON.stringify(value).replaceAll("<", "\\u003c");

const STYLE = `
body { max-width: 56rem; margin: 2rem auto; padding: 0 1rem; background: #fff; color: #222; font: 16px/1.5 system-ui, sans-serif }
figure { margin: 0 0 1rem }
figcaption { margin-top: 0.5rem; overflow-wrap: anywhere }
button { padding: 0.3rem 0.9rem; font: inherit; cursor: pointer }`;

/** A page that holds a figure and plotly itself. `name` is its title, and that of the pictures that it offers. */
export function standaloneHtml(figure: Figure, name: string, plotlySource: string): string {
  const light = themed(figure, "light");
  // The page's own buttons take the place of plotly's, whose picture is transparent and shows the slider.
  light.config.modeBarButtonsToRemove = [light.config.modeBarButtonsToRemove ?? [], "toImage"].flat();
  const { caption, panels } = light.layout.meta;
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=${panels ? 900 : "device-width"}">
<title>${escapeText(name)}</title>
<link rel="icon" href="data:,">
<style>${STYLE}
</style>
</head>
<body>
<main>
<figure>${caption ? `<figcaption>${escapeText(caption)}</figcaption>` : ""}</figure>
<button value="svg" disabled>Download SVG</button>
<button value="png" disabled>Download PNG</button>
<p role="alert"></p>
<noscript>This figure needs JavaScript.</noscript>
</main>
<script>${plotlySource}</script>
<script type="module">
// Under tsx, the text of the two functions below calls this.
const __name = (value) => value;
const draw = ${draw.toString()};
const pictureOf = ${pictureOf.toString()};
const figure = ${scriptValue(light)};
const paper = ${scriptValue(paperLayout(light))};
const report = (error) => (document.querySelector("[role=alert]").textContent = String(error));

draw(Plotly, document.querySelector("figure"), figure).then(({ graph }) => {
  for (const button of document.querySelectorAll("main > button")) {
    const download = ${scriptValue(name)} + "." + button.value;
    const save = (href) => Object.assign(document.createElement("a"), { href, download }).click();
    button.onclick = () => pictureOf(Plotly, graph, paper, button.value).then(save, report);
    button.disabled = false;
  }
}, report);
</script>
</body>
</html>
`;
}
