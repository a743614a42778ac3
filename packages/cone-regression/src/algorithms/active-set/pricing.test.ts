import { afterEach, expect, test, vi } from "vitest";
import { cones, project } from "../../index.js";
import { bareProblem } from "../../testing/bare-problem.js";
import { seededUniform } from "../../testing/random-cones.js";
import { Pricing } from "./pricing.js";

afterEach(() => vi.restoreAllMocks());

const uniform = seededUniform(1);
const [y, ...A] = Array.from({ length: 271 }, () => Array.from({ length: 150 }, () => uniform() - 0.5));

test("on a large dense cone the 40 worst rows are priced, until the worst of them has halved", () => {
  const { rows, target } = bareProblem(y, A);
  const violations = A.map((row) => row.reduce((sum, a, j) => sum + a * y[j], 0) / Math.hypot(...row));
  const worstFirst = [...A.keys()].sort((a, b) => violations[b] - violations[a]);
  const pricing = new Pricing(rows);
  const pricedAt = (share: number) => {
    const priced = pricing.priceWorst(
      target.map((value) => share * value),
      [],
    );
    return worstFirst.filter((row) => priced[row] !== 0);
  };
  expect(pricedAt(1)).toEqual(worstFirst);
  expect(pricedAt(0.51)).toEqual(worstFirst.slice(0, 40));
  expect(pricedAt(0.49)).toEqual(worstFirst);
});

test("meyer prices every row on few of its steps there", () => {
  const price = vi.spyOn(Pricing.prototype, "price");
  const { status, iterations } = project(y, cones.inequalities(A), { algorithm: "meyer" });
  expect(status).toBe("optimal");
  expect(price.mock.calls.length).toBeLessThan(iterations / 3);
});

test("meyer looks at every row before it stops, whatever the shortlist says", () => {
  vi.spyOn(Pricing.prototype, "priceWorst").mockImplementationOnce(function () {
    this.isComplete = false;
    return new Float64Array(1);
  });
  expect(project([1, 2], cones.inequalities([[1, 0]]), { algorithm: "meyer" }).iterations).toBe(1);
});
