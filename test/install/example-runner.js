// Usage: node example-runner.js RESULT MODULE…
// Runs the modules one after another, and saves what each threw and what its marked calls printed.
import { writeFileSync } from "node:fs";
import process from "node:process";
import { inspect } from "node:util";
import { serialize } from "node:v8";

function flat(value) {
  if (typeof value === "function") return [inspect(value)];
  if (typeof value !== "object" || value === null) return [value];
  if (Symbol.iterator in value) return [...value].flatMap(flat);
  return Object.entries(value).flatMap(([name, inner]) => [{ name }, ...flat(inner)]);
}

const [result, ...modules] = process.argv.slice(2);
const outcomes = [];
for (const module of modules) {
  const outcome = { printed: {} };
  globalThis.recordLine = (line, values) => {
    outcome.printed[line] = (outcome.printed[line] ?? []).concat(flat(values));
    return values;
  };
  // If an example ends the process, the last of these lines names it.
  process.stdout.write(`--- ${module}\n`);
  await import(`./${module}`).catch((error) => (outcome.failure = inspect(error)));
  outcomes.push(outcome);
}
writeFileSync(result, serialize(outcomes));
