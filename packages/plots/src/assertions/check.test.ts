import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { check, checkClose } from "../index.js";

let printed: string[];

beforeEach(() => {
  printed = [];
  vi.spyOn(console, "log").mockImplementation((line) => printed.push(line));
});

afterEach(() => vi.restoreAllMocks());

describe("checks", () => {
  it("print a true claim and throw a false one", () => {
    check("one is less than two", true);
    expect(printed).toEqual(["✓ one is less than two"]);
    expect(() => check("two is less than one", false)).toThrow("two is less than one");
  });

  it("do not take a function that was never called for true", () => {
    expect(() => check("claim", (() => false) as unknown as boolean)).toThrow("claim");
  });

  it("accept differences up to the tolerance, across kinds of array", () => {
    checkClose("close", [Float64Array.of(1, 2)], [[1, 2.25]], 0.25);
    expect(printed).toEqual(["✓ close"]);
  });

  it.each([
    [[[1, 2]], [[1, 2.1]], "the value[0][1] is 2, not within 1e-9 of 2.1"],
    [NaN, NaN, "is NaN"],
    [[1], [1, 2], "has 1 entries, not 2"],
    [[1], 1, "not within"],
    [{} as number[], {} as number[], "is not a number"],
  ])("refuse %j against %j, and say where", (actual, expected, message) => {
    expect(() => checkClose("claim", actual, expected)).toThrow(message);
  });
});
