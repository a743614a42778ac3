import { expect, test } from "vitest";
import { SHAPES } from "../../cones/shape.js";
import { expectRefusal, noisyCurve, UNIT_CHANGES } from "../../testing/models.js";
import { fit } from "../curve/fit.js";
import { fitSpline } from "./fit-spline.js";
import { loadSpline } from "./load-spline.js";
import type { SavedSpline } from "./saved-spline.js";

const behaviour = (spline: SavedSpline, at: number[]) => [
  spline.predict(at),
  spline.derivative(at),
  spline.derivative(at, { order: 2 }),
  spline.knots,
  JSON.stringify(spline),
];

test.each(UNIT_CHANGES)("every shape loads again to the last bit, with %s", (_, changeX, factor, offset) => {
  const at = [-70, -3.5, 0, 8, 70].map(changeX);
  for (const shape of SHAPES) {
    for (const n of [1, 2, 3, 40]) {
      const { x, y, weights } = noisyCurve(shape, n, n);
      const spline = fitSpline(
        x.map(changeX),
        y.map((value) => value * factor + offset),
        { shape, weights, penalty: n % 2 === 0 ? 0 : 1e-4, extrapolate: n === 3 ? "nan" : "extend" },
      );
      for (const saved of [JSON.stringify(spline), spline.toJSON(), spline]) {
        expect(behaviour(loadSpline(saved), at)).toEqual(behaviour(spline, at));
      }
    }
  }
});

test("a damaged or foreign file is refused, with the field at fault", () => {
  const { x, y } = noisyCurve("concave", 30, 1);
  const saved = fitSpline(x, y, { shape: "concave" }).toJSON();
  const refuse = (file: unknown, message: string) =>
    expectRefusal(() => loadSpline(file), "invalid-format", message);
  refuse(JSON.stringify(saved).slice(0, -5), "not JSON");
  refuse(JSON.stringify(fit(x, y, { shape: "concave" })), '"cone-regression/curve"');
  refuse({ ...saved, version: 2 }, "update cone-regression");
  refuse({ ...saved, shape: "convex" }, 'shape is "convex"');
  refuse({ ...saved, knots: [0, 2, 1] }, "knots[2] is 1");
  refuse({ ...saved, coefficients: [1, 2] }, "coefficients has 2 values");
  refuse({ ...saved, degree: 4 }, "degree is 4");
  for (const field of Object.keys(saved)) refuse({ ...saved, [field]: "?" }, field);
});
