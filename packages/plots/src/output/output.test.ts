import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import {
  CAPTION_TYPE,
  check,
  checkClose,
  FIGURE_TYPE,
  format,
  plot,
  setSink,
  show,
  table,
} from "../index.js";
import type { Bundle, Figure } from "../index.js";

const figure = plot.fit(Float64Array.of(1, 2), Float64Array.of(3, NaN), [3, 4]);
let printed: string[];

function captured(action: () => void): Bundle[] {
  const bundles: Bundle[] = [];
  setSink((bundle) => bundles.push(bundle));
  action();
  return bundles;
}

beforeEach(() => {
  printed = [];
  vi.spyOn(console, "log").mockImplementation((line) => printed.push(line));
});

afterEach(() => {
  setSink(undefined);
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

describe("show", () => {
  it("sends plain JSON that carries its caption, and then the caption as text", () => {
    const [drawn, caption] = captured(() => show(figure, "a < b"));
    expect(JSON.parse(JSON.stringify(drawn))).toEqual(drawn);
    expect((drawn[FIGURE_TYPE] as Figure).data[0].y).toEqual([3, null]);
    expect((drawn[FIGURE_TYPE] as Figure).layout.meta.caption).toBe("a < b");
    expect(caption[CAPTION_TYPE]).toBe("a < b");
    expect(caption["text/html"]).toContain("a &#60; b");
    expect(figure.layout.meta.caption).toBeUndefined();
  });

  it("writes to the kernel under tslab", () => {
    const lastWriteDisplayData = vi.fn();
    vi.stubGlobal("__tslab__", { require: { main: { require: () => ({ lastWriteDisplayData }) } } });
    show(figure);
    expect(lastWriteDisplayData).toHaveBeenCalledOnce();
    expect(lastWriteDisplayData.mock.calls[0][0].data).toHaveProperty([FIGURE_TYPE, "layout"]);
  });
});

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

describe("table", () => {
  it("aligns text left and numbers right, and keeps text as text", () => {
    const [bundle] = captured(() =>
      table([
        { name: "<b>", error: 1 / 3 },
        { name: "second", error: 2, ok: true },
      ]),
    );
    expect(bundle["text/plain"]).toBe("name     error  ok\n<b>     0.3333\nsecond       2  yes");
    expect(bundle["text/html"]).not.toContain("<b>");
  });
});

it("a list that holds text is written out", () => {
  expect(format(["low", 2, null])).toBe("(low, 2, null)");
});
