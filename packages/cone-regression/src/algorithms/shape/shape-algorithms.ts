import type { Cone } from "../../cones/cone.js";
import { SHAPE_SIGNS, type ShapeSigns } from "../../cones/shape.js";
import type { Change, LazyStep, Projection, Run, TunedAlgorithm } from "../algorithm.js";
import { Chain } from "../concave/batch/chain.js";
import { descend, type KnotChange } from "../concave/batch/descent.js";
import { KnotSearch } from "../concave/batch/search.js";
import { finish } from "../concave/exact/finish.js";
import { sweeps } from "../concave/multiscale.js";
import { exactOffset, pava, Pools } from "../isotonic/pava.js";
import { type BrokenLine, inModerateUnits, type Rescaled, type Sample, sampleOf } from "../sample.js";
import { knotsOfRows, rowOfKnot, stateOf } from "./shape-state.js";

const curvatureOf = ({ structure }: Cone): number | undefined =>
  structure.kind === "shape" ? SHAPE_SIGNS[structure.shape].curvature : undefined;

function readShapeProblem({ y, weights, cone: { structure } }: Projection): {
  signs: ShapeSigns;
  original: Sample;
  data: Rescaled;
} {
  if (structure.kind !== "shape") throw new TypeError("The driver asks `accepts` first.");
  const sample = sampleOf(structure.x, y, weights.every((weight) => weight === 1) ? undefined : weights);
  return { signs: SHAPE_SIGNS[structure.shape], original: sample, data: inModerateUnits(sample) };
}

/** A step for each point that has to be pooled with those before it. */
function* runPava(projection: Projection): Run {
  const { signs, data } = readShapeProblem(projection);
  const { sample } = data;
  const { y, weights } = sample;
  const offset = exactOffset(sample);
  const pools = new Pools();
  let answer: BrokenLine | undefined = undefined;
  const lineSoFar = (): BrokenLine => {
    const indices: number[] = [];
    const values: number[] = [];
    for (let pool = 0, first = 0; first < y.length; pool++) {
      const last = pool < pools.count ? pools.ends[pool] - 1 : first;
      const level = last > first ? signs.slope * pools.means[pool] + offset : y[first];
      for (const index of new Set([first, last])) {
        indices.push(index);
        values.push(level);
      }
      first = last + 1;
    }
    return { indices: Int32Array.from(indices), values: Float64Array.from(values) };
  };
  const state: LazyStep["state"] = () => stateOf(signs, projection.cone.rows, data, answer ?? lineSoFar());

  // Row i joins point i to the next, so these are the rows between the pools.
  const lastPoints: number[] = [];
  yield { event: "start", details: { pools: y.length, reached: 0 }, state };
  for (let i = 0; i < y.length; i++) {
    const weight = weights ? weights[i] : 1;
    pools.reserve(1);
    pools.push(i + 1, weight, weight * signs.slope * (y[i] - offset));
    const rows = lastPoints.splice(pools.count - 1, Infinity, i);
    if (rows.length === 0) continue;
    yield { event: "pool", rows, details: { pools: pools.count + y.length - 1 - i, reached: i }, state };
  }
  answer = pava(sample, signs.slope);
  return "optimal";
}

function changeOf({ added, dropped, stepLength }: KnotChange, n: number): Change {
  return {
    event: dropped.length === 0 ? "release" : added.length === 0 ? "activate" : "exchange",
    rows: [...added, ...dropped].map((knot) => rowOfKnot(knot, n)).sort((a, b) => a - b),
    details: {
      added: added.length,
      dropped: dropped.length,
      ...(stepLength === undefined ? {} : { stepLength }),
    },
  };
}

function* changesOfSweeps(search: KnotSearch): Generator<KnotChange, void> {
  const { chain } = search;
  let before = new Set(chain.innerKnots());
  for (const run = sweeps(search); !run.next().done;) {
    const after = new Set(chain.innerKnots());
    const added = [...after].filter((knot) => !before.has(knot));
    const dropped = [...before].filter((knot) => !after.has(knot));
    chain.solveAll();
    if (added.length + dropped.length > 0) yield { added, dropped };
    before = after;
  }
}

/** Each step is the least-squares fit on its knots, which may bend the wrong way until the last. */
function knotAlgorithm(method: (search: KnotSearch) => Generator<KnotChange, void>): TunedAlgorithm {
  return {
    kind: "tuned",
    takesStart: true,
    solves: "the convex and concave shapes of cones.shape",
    accepts: (cone) => Boolean(curvatureOf(cone)),
    *run(projection, start): Run {
      const { signs, data, original } = readShapeProblem(projection);
      const { sample } = data;
      if (sample.x.length === 1) {
        yield {
          event: "start",
          state: () =>
            stateOf(signs, projection.cone.rows, data, { indices: Int32Array.of(0), values: sample.y }),
        };
        return "optimal";
      }
      const chain = new Chain(sample, signs, start ? knotsOfRows(signs, sample.x.length, start) : []);
      const search = new KnotSearch(chain);
      let answer: BrokenLine | undefined = undefined;
      const step = (change: Change): LazyStep => ({
        ...change,
        details: { ...change.details, pieces: chain.count },
        state: () => stateOf(signs, projection.cone.rows, data, answer ?? chain.line()),
      });
      chain.solveAll();
      yield step({ event: "start" });
      for (const change of method(search)) yield step(changeOf(change, sample.x.length));
      const fit = finish(search, signs, original, data.yUnit);
      answer = { indices: fit.indices, values: fit.values.map((value) => value / data.yUnit) };
      return fit.status === "optimal" ? "optimal" : "stalled";
    },
  };
}

export const SHAPE_ALGORITHMS = {
  blocks: knotAlgorithm((search) => descend(search, "one")),
  multiscale: knotAlgorithm(changesOfSweeps),
  pava: {
    kind: "tuned",
    takesStart: false,
    solves: "the increasing and decreasing shapes of cones.shape",
    accepts: (cone) => curvatureOf(cone) === 0,
    run: runPava,
  } satisfies TunedAlgorithm,
};
