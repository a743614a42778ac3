import { execFileSync } from "node:child_process";
import { transform } from "sucrase";
import { expect, test } from "vitest";
import { asOneProgram } from "./one-program.ts";

test("cells that declare names again print the same as one module", () => {
  const cells = [
    'import { sep, extname as part } from "node:path"; const data = [1, 2], size = () => data.length + g() + new Box().n;',
    "console.log(g()); function g() { return 10 } class Box { n = 100 } console.log(size(), part('a.b'))",
    'import { sep, basename as part } from "node:path"; const {\n  data,\n} = { data: [1] }',
    "// Again\n[0].forEach(() => console.log(g())); export function g() { return 20 } class Box { n = 200 }",
    "console.log(size(), part('a.b'), sep.length)",
  ];
  const { code } = transform(asOneProgram(cells).join("\n"), {
    transforms: ["typescript"],
    disableESTransforms: true,
  });
  const printed = execFileSync(process.execPath, ["--input-type=module"], {
    input: code,
    env: { NO_COLOR: "1" },
  });
  expect(String(printed)).toBe("10\n112 .b\n20\n221 a.b 1\n");
});

test("cells that repeat no name are left as they are", () => {
  const cells = [
    'import { fit } from "cone-regression";',
    "const a = 1;\n{\n  const a = 2;\n}",
    "function f() {}",
  ];
  expect(asOneProgram(cells)).toEqual(cells);
});
