import { afterEach, describe, expect, it, vi } from "vitest";
import { CAPTION_TYPE, FIGURE_TYPE, format, plot, setSink, show, table } from "../index.js";
import type { Bundle, Figure } from "../index.js";

const figure = plot.fit(Float64Array.of(1, 2), Float64Array.of(3, NaN), [3, 4]);

function captured(action: () => void): Bundle[] {
  const bundles: Bundle[] = [];
  setSink((bundle) => bundles.push(bundle));
  action();
  return bundles;
}

afterEach(() => {
  setSink(undefined);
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
