// Where to put a curve's vertices, so that the straight lines between them are the curve on the chart's axes.
import { checkSameLength, extent, linspace, type Vector } from "../algebra/vectors.js";
import type { ChartOptions } from "./chart.js";
import type { Values } from "./marks.js";

interface Vertices {
  x: Vector;
  y: Vector;
}

interface Model {
  predict(x: number): number;
  readonly knots?: Vertices;
  /** A spline's. Without one, the model is straight between its knots. */
  readonly degree?: number;
}

/** What `fit` returns, a spline, or just the fitted values. */
export type Fitted = Model | Vector;

/** About one for every two pixels. */
const GRID_SIZE = 400;

const positive = (values: Vector): number[] => Array.from(values).filter((value) => value > 0);

/** Places that look evenly spaced, from the least value that the axis can show to the greatest. */
function gridOver(values: Vector, logX: boolean | undefined): number[] {
  const [first, last] = extent(logX ? positive(values) : values);
  if (first > last) return [];
  const grid = logX
    ? linspace(Math.log(first), Math.log(last), GRID_SIZE).map(Math.exp)
    : linspace(first, last, GRID_SIZE);
  // Round-off must not step beyond the data, where a model may refuse to predict.
  return [first, ...grid.slice(1, -1).filter((at) => at > first && at < last), last];
}

function inOrderOfX({ x, y }: Vertices): Vertices {
  if (Array.prototype.every.call(x, (at: number, i) => i === 0 || x[i - 1] <= at)) return { x, y };
  const order = Array.from(x, (_, i) => i).sort((i, j) => x[i] - x[j]);
  return { x: order.map((i) => x[i]), y: order.map((i) => y[i]) };
}

/** The vertices that the chart's axes have a place for. */
export function onAxes({ x, y }: Vertices, { logX, logY }: ChartOptions): Vertices {
  checkSameLength(x, y);
  if (!logX && !logY) return { x, y };
  const kept = Array.from(x, (_, i) => i).filter((i) => !(logX && x[i] <= 0) && !(logY && y[i] <= 0));
  return { x: kept.map((i) => x[i]), y: kept.map((i) => y[i]) };
}

/** A curve's vertices in order of x. */
export function verticesOf(x: Vector, curve: Fitted | Values, { logX, logY }: ChartOptions): Vertices {
  if (typeof curve !== "function" && "length" in curve) return inOrderOfX({ x, y: curve });
  const predict = (at: number): number => (typeof curve === "function" ? curve(at) : curve.predict(at));
  if (typeof curve === "function" || !curve.knots || curve.degree !== undefined) {
    const grid = gridOver(x, logX);
    return { x: grid, y: grid.map(predict) };
  }
  if (!logX && !logY) return curve.knots;

  // A straight piece bends on a log axis. The knots stay among the vertices, so that corners stay sharp.
  const [first, last] = extent(curve.knots.x);
  const knots = onAxes(curve.knots, { logX });
  const corners = new Set(Array.from(knots.x));
  const within = Array.from(x).filter((at) => at >= first && at <= last);
  const between = gridOver([...corners, ...within], logX).filter((at) => !corners.has(at));
  return inOrderOfX({
    x: Array.from(knots.x).concat(between),
    y: Array.from(knots.y).concat(between.map(predict)),
  });
}
