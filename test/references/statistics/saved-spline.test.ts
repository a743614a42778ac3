// saved-spline.json was written by version 0.1.0, from Engel's data. Never write it again: users have such files.
import { loadSpline } from "cone-regression";
import { relativeError } from "cone-regression/testing";
import { expect, test } from "vitest";
import scipy from "./saved-spline-answers.json" with { type: "json" };
import stored from "./saved-spline.json" with { type: "json" };

test("a spline saved in format 1 still gives the same bits, and saves as the same file", () => {
  const spline = loadSpline(stored);
  expect([...spline.predict([0, 500, 1234.5, 6000])]).toEqual([
    14.619818089335467, 348.525125344284, 776.3020892861732, 1949.412572561269,
  ]);
  expect(spline.toJSON()).toEqual(stored);
});

test(`${scipy.versions} reads the same curve from that file`, () => {
  const spline = loadSpline(stored);
  expect(relativeError(spline.predict(scipy.at), scipy.values, scipy.values)).toBeLessThan(1e-14);
  expect(relativeError(spline.derivative(scipy.at), scipy.slopes, scipy.slopes)).toBeLessThan(1e-13);
});
