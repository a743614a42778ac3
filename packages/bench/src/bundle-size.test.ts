import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { expect, test } from "vitest";

const source = fileURLToPath(new URL("../../cone-regression/src/index.ts", import.meta.url));

test("a program that imports only fit is under 32 kB, minified and gzipped", async () => {
  const { outputFiles } = await build({
    stdin: { contents: `import { fit } from "cone-regression"; export default fit;`, resolveDir: "." },
    alias: { "cone-regression": source },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  });
  const [{ text }] = outputFiles;
  expect(gzipSync(text).length).toBeLessThan(32_000);

  // The bundle is whole: it fits with nothing left to import.
  const url = `data:text/javascript;base64,${Buffer.from(text).toString("base64")}`;
  const { default: fit } = await import(url);
  expect([...fit([1, 2, 3], [1, 3, 2], { shape: "increasing" }).fitted]).toEqual([1, 2.5, 2.5]);
});
