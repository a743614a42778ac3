import { ConeRegressionError } from "../../input/error.js";
import { readInteger } from "../../input/options.js";
import { readVector } from "../../input/vectors.js";
import { BSplines } from "./b-splines.js";

const MAX_INNER_KNOTS = 300;

/**
 * The B-splines for the `knots` option, on the rising distinct x. Without a penalty the data alone must
 * determine the spline, so few distinct x lower the number of knots and then the degree.
 */
export function chooseBasis(
  option: unknown,
  x: Float64Array,
  fullDegree: number,
  isPenalised: boolean,
): BSplines {
  const degree = isPenalised && x.length > 1 ? fullDegree : Math.min(fullDegree, x.length - 1);
  if (option === undefined) {
    const pieces = Math.min(Math.round(2.5 * x.length ** 0.2), x.length - degree - 1);
    return new BSplines(atQuantiles(x, pieces), degree);
  }
  if (typeof option !== "object") {
    const pieces = readInteger("knots", option, 0, MAX_INNER_KNOTS) + 1;
    const most = x.length - Math.max(1, isPenalised ? 1 : degree);
    return new BSplines(atQuantiles(x, Math.min(pieces, most)), degree);
  }
  const basis = new BSplines(readPositions(option, x[0], x[x.length - 1]), degree);
  if (!isPenalised) checkDetermined(basis, x);
  return basis;
}

/** Knots on data points, evenly spread by rank. Rounding towards the middle keeps mirrored data mirrored. */
function atQuantiles(x: Float64Array, pieces: number): Float64Array {
  const last = x.length - 1;
  const knots = [x[0]];
  for (let k = 1; k < pieces; k++) {
    const rank = (k * last) / pieces;
    const [below, above] = [x[Math.ceil(rank - 0.5)], x[Math.floor(rank + 0.5)]];
    knots.push(2 * k < pieces ? above : 2 * k > pieces || below === above ? below : below / 2 + above / 2);
  }
  return Float64Array.from(new Set([...knots, x[last]]));
}

function readPositions(option: unknown, first: number, last: number): Float64Array {
  const positions = readVector("knots", option);
  readInteger("The number of knots", positions.length, 0, MAX_INNER_KNOTS + 2);
  positions.forEach((position, k) => {
    if (position < first || position > last) {
      throw new ConeRegressionError(
        "out-of-range",
        `knots[${k}] is ${position}, but the data runs from ${first} to ${last}.`,
      );
    }
    if (positions.indexOf(position) < k) {
      throw new ConeRegressionError(
        "invalid-value",
        `knots[${k}] is ${position} again, but knots must differ.`,
      );
    }
  });
  return Float64Array.from(new Set([first, ...positions.sort(), last]));
}

/** The condition of Schoenberg and Whitney: each B-spline in turn needs a data point of its own. */
function checkDetermined(basis: BSplines, x: Float64Array): void {
  let point = 0;
  for (let index = 1; index < basis.size; index++) {
    const [from, to] = [basis.knot(index - basis.degree), basis.knot(index + 1)];
    do point++;
    while (x[point] <= from);
    if (index + 1 === basis.size ? point < x.length : x[point] < to) continue;
    throw new ConeRegressionError(
      "invalid-value",
      `There are too few distinct x among the knots from ${from} to ${to} to determine the spline. ` +
        `Use fewer knots there, or a penalty.`,
    );
  }
}
