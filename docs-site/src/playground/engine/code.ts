// The TypeScript that reproduces a fit. It needs only the solver, and users' text enters it only as string literals.
import { FILE_NAMES } from "../choices.ts";
// The engine runs this same text, so the copied code gets the same bits.
import poolTiesSource from "./pool-ties.ts?raw";
import type { Call } from "./solve.ts";
import type { Problem } from "./sources.ts";

/** Longer data is read from the downloaded results, and not written into the code. */
const MOST_INLINE_ROWS = 2500;

export const needsResultsFile = ({ x }: Problem): boolean => x.length > MOST_INLINE_ROWS;

/** `Date` stops at milliseconds, so finer times are saved as numbers. */
export const savesDates = ({ x, xIsDate }: Problem): boolean => xIsDate && x.every(Number.isInteger);

/** Invisible characters are spelt out too, since some would reorder the code on the reader's screen. */
function literal(text: string): string {
  const spelt = (character: string): string => `\\u{${character.codePointAt(0)?.toString(16)}}`;
  return JSON.stringify(text).replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, spelt);
}

/** Items as the inside of an array, in lines that fit the page. */
const wrapped = (items: string[]): string =>
  items
    .map((item) => `${item},`)
    .join(" ")
    .replace(/(.{1,76},)(?: |$)/g, "  $1\n");

function inlineData({ x, y, weights, xIsDate }: Problem): string {
  const arrays = Object.entries({ x, y, ...(weights && { weights }) });
  const declarations = arrays.map(
    ([name, values]) => `const ${name} = [\n${wrapped(Array.from(values, String))}];`,
  );
  return `${xIsDate ? "// x is in milliseconds since 1970.\n" : ""}${declarations.join("\n")}`;
}

function dataFromResults(problem: Problem): string {
  const { weights } = problem;
  const x = savesDates(problem) ? "Date.parse(JSON.parse(cells[0]))" : "Number(cells[0])";
  return `// The file that "Download results" saves.
const lines = readFileSync("${FILE_NAMES.results}", "utf8").trim().split("\\n");
const rows = lines.slice(1).map((line) => line.split(","));
const x = rows.map((cells) => ${x});
const y = rows.map((cells) => Number(cells[1]));${weights ? "\nconst weights = rows.map((cells) => Number(cells[2]));" : ""}`;
}

function fitCall(shape: string, isWeighted: boolean): string {
  return `const curve = fit(x, y, { shape: "${shape}"${isWeighted ? ", weights" : ""} });
const { fitted, status, certificate } = curve;`;
}

function projectCall({ shape, algorithm, typed }: Call & { name: "project" }, isWeighted: boolean): string {
  const shapeCone = `cones.shape("${shape}", levels)`;
  const typedCone =
    typed &&
    `// The typed constraints, as [row, column, value] of A in Av ≤ 0.
const entries: number[][] = [
${wrapped(typed.entries.map((entry) => `[${entry.join(", ")}]`))}];
const typed = cones.inequalities({ rows: ${typed.rows}, columns: levels.length, entries });
`;
  const cone = !typed ? shapeCone : shape === "none" ? "typed" : `cones.intersection(${shapeCone}, typed)`;
  return `${poolTiesSource.replace("export ", "")}
const { levels, means, totals, placeOfRow } = poolTies(x, y${isWeighted ? ", weights" : ""});

${typedCone ?? ""}const cone = ${cone};
const result = project(means, cone, { weights: totals, algorithm: "${algorithm}" });
const { status, certificate } = result;
const fitted = Float64Array.from(placeOfRow, (k) => result.point[k]);`;
}

export function reproducingCode(problem: Problem, call: Call): string {
  const fromFile = needsResultsFile(problem);
  const isWeighted = problem.weights !== undefined;
  const parts = [
    `${fromFile ? 'import { readFileSync } from "node:fs";\n' : ""}import { ${call.name === "fit" ? "fit" : "cones, project"} } from "cone-regression";`,
    `const names = { x: ${literal(problem.names.x)}, y: ${literal(problem.names.y)} };`,
    fromFile ? dataFromResults(problem) : inlineData(problem),
    call.name === "fit" ? fitCall(call.shape, isWeighted) : projectCall(call, isWeighted),
    "console.log({ names, status, certificate, fitted });",
  ];
  return `${parts.join("\n\n")}\n`;
}
