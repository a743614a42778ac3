import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { cross, norm } from "../algebra/vectors.js";
import { dot, draw, multiply, placeLabels, plot, scale, subtract } from "../index.js";
import type { Drawing } from "../index.js";
import { at } from "../testing/figures.js";
import { clearestEye, seenFrom } from "./camera.js";
import { halfSizeOf } from "./labels.js";
import { ofKind } from "./pieces.js";
import { ballOf } from "./space.js";

const square = { least: [-1, -1], most: [1, 1] };
const cornersOf = (drawing: Drawing) =>
  ofKind(drawing.pieces(drawing.dimension === 2 ? square : ballOf(1)), "area").map(({ corners }) => corners);

function areaOf(drawing: Drawing): number {
  const lifted = cornersOf(drawing).map((face) => face.map(([x, y, z = 0]) => [x, y, z]));
  const triangles = lifted.flatMap((face) =>
    face
      .slice(2)
      .map((corner, i) => norm(cross(subtract(face[i + 1], face[0]), subtract(corner, face[0]))) / 2),
  );
  return triangles.reduce((sum, area) => sum + area, 0);
}

describe("a drawn cone", () => {
  it.each([
    [
      "a quadrant",
      [
        [1, 0],
        [0, 1],
      ],
      1,
      1,
    ],
    [
      "an eighth of the plane",
      [
        [1, 0],
        [1, 1],
      ],
      0.5,
      1.5,
    ],
    [
      "a half-plane",
      [
        [1, 0],
        [-1, 0],
        [0, 1],
      ],
      2,
      0,
    ],
    [
      "a ray",
      [
        [1, 2],
        [2, 4],
      ],
      0,
      2,
    ],
    [
      "a line",
      [
        [1, 2],
        [-1, -2],
      ],
      0,
      0,
    ],
    [
      "the whole plane",
      [
        [1, 0],
        [-1, 1],
        [-1, -1],
      ],
      4,
      0,
    ],
    ["a point", [[0, 0]], 0, 4],
  ])("has the area of %s, and so has its polar", (_, edges, area, polarArea) => {
    expect(areaOf(draw.cone({ edges }))).toBeCloseTo(area, 9);
    expect(areaOf(draw.polar({ edges }))).toBeCloseTo(polarArea, 9);
    expect(areaOf(draw.cone({ rows: edges }))).toBeCloseTo(polarArea, 9);
    expect(areaOf(draw.polar({ rows: edges }))).toBeCloseTo(area, 9);
  });

  it("is three triangles for an octant, and two half-discs for a wedge", () => {
    expect(
      areaOf(
        draw.cone({
          edges: [
            [1, 0, 0],
            [0, 1, 0],
            [0, 0, 1],
          ],
        }),
      ),
    ).toBeCloseTo(1.5, 1);
    expect(
      areaOf(
        draw.cone({
          rows: [
            [1, -1, 0],
            [0, 1, -1],
          ],
        }),
      ),
    ).toBeCloseTo(Math.PI, 1);
  });

  it.each([2, 3])(
    "obeys its rows in %i dimensions, and is obtuse to its polar under weights",
    (dimension) => {
      const vector = (min: number) =>
        fc.array(fc.integer({ min, max: 3 }), { minLength: dimension, maxLength: dimension });
      const property = fc.property(
        fc.array(vector(-3), { minLength: 1, maxLength: 4 }),
        vector(1),
        (rows, weights) => {
          const inPolar = cornersOf(draw.polar({ rows }, { weights })).flat();
          for (const corner of cornersOf(draw.cone({ rows })).flat()) {
            expect(
              Math.max(...multiply(rows, corner), ...inPolar.map((u) => dot(u, corner, weights))),
            ).toBeLessThan(1e-7);
          }
        },
      );
      fc.assert(property, { seed: 1, numRuns: 60 });
    },
  );

  it("is refused in four dimensions, and beside a point of another dimension", () => {
    expect(() => draw.cone({ rows: [[1, 0, 0, 0]] })).toThrow("has 4");
    expect(() => plot.scene([draw.cone({ rows: [[1, 0]] }), draw.point([1, 2, 3])])).toThrow("2 and 3");
    expect(() => plot.scene([draw.point([1, NaN])])).toThrow("(1, NaN)");
  });
});

describe("a scene", () => {
  it("draws contours at their radii in a matrix's norm", () => {
    const matrix = [
      [2, -1],
      [-1, 3],
    ];
    const [{ points }] = ofKind(draw.contours([1, 1], [2], { matrix }).pieces(square), "stroke");
    for (const offset of points.map((point) => subtract(point, [1, 1]))) {
      expect(dot(offset, multiply(matrix, offset))).toBeCloseTo(4, 9);
    }
  });

  it("cuts lines and rays to the view", () => {
    const ends = (drawing: Drawing) => ofKind(drawing.pieces(square), "stroke").map(({ points }) => points);
    expect(ends(draw.line([2, 0], { through: [0, 0.5] }))).toEqual([
      [
        [-1, 0.5],
        [1, 0.5],
      ],
    ]);
    expect(ends(draw.ray([1, 2]))).toEqual([
      [
        [0, 0],
        [0.5, 1],
      ],
    ]);
    expect(ends(draw.line([1, 0], { through: [0, 3] }))).toEqual([]);
  });

  it("marks the angle of a decomposition only when it looks right", () => {
    const marks = (nearest: number[]) =>
      ofKind(draw.moreau([3, 1], nearest).pieces(square), "stroke").filter(
        ({ points }) => points.length === 3,
      );
    expect([marks([2, 2]).length, marks([1.5, 1.5]).length]).toEqual([1, 0]);
  });

  it("keeps one view through a slider's frames, holding them all", () => {
    const figure = plot.sceneSteps([], [[draw.point([0, 0])], [draw.point([10, -4])]]);
    expect(at(figure, "layout.xaxis.range")[1]).toBeGreaterThan(10);
    expect(at(figure, "layout.yaxis.range")[0]).toBeLessThan(-4);
  });

  it("keeps crowded labels apart and in view", () => {
    const places = [
      [0, 0],
      [0, 0],
      [0.02, 0],
      [0, 0.03],
      [0.99, 0.99],
      [0.99, 0.98],
    ];
    const pieces = places.flatMap((place) => draw.point(place, { label: "v̂°" }).pieces(square));
    const placed = placeLabels(pieces, (point) => scale(135, point), {
      least: [-135, -135],
      most: [135, 135],
    });
    const half = halfSizeOf("v̂°");
    const centres = placed.map(({ at: anchor, shift }) =>
      anchor.map((value, axis) => 135 * value + shift[axis]),
    );
    centres.forEach((a, i) => {
      expect(a.every((value, axis) => Math.abs(value) + half[axis] <= 135)).toBe(true);
      for (const b of centres.slice(0, i)) {
        expect(a.some((value, axis) => Math.abs(value - b[axis]) >= 2 * half[axis])).toBe(true);
      }
    });
  });

  it("looks across an arrow in space, not along it", () => {
    for (const tip of [
      [1, 1, 0.5],
      [1, -1, 0.5],
      [0, 1, 0],
    ]) {
      const eye = clearestEye(draw.arrow(tip).pieces(ballOf(2)));
      expect(norm(seenFrom(eye)(tip))).toBeGreaterThan(0.95 * norm(tip));
    }
  });
});
