// Linear, logarithmic and date axes. Marks work in plain numbers, and these put them in plotly's terms.
import { extent, type Vector } from "../algebra/vectors.js";
import type { Attributes } from "../figure.js";

export type Scale = "linear" | "log" | "date";

/**
 * Milliseconds since 1970 as an ISO date. Plotly would read the number in the reader's time zone, but takes
 * the text as it stands. Anything that is not a number passes through.
 */
export function isoDate(time: unknown): unknown {
  return typeof time === "number" ? new Date(time).toJSON() : time;
}

/** Ticks for a log axis that spans these values: enough to read it by, and few enough for a phone. */
export function logTicks(values: Vector): Attributes {
  const [least, most] = extent(Array.from(values, Math.log10));
  if (most - least > 3) return { dtick: Math.ceil((most - least) / 7), exponentformat: "power" };
  return {
    // "D2" is 1, 2 and 5 in each decade. Over a shorter span plotly finds round numbers itself.
    dtick: most - least > 0.85 ? "D2" : undefined,
    nticks: 6,
    minorloglabels: "complete",
    exponentformat: least > -4 && most < 6 ? "none" : "power",
  };
}

/** The type, ticks and range of an axis that holds these values. */
export function axisScale(scale: Scale, range: readonly number[] | undefined, values: Vector): Attributes {
  if (scale === "linear") return range ? { range: [...range] } : {};
  if (scale === "date") return { type: "date", ...(range && { range: range.map(isoDate) }) };
  if (!range) return { type: "log", ...logTicks(values) };
  // A log axis never reaches 0, so such an end stops a little short of the least value.
  const least = 10 ** extent(Array.from(values, Math.log10))[0] / 1.2;
  const ends = range.map((end) => (end > 0 ? end : least));
  return { type: "log", ...logTicks(ends), range: ends.map(Math.log10) };
}

interface LogAxes {
  logX?: boolean;
  logY?: boolean;
}

/** How many rows a chart's log axes have no place for, and why, as in "x ≤ 0". */
export function offLogAxes(
  x: ArrayLike<number | string>,
  y: Vector,
  { logX, logY }: LogAxes,
): { count: number; where: string } | undefined {
  if (!logX && !logY) return undefined;
  let [count, inX, inY] = [0, false, false];
  for (let i = 0; i < x.length; i++) {
    const at = x[i];
    const offX = Boolean(logX) && typeof at === "number" && at <= 0;
    const offY = Boolean(logY) && y[i] <= 0;
    if (offX || offY) count++;
    inX ||= offX;
    inY ||= offY;
  }
  return count > 0 ? { count, where: `${inX && inY ? "x or y" : inX ? "x" : "y"} ≤ 0` } : undefined;
}
