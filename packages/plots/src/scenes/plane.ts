import { extent, scale, subtract } from "../algebra/vectors.js";
import type { Figure, Trace } from "../figure.js";
import { axis, figureOf } from "../style/base.js";
import { CLEAR, colourOf, faded } from "../style/colours.js";
import { placeLabels } from "./labels.js";
import { ofKind, type Piece, type Point, type View } from "./pieces.js";
import { annotationOf, coordinates, joinAlike } from "./traces.js";

/** The width of the plotting area on a phone. Labels that are apart at this size are apart at any larger one. */
const NARROW_WIDTH = 270;

/** A view of the points with room around them: square, or up to half as wide again. */
export function planeAround(points: Point[]): View {
  const spans = [0, 1].map((along) => extent(points.map((point) => point[along])));
  const size = Math.max(...spans.map(([least, most]) => most - least)) || 2;
  const [width, height] = spans.map(([least, most]) => most - least + 0.5 * size);
  const sides = [Math.max(width, height), Math.max(height, width / 1.5)];
  const centre = spans.map(([least, most]) => (least + most) / 2);
  return { least: centre.map((at, i) => at - sides[i] / 2), most: centre.map((at, i) => at + sides[i] / 2) };
}

function tracesOf(pieces: Piece[]): Trace[] {
  const common = { type: "scatter", showlegend: false, hoverinfo: "skip" } as const;
  const strokes = ofKind(pieces, "stroke");
  return [
    ...ofKind(pieces, "area").map(({ corners, colour, opacity }) => ({
      ...common,
      ...coordinates(corners, 2),
      mode: "lines",
      fill: "toself",
      fillcolor: faded(colourOf(colour), opacity),
      line: { width: 0, color: CLEAR },
    })),
    ...joinAlike(strokes.filter(({ arrow }) => !arrow)).map(({ look, points }) => ({
      ...common,
      ...coordinates(points, 2),
      mode: "lines",
      line: {
        color: colourOf(look.colour),
        width: look.width,
        dash: look.dash === "dash" ? "5px,4px" : look.dash,
      },
    })),
    ...strokes
      .filter(({ arrow }) => arrow)
      .map(({ points, colour, width, dash }) => ({
        ...common,
        ...coordinates(points, 2),
        mode: "lines+markers",
        line: { color: colourOf(colour), width, dash, backoff: [0, 6] },
        marker: {
          symbol: "arrow",
          angleref: "previous",
          size: [0, 10 + 2 * width],
          opacity: 1,
          line: { width: 0 },
          color: colourOf(colour),
        },
      })),
    ...ofKind(pieces, "dots").map(({ points, colour, size, open }) => ({
      ...common,
      ...coordinates(points, 2),
      mode: "markers",
      hoverinfo: "x+y",
      marker: {
        color: colourOf(colour),
        size,
        symbol: open ? "circle-open" : "circle",
        line: { width: open ? 2 : 0 },
      },
    })),
  ];
}

/** A scene in the plane, with equal scales. */
export function planeFigure(pieces: Piece[], view: View, names: readonly string[], height: number): Figure {
  const [width, tall] = subtract(view.most, view.least);
  const pixelsPerUnit = NARROW_WIDTH / Math.max(width, tall);
  const toPixels = (point: Point): Point => scale(pixelsPerUnit, point);
  const labels = placeLabels(pieces, toPixels, { least: toPixels(view.least), most: toPixels(view.most) });
  // One tick step for both axes, so that the grid is square.
  const power = 10 ** Math.floor(Math.log10(Math.max(width, tall) / 8));
  const dtick = power * ([1, 2, 5].find((step) => Math.max(width, tall) / (step * power) <= 8) ?? 10);
  const [xaxis, yaxis] = [0, 1].map((along) =>
    axis(names[along], {
      range: [view.least[along], view.most[along]],
      zeroline: true,
      constrain: "domain",
      dtick,
    }),
  );
  const figure = figureOf(tracesOf(pieces), height, {
    xaxis,
    yaxis: { ...yaxis, scaleanchor: "x", constraintoward: "top" },
    annotations: labels.map(annotationOf),
  });
  figure.layout.meta.narrowHeight = Math.min(height, Math.round(tall * pixelsPerUnit) + 70);
  return figure;
}
