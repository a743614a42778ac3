import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { expect, it, onTestFinished, vi } from "vitest";
import { scratchFolder } from "../testing/scratch.ts";
import { writeApiReference } from "./api.ts";

const example = (code: string) => `@example\n * \`\`\`ts\n * ${code}\n * \`\`\`\n`;

const library = `
/**
 * @module shapes
 * @categoryDescription Smooth curves
 * Start with {@link fit}.
 * @categoryDescription Cones
 * Sets.
 */

/** Fits a curve.
 * Exactly.
 * @category Smooth curves
 * ${example("fit();")} */
export declare function fit(): Curve;
/** @category Smooth curves
 * ${example("bend();")} */
export declare function bend(rows: Rows): void;
/** Projects.
 * @category Cones
 * ${example("project();")} */
export declare function project(curve: Curve, rows: Rows): void;
export interface Curve { knots: Knots; predict(x: number): number }
export interface Knots { x: number }
/** @category Cones */
export type Rows = number[][];
`;

async function pagesOf(source: string) {
  const folder = scratchFolder();
  writeFileSync(path.join(folder, "index.ts"), source);
  await writeApiReference([path.join(folder, "index.ts")], path.join(folder, "api"));
  return (file: string) => readFileSync(path.join(folder, "api", file), "utf8");
}

it("gives each category a page, where a call is followed by its types, nearest first", async () => {
  const read = await pagesOf(library);
  const [curves, cones] = ["smooth-curves.md", "cones.md"].map(read);
  expect(curves.match(/^##.*/gm)).toEqual([
    "## fit() {#fit}",
    "### Curve {#type-curve}",
    "#### predict() {#type-curve-predict}",
    "### Knots {#type-knots}",
    "## bend() {#bend}",
  ]);
  expect(cones.match(/^##.*/gm)).toEqual(["## project() {#project}", "### Rows {#type-rows}"]);
  expect(cones).toContain("[`Curve`](/api/smooth-curves/#type-curve)");
  expect(curves.match(/^fit\(\);$/gm)).toHaveLength(1);
  expect(curves).toContain("{#type-knots}\n\n**Example:** see [`fit`](/api/smooth-curves/#fit).");
  expect(read("index.md")).toContain("- [`fit`](/api/smooth-curves/#fit) Fits a curve.\n");
  expect(JSON.parse(read("sidebar.json")).api[1]).toMatchObject({
    label: "shapes",
    items: ["smooth-curves", "cones"],
  });
});

async function refusalOf(extra: string) {
  const log = vi.spyOn(console, "error").mockImplementation(() => undefined);
  onTestFinished(() => log.mockRestore());
  await expect(pagesOf(library + extra)).rejects.toThrow("could not be made");
  return log.mock.calls.join("\n");
}

it("refuses a call with no category or a misspelt one, and a type that no page can take", async () => {
  const refusal = await refusalOf(`
/** ${example("bare();")} */
export declare function bare(): void;
/** @category Cnoes
 * ${example("misspelt();")} */
export declare function misspelt(): void;
export type Unused = number;`);
  expect(refusal).toMatch(/Give a @category .* to bare, misspelt, Unused\./);
});

it("refuses a call with no example, and a type that no example shows", async () => {
  const refusal = await refusalOf(`
/** @category Cones */
export declare function unshown(): void;
/** @category Cones */
export type Unused = number;`);
  expect(refusal).toContain("Give an @example to Unused, unshown.");
});
