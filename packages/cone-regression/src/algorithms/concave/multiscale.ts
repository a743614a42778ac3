// Support reduction (Groeneboom, Jongbloed and Wellner, "The support reduction algorithm for computing
// non-parametric function estimates in mixture models", Scandinavian Journal of Statistics 35, 2008), with a knot
// added to every piece in each sweep, and the multipliers searched on a pyramid of blocks.

import type { ShapeSigns } from "../../cones/shape.js";
import { inModerateUnits, type KnotFit, type Sample } from "../sample.js";
import { Chain, newTable } from "./batch/chain.js";
import { descend } from "./batch/descent.js";
import { KnotSearch } from "./batch/search.js";
import { bendsEverywhere, fillSmoothPieces } from "./batch/smooth.js";
import { finish, knotFitOf, suitsDoubles } from "./exact/finish.js";

/** With fewer pieces than this, another sweep is cheaper than stepping back within one. */
const FEWEST_FOR_RETRIES = 128;

/** By this many pieces, the knots show which stretches of the data the fit will follow. */
const ENOUGH_TO_FILL = 1024;

/** Each step of a descent solves every piece. After this many pieces, settling the few open places is cheaper. */
const MOST_DESCENT_WORK = 1e7;

/** Fits start in one table, since allocating it would cost more than a small fit does. */
const table = newTable();

/** The fit of a curved shape to at least two points. */
export function multiscale(original: Sample, signs: ShapeSigns, start: ArrayLike<number>): KnotFit {
  const { sample, yUnit } = inModerateUnits(original);
  if (bendsEverywhere(sample, signs) && suitsDoubles(original)) {
    const indices = new Int32Array(sample.x.length);
    for (let i = 0; i < indices.length; i++) indices[i] = i;
    return knotFitOf({ indices, values: original.y.slice() }, signs, "optimal");
  }
  const search = new KnotSearch(new Chain(sample, signs, start, table));
  for (const run = sweeps(search); !run.next().done;);
  return finish(search, signs, original, yUnit);
}

/** Yields after each sweep that changed the knots, and leaves the chain solved. */
export function* sweeps(search: KnotSearch): Generator<unknown, void> {
  const { chain } = search;
  // Sweeps are quick because they do not watch the objective, so they can go round in a circle.
  const limit = 20 + 4 * Math.log2(chain.x.length);
  const visited: number[] = [];
  let retries = 0;
  let isFilled = false;
  while (visited.length < limit && !visited.includes(chain.fingerprint)) {
    visited.push(chain.fingerprint);
    if (!isFilled && chain.count >= ENOUGH_TO_FILL) {
      fillSmoothPieces(chain, 2 * search.noise);
      isFilled = true;
    }
    const before = chain.count;
    if (search.sweep(true, retries) === 0) return;
    // While the knots still multiply, settling any one place would be wasted.
    retries = chain.count >= FEWEST_FOR_RETRIES && chain.count < 1.2 * before ? 8 * chain.count : 0;
    yield;
  }
  while (search.sweep(false) > 0) yield;
  const descent = descend(search, "every");
  for (let solved = 0; solved < MOST_DESCENT_WORK; solved += chain.count) {
    if (descent.next().done) return;
    yield;
  }
  while (search.sweep(false) > 0) yield;
  search.doubtWhatIsWanted();
}
