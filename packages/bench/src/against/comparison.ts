// What pairs of timings say about the working tree ("ours") beside another build ("theirs").
import { CONTENDERS } from "../contenders/catalogue.ts";
import { median, reaches } from "../measure/statistics.ts";
import { duration, errorText, type Table } from "../report/format.ts";
import { timeText } from "../report/tables.ts";
import { isTiming, type Measurement, type Timing } from "../results.ts";

const GREATEST_RATIO = 1.1;
/** A ratio above this could be on either side of the greatest, so it earns more pairs. */
const DOUBTFUL_RATIO = 1.05;
const FEWEST_PAIRS = 4;
const MOST_PAIRS = 12;
/** As a share of the range of y. The recorded errors against exact references are all below 1e-14. */
const ROUND_OFF = 1e-12;

/** One fresh process of each build. */
export interface Pair<Result extends Measurement = Measurement> {
  readonly ours: Result;
  readonly theirs: Result;
  /** The largest between their answers, as a share of the range of y. Null if it is not a number. */
  readonly difference: number | null;
}

export interface Comparison {
  readonly work: string;
  readonly pairs: readonly Pair[];
}

const isTimed = (pair: Pair): pair is Pair<Timing> => isTiming(pair.ours) && isTiming(pair.theirs);

const ratiosOf = (pairs: readonly Pair[]): number[] =>
  pairs.filter(isTimed).map(({ ours, theirs }) => ours.milliseconds / theirs.milliseconds);

function largestDifference(pairs: readonly Pair[]): number | null {
  const largest = Math.max(...pairs.map(({ difference }) => difference ?? NaN));
  return Number.isNaN(largest) ? null : largest;
}

export function needsAnotherPair(pairs: readonly Pair[]): boolean {
  if (!pairs.every(isTimed)) return false;
  return (
    pairs.length < FEWEST_PAIRS || (pairs.length < MOST_PAIRS && median(ratiosOf(pairs)) > DOUBTFUL_RATIO)
  );
}

function failuresIn({ ours, theirs }: Pair): string[] {
  const isStopped = (side: Measurement): boolean => !isTiming(side) && side.limitMs !== undefined;
  // A baseline may be too slow for a problem, as it is on the benchmarks page, provided that it already was.
  const isExcused = CONTENDERS[ours.contender].role === "baseline" && isStopped(theirs);
  return Object.entries({ "The working tree": ours, "The other build": theirs }).flatMap(([who, side]) =>
    isTiming(side) || (isExcused && isStopped(side)) ? [] : `${who} failed: ${side.failure}`,
  );
}

function shortfallsIn(pairs: readonly Pair<Timing>[]): string[] {
  const ratio = median(ratiosOf(pairs));
  const difference = largestDifference(pairs);
  const changed = pairs.find(({ ours, theirs }) => ours.status !== theirs.status);
  return [
    ratio > GREATEST_RATIO && `It takes ${ratio.toFixed(3)} times as long.`,
    !reaches(difference, ROUND_OFF) && `The difference between the answers is ${errorText(difference)}.`,
    changed && `The status is ${changed.ours.status}, and was ${changed.theirs.status}.`,
  ].filter((sentence) => typeof sentence === "string");
}

/** Why the command fails, as sentences. */
export function faultsIn({ work, pairs }: Comparison): string[] {
  const sentences = pairs.every(isTimed) ? shortfallsIn(pairs) : pairs.flatMap(failuresIn);
  return sentences.map((sentence) => `${work}: ${sentence}`);
}

function cellsOf(pairs: readonly Pair[]): string[] {
  if (!pairs.every(isTimed)) {
    const { ours, theirs } = pairs[pairs.length - 1];
    return [timeText(ours), timeText(theirs), "", "", "", ""];
  }
  const ratios = ratiosOf(pairs);
  const timeOf = (side: "ours" | "theirs"): string =>
    duration(median(pairs.map((pair) => pair[side].milliseconds)));
  return [
    timeOf("ours"),
    timeOf("theirs"),
    median(ratios).toFixed(2),
    `${Math.min(...ratios).toFixed(2)} to ${Math.max(...ratios).toFixed(2)}`,
    String(pairs.length),
    errorText(largestDifference(pairs)),
  ];
}

export const comparisonTable = (comparisons: readonly Comparison[]): Table => [
  ["Work", "Working tree", "Other build", "Ratio", "Range", "Pairs", "Difference"],
  ...comparisons.map(({ work, pairs }) => [work, ...cellsOf(pairs)]),
];
