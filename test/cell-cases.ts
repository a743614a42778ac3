// What cells mean. The kernel and the site's runner must both do exactly this.
import { expect } from "vitest";

export interface Step {
  source: string;
  /** All that the cell prints, without the last line break. By default, nothing. */
  prints?: string | RegExp;
  /** How it fails. By default, it does not. */
  fails?: RegExp;
  /** The cell is interrupted once it has printed something. */
  isInterrupted?: boolean;
}

const prints = (source: string, text: string | RegExp): Step => ({ source, prints: text });
const fails = (source: string, message: RegExp): Step => ({ source, fails: message });
const interrupted = (source: string): Step => ({ source, prints: /^started/, isInterrupted: true });

const sleep = "const sleep = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));";

const table: Record<string, (string | Step)[]> = {
  "a function sees a name that a later cell assigns": [
    `import { fit, type Shape } from "cone-regression"; let shape: Shape = "concave";
     function refit() { return fit([1, 2, 3], [3, 1, 2], { shape }).fitted.join(); }`,
    prints('shape = "increasing"; refit()', "2,2,2"),
    prints('shape = "convex"; refit()', "3,1,2"),
  ],
  "a function and a later cell share one counter": [
    "let c = 0; function inc() { c++ }",
    prints("c = 10", "10"),
    prints("inc(); c", "11"),
  ],
  "a function sees a constant that is declared again": [
    "const data = [1, 2, 3]; const mean = () => data.reduce((a, b) => a + b) / data.length",
    "const data = [10, 20, 30]",
    prints("mean()", "20"),
  ],
  "a function calls the newest function or class of a name": [
    "function g() { return 1 } class Box { size = 1 } function h() { return g() + new Box().size }",
    "function g() { return 2 } class Box { size = 10 }",
    prints("[h(), g.name, Box.name]", "[ 12, 'g', 'Box' ]"),
  ],
  "loops and patterns assign to the notebook's names": [
    "let last = 0; for (last of [1, 2, 3]) {} for (var i = 0; i < 4; i++) {} for (var key in { k: 1 }) {}",
    "const { a, b: [p, q = 5, ...more], ...others } = { a: 1, b: [2], z: 9 }",
    prints(
      "({ a: last } = { a: last + a }); JSON.stringify({ last, i, key, p, q, more, others })",
      '{"last":4,"i":4,"key":"k","p":2,"q":5,"more":[],"others":{"z":9}}',
    ),
  ],
  "a name can change its type, and one declared without a value starts empty": [
    "let thing = 1; enum Side { Left = 7 }",
    "let thing: string | undefined; enum Side { Right = 8 }",
    prints("[thing, Object.keys(Side)]", "[ undefined, [ '8', 'Right' ] ]"),
  ],
  "a name in a block stays there, and a constant cannot be assigned": [
    "const outer = 1; { const outer = 2, inner = outer; }",
    prints("outer", "1"),
    fails("inner", /^Error: Cannot find name 'inner'/),
    fails("outer = 2", /^Error: Cannot assign to 'outer' because it is a constant/),
  ],
  "a name that hides a global leaves the libraries alone": [
    'import { fit } from "cone-regression"; const Float64Array = 1, name = 2;',
    prints('fit([1, 2], [2, 1], { shape: "increasing" }).fitted[0] + Float64Array + name', "4.5"),
    "const Float64Array = globalThis.Float64Array;",
  ],
  "a failure keeps what was there, and what the cell had got past": [
    "const keep = 42; function kept() { return 1 }",
    fails(
      'const before = 7; const keep = JSON.parse("{bad"); const after = 8;\nfunction kept() { return "2" }',
      /^SyntaxError/,
    ),
    prints("[keep, before, kept().toFixed(1)]", "[ 42, 7, '1.0' ]"),
    fails("after", /Cannot find name 'after'/),
  ],
  "an interrupt keeps what was there": [
    "const keep = 43",
    interrupted('console.log("started"); const keep = (() => { for (;;); })()'),
    prints("keep", "43"),
  ],
  "an interrupt stops a loop after an await, or in a timer": [
    sleep,
    interrupted('await sleep(10); console.log("started"); while (true) {}'),
    interrupted('console.log("started"); while (true) await 0'),
    interrupted('await new Promise(() => setTimeout(() => { console.log("started"); for (;;); }))'),
    prints('await sleep(10); "alive"', "alive"),
  ],
  "an interrupted loop prints nothing into later cells": [
    `${sleep} async function tick() { for (;;) { try { await sleep(20) } catch {} console.log("started") } }`,
    interrupted("await tick()"),
    interrupted('setInterval(() => console.log("started"), 20); await new Promise(() => {})'),
    prints('await sleep(200); "quiet"', "quiet"),
  ],
  "await works at the top level in every form": [
    prints("await (Promise.resolve(3))", "3"),
    "async function* count() { yield 1; yield 2 } let total = 0; for await (const n of count()) total += n;",
    "const [one] = await Promise.all([1]), { Matrix } = await import('ml-matrix'); if (one) { total += await one }",
    prints("`${await total} ${(await Matrix.eye(2)).trace()}`", "4 2"),
    fails('await Promise.reject(new RangeError("late"))', /^RangeError: late/),
  ],
  "ES2023 is there": [
    prints(
      "[[3, 1, 2].toSorted().join(), [1, 2].findLast((n) => n < 3), Float64Array.of(1, 2).with(0, 5)[0]]",
      "[ '1,2,3', 2, 5 ]",
    ),
  ],
  "strict types narrow, across cells": [
    "type Result<T> = { ok: true; value: T } | { ok: false; error: string }; const Result = 5;",
    prints(
      `function why(r: Result<number>) { if (!r.ok) return r.error; return r.value + Result }
       why({ ok: false, error: "no" })`,
      "no",
    ),
    prints("const id = (x) => x; id(1)", "1"),
    prints("[1].find((n) => n > 0).toFixed(1)", /^Warning: Object is possibly 'undefined'[^]*\n1\.0$/),
  ],
  "a type error stops the cell before it starts": [
    'import { fit } from "cone-regression"; const fitted = fit([1, 2], [1, 2], { shape: "concave" }).fitted;',
    fails(
      'console.log("ran");\nconst text: string = fitted;',
      /^Error: Type 'Float64Array' is not .*\n +at line 2: const text/,
    ),
    fails(
      'import { projet } from "cone-regression";',
      /no exported member named 'projet'. Did you mean 'project'/,
    ),
    fails('import { x } from "no-such-package";', /Cannot find module 'no-such-package'/),
    fails("1;\nconst = 2;", /^Error: .*\n +at line 2: const = 2;$/),
  ],
  "an error gives its message first, and then only the cells' own lines": [
    'import {\n  readTable,\n} from "@cone-regression/data";\ninterface A {\n  a: 1;\n}\nconst column = (name: string) =>\n  readTable("a,b\\n1,2").numbers(name);',
    fails(
      '\ncolumn("c");',
      /^\w*Error: .*"c".*\n +at line 8 of cell .*: readTable.*\n +at line 2: column\("c"\);$/,
    ),
    fails('throw "text"', /^Thrown: text$/),
  ],
  "imports and exports of every form reach later cells": [
    `const early = Renamed.eye(1).trace() + hoisted(); function hoisted() { return 1 }
     import Default, { Matrix as Renamed, type AbstractMatrix } from "ml-matrix";
     import * as everything from "ml-matrix"; import { Curve } from "cone-regression";
     export const exported = 3; export function twice(n: number) { return 2 * n } export default 4; export {}`,
    prints(
      "let m: AbstractMatrix, curve: Curve; [Default, everything.Matrix].map((M) => M.eye(early).trace() + twice(exported)) // sums",
      "[ 8, 8 ]",
    ),
  ],
  "namespaces and decorators run": [
    "namespace Tools { export const size = 3 } const mark = (c: any) => { c.mark = 4 }; @mark class Marked { static mark = 0 }",
    prints("Tools.size + Marked.mark", "7"),
  ],
  "a right answer, a wrong one and none are told apart, and none is an error": [
    'import { exercise } from "@cone-regression/plots"; const checkSum = exercise({ expected: 5 });',
    prints("checkSum(2 + 3); checkSum(6); checkSum(undefined);", /^✓ Right\.\n✗ Not yet.*\nNo answer yet\.$/),
  ],
};

export const cellCases = Object.entries(table).map(([name, steps]): [string, Step[]] => [
  name,
  steps.map((step) => (typeof step === "string" ? { source: step } : step)),
]);

/** What a step must give, for `toEqual`. */
export const outcomeOf = ({ prints = "", fails }: Step): object => ({
  printed: typeof prints === "string" ? prints : expect.stringMatching(prints),
  failure: fails && expect.stringMatching(fails),
});
