import { random } from "@cone-regression/data";
import { distance } from "@cone-regression/plots";
import { describe, expect, it } from "vitest";
import { CONCAVE_NAMES, NAMES } from "../algorithms.ts";
import { openings, rightAngles, sectorsOf } from "./plane-geometry.ts";
import { heat } from "./race/heat.ts";
import { coneFor, CONES, runSteps } from "./stepper/run.ts";

/** "1 0, 1 1" is [[1, 0], [1, 1]]. */
const vectors = (text: string) => text.split(", ").map((vector) => vector.split(" ").map(Number));

describe("a dragged cone", () => {
  it.each([
    ["1 0, 1 1", "45° wide", "135° wide", 2],
    ["-1 1, -1 -1", "90° wide", "90° wide", 2],
    ["1 0, 1 1, 0 1", "90° wide", "90° wide", 2],
    ["1 2, 2 4", "a ray", "a half-plane", 4],
    ["1 2, -2 -4", "a line", "a line", 4],
    ["1 0, -1 0, 0 1", "a half-plane", "a ray", 2],
    ["1 0, -1 1, -1 -1", "the whole plane", "only the apex", 0],
  ])("with edges %s is %s, and its polar is %s", (edges, cone, polar, marks) => {
    expect(openings(vectors(edges))).toEqual([cone, polar]);
    expect(rightAngles(vectors(edges))).toHaveLength(marks);
  });

  it("names the sector of a point, whichever way round its edges are", () => {
    const holding = (edges: string) =>
      vectors("1 3, 3 1, -2 3, -1 -2").map(
        (y) => sectorsOf(vectors(edges), y).find(({ holdsY }) => holdsY).name,
      );
    expect(holding("1 1, 0 1")).toEqual(["e₁, e₂", "e₁, a₂", "a₁, e₂", "a₁, a₂"]);
    expect(holding("0 1, 1 1")).toEqual(["e₁, e₂", "a₁, e₂", "e₁, a₂", "a₁, a₂"]);
  });

  it("has no sectors to draw when it is flat", () => {
    expect(sectorsOf(vectors("1 1, -2 -2"), [1, 0])).toEqual([]);
  });
});

describe("the stepper", () => {
  const general = NAMES.filter((algorithm) => coneFor(algorithm, "plane") === "plane");

  it.each(general)("takes %s to the answer on the flat and the degenerate cones", (algorithm) => {
    for (const [rows, expected] of Object.entries({
      "-1 0, 1 -1": [2, 2],
      "1 -1, 2 -2": [2, 2],
      "1 -1, -1 1": [2, 2],
      "-1 0, 0 -1": [3, 1],
      "1 0, -1 1, -1 -1": [0, 0],
    })) {
      const { all, status } = runSteps(algorithm, vectors(rows), [3, 1]);
      expect(status, rows).toBe("optimal");
      expect([...all.at(-1).point]).toEqual(expected.map((value) => expect.closeTo(value, 5)));
    }
  });

  it.each(NAMES)("runs %s wherever dragging leads, and says that it arrives only if it does", (algorithm) => {
    const source = random(1);
    const onGrid = (length: number) => Array.from({ length }, () => source.integer(7) - 3);
    for (let trial = 0; trial < 36; trial++) {
      const cone = coneFor(algorithm, trial < 24 ? "plane" : CONES[trial % CONES.length]);
      const rows = Array.from({ length: 2 + (trial % 4) }, () => onGrid(2));
      const { all, status, exact } =
        cone === "plane" ? runSteps(algorithm, rows, onGrid(2)) : runSteps(algorithm, cone, onGrid(7));
      expect(all.every(({ point }) => point.every(Number.isFinite))).toBe(true);
      expect(distance(all.at(-1).point, exact)).toBeLessThan(status === "optimal" ? 2e-5 : Infinity);
    }
  });
});

describe("the race", () => {
  it("runs every entrant, and reports arrival only at the exact fit", () => {
    const lanes = [...heat({ signal: "S3", n: 8, noise: 0.1, budgetMs: 60_000, algorithms: CONCAVE_NAMES })];
    expect(lanes.map(({ algorithm }) => algorithm)).toEqual(CONCAVE_NAMES);
    for (const { status, ms, distances } of lanes) {
      expect(status).toBe("optimal");
      expect(distances.at(-1)).toBeLessThan(1e-8);
      expect(ms).toEqual(ms.toSorted((a, b) => a - b));
    }
  });
});
