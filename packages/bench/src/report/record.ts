import { existsSync, rmSync } from "node:fs";
import os from "node:os";
import { inRoot } from "@cone-regression/workbench/bootstrap/paths.js";
import { readJson, readText, write } from "@cone-regression/workbench/files.ts";
import { CASES } from "../cases/index.ts";
import type { CaseResult, Conditions } from "../results.ts";
import { type Headline, headlineOf, headlineText, pageOf } from "./page.ts";

const fileOf = (name: string): string => inRoot("packages/bench/results", `${name}.json`);

const save = (name: string, value: object): void =>
  write(fileOf(name), `${JSON.stringify(value, null, 2)}\n`);

/** For the front page, and for the README, where it is a line of its own. */
function saveHeadline(headline: Headline): void {
  save("headline", headline);
  const readme = inRoot("README.md");
  write(readme, readText(readme).replace(/^An exact concave fit to .*$/m, headlineText(headline)));
}

export const presentConditions = (): Conditions => ({
  date: new Date().toISOString().slice(0, 10),
  processor: os.cpus()[0]?.model.trim() ?? "An unnamed processor",
  cores: os.availableParallelism(),
  memoryGiB: Math.round(os.totalmem() / 2 ** 30),
  system: `${os.type()} ${os.arch()}`,
  node: process.versions.node,
  load: Number(os.loadavg()[0].toFixed(1)),
});

/** Writes the headline, the manual's page and its figures from the stored results. */
export function redraw(): void {
  const results = CASES.map(({ id }) => fileOf(id))
    .filter((file) => existsSync(file))
    .map((file) => readJson<CaseResult>(file));
  const headline = headlineOf(results);
  if (headline) saveHeadline(headline);
  const { markdown, figures } = pageOf(
    CASES,
    results,
    readText(inRoot("packages/bench/src/report/method.md")),
  );
  write(inRoot("docs-site/docs/benchmarks.md"), markdown);
  rmSync(inRoot("docs-site/static/benchmarks"), { recursive: true, force: true });
  for (const [url, figure] of Object.entries(figures))
    write(inRoot("docs-site/static", url), `${JSON.stringify(figure)}\n`);
}

/** Stores one case, and leaves the others as they are. */
export function record(result: CaseResult): void {
  save(result.id, result);
  redraw();
}
