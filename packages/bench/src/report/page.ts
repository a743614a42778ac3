import type { Figure } from "@cone-regression/plots";
import type { Case } from "../cases/case.ts";
import { measurementOf } from "../cases/verdicts.ts";
import { CONTENDERS, type ContenderId } from "../contenders/catalogue.ts";
import { type CaseResult, isTiming } from "../results.ts";
import { figureOf } from "./figures.ts";
import { absences, allMeasurements, peerWins } from "./findings.ts";
import { duration, figure, markdownTable } from "./format.ts";
import { resultTable, summaryTable } from "./tables.ts";

/** What the site's front page shows. */
export interface Headline {
  readonly points: number;
  readonly milliseconds: number;
  readonly timesLineFit: number;
}

export function headlineOf(results: readonly CaseResult[]): Headline | undefined {
  const workload = results.find(({ id }) => id === "concave")?.workloads.find(({ name }) => name === "S3");
  if (!workload) return undefined;
  const [ours, line] = [measurementOf(workload, "fit"), measurementOf(workload, "line")];
  if (!isTiming(ours) || !isTiming(line)) return undefined;
  return {
    points: workload.points,
    milliseconds: Number(ours.milliseconds.toPrecision(3)),
    timesLineFit: Number((ours.milliseconds / line.milliseconds).toPrecision(2)),
  };
}

export const headlineText = ({ points, milliseconds, timesLineFit }: Headline): string =>
  `An exact concave fit to ${points.toLocaleString("en")} points takes ${duration(milliseconds)}, which is ` +
  `${figure(timesLineFit)} times as long as a straight-line fit to the same arrays.`;

const bullets = (sentences: string[]): string => sentences.map((sentence) => `- ${sentence}`).join("\n");

const idList = (cases: readonly { id: string }[]): string => cases.map(({ id }) => `\`${id}\``).join(", ");

/** What a reader must know before trusting the figures. */
function warnings(cases: readonly Case[], results: readonly CaseResult[]): string {
  const busy = results.filter(({ conditions }) => conditions.load > conditions.cores);
  const load = Math.max(...busy.map(({ conditions }) => conditions.load));
  const unrecorded = cases.filter((each) => !results.some(({ id }) => id === each.id));
  const sentences = [
    busy.length > 0 &&
      `The machine was busy with other work (a load average of up to ${load}) during ${idList(busy)}, so those times are high and unsteady.`,
    unrecorded.length > 0 && `There are no results yet for ${idList(unrecorded)}.`,
  ];
  return sentences.filter(Boolean).join(" ");
}

function plotBlock(url: string, { layout: { height, meta } }: Figure): string {
  const stored = { url, height, narrowHeight: meta.narrowHeight, caption: meta.caption };
  return `\`\`\`component:StoredPlot\n${JSON.stringify(stored)}\n\`\`\``;
}

/** A line for each machine and day on which some of the cases were recorded. */
function hardware(results: readonly CaseResult[]): string {
  const groups = new Map<string, CaseResult[]>();
  for (const result of results) {
    const { date, processor, cores, memoryGiB, system, node } = result.conditions;
    const text = `${processor}, ${cores} cores, ${memoryGiB} GiB, ${system}, Node ${node}, on ${date}.`;
    groups.set(text, [...(groups.get(text) ?? []), result]);
  }
  const lines = [...groups].map(([text, group]) => {
    const which = groups.size > 1 ? `For ${idList(group)}: ` : "";
    return which + text;
  });
  return lines.join("\n\n");
}

function solverTable(results: readonly CaseResult[]): string {
  const timings = allMeasurements(results).filter(isTiming);
  const rows = (Object.keys(CONTENDERS) as ContenderId[]).flatMap((id) => {
    const versions = new Set(
      timings.filter(({ contender }) => contender === id).map(({ version }) => version),
    );
    return versions.size > 0 ? [[CONTENDERS[id].label, [...versions].join("; "), CONTENDERS[id].call]] : [];
  });
  return markdownTable([["Solver", "Version", "What is timed"], ...rows]);
}

export interface Page {
  readonly markdown: string;
  /** By their address on the site. */
  readonly figures: Record<string, Figure>;
}

/** The manual's page. A case with no result is left out. */
export function pageOf(cases: readonly Case[], results: readonly CaseResult[], method: string): Page {
  const recorded = cases.flatMap((each) =>
    results.filter(({ id }) => id === each.id).map((result) => ({ ...each, result })),
  );
  const figures: Page["figures"] = {};
  const sections = recorded.flatMap(({ id, title, description, remark, result }) => {
    const [url, drawn] = [`benchmarks/${id}.json`, figureOf(result)];
    if (drawn) figures[url] = drawn;
    const table = resultTable(result.workloads);
    return [
      `### ${title}`,
      description,
      drawn && plotBlock(url, drawn),
      markdownTable(table),
      remark?.(result.workloads),
    ];
  });
  const headline = headlineOf(results);
  const wins = recorded.flatMap(({ result, title }) => peerWins(result, title));
  const missing = absences(results);
  const parts = [
    "# Benchmarks",
    headline && headlineText(headline),
    "Every figure here comes from `npm run bench`, on [this hardware](#hardware) and by [this method](#method).",
    warnings(cases, results),
    // The table's published address ends in #targets.
    "## At a glance <!-- #targets -->",
    "A peer is another library that solves the same problem. Where none is named, none was timed or none was accurate enough. " +
      "A stream's time is for one point.",
    markdownTable(summaryTable(recorded.map(({ title, result }) => ({ title, ...result })))),
    "## Where a peer wins",
    wins.length > 0 ? bullets(wins) : "No peer that ran was faster on any of these problems.",
    missing.length > 0 && `Some comparisons are missing.\n\n${bullets(missing)}`,
    "## Results",
    ...sections,
    "## Hardware",
    hardware(results),
    "## Solvers",
    solverTable(results),
    method.trim(),
  ];
  return { markdown: `${parts.filter(Boolean).join("\n\n")}\n`, figures };
}
