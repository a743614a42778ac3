import lesson from "@cone-regression/notebooks/3-scale/05-the-papers-experiment.ipynb?raw";
import { expect, test } from "vitest";
import { ALGORITHMS, CONCAVE_NAMES } from "../../algorithms.ts";
import { LINE_STYLES } from "./line-styles.ts";

test("every algorithm that can race has a look of its own", () => {
  const looks = CONCAVE_NAMES.map((name) => Object.values(LINE_STYLES[ALGORITHMS[name].label]).join());
  expect(new Set(looks).size).toBe(CONCAVE_NAMES.length);
});

test("an algorithm looks as it does in the charts of the lesson that holds the race", () => {
  const code = JSON.parse(lesson)
    .cells.flatMap(({ source }) => source)
    .join("");
  const [, table] = /^const styles = (\{.*?^\}) as const;/ms.exec(code);
  const inLesson = Object.entries(new Function(`return ${table}`)());
  expect(inLesson.map(([name]) => name).filter((name) => !CONCAVE_NAMES.includes(name))).toEqual([
    "meyer-primal",
  ]);
  for (const [name, style] of inLesson.filter(([name]) => name in ALGORITHMS)) {
    expect(LINE_STYLES[ALGORITHMS[name].label], name).toEqual({ dash: "solid", ...style });
  }
});
