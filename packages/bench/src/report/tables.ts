import { CONTENDERS } from "../contenders/catalogue.ts";
import { reaches } from "../measure/statistics.ts";
import { type CaseResult, isTiming, type Measurement, type WorkloadResult } from "../results.ts";
import { duration, errorText, figure, type Table } from "./format.ts";

export function verdictTable(results: readonly CaseResult[]): Table {
  const outcomes = { met: "Met", missed: "MISSED", reported: "", unknown: "Unknown" };
  const rows = results.flatMap(({ verdicts }) =>
    verdicts.map(({ work, target, measured, outcome }) => [work, target, measured, outcomes[outcome]]),
  );
  return [["Work", "Target", "Measured", "Verdict"], ...rows];
}

export function timeText(measurement: Measurement): string {
  if (isTiming(measurement)) return duration(measurement.milliseconds);
  return measurement.limitMs ? `over ${duration(measurement.limitMs)}` : "did not run";
}

function errorCell(measurement: Measurement, { accuracy }: WorkloadResult): string {
  if (!isTiming(measurement) || measurement.contender === "line") return "";
  return errorText(measurement.error) + (reaches(measurement.error, accuracy) ? "" : " ✗");
}

/** A row for each measurement. */
export function longTable(workloads: readonly WorkloadResult[]): Table {
  const rows = workloads.flatMap((workload) =>
    workload.measurements.map((measurement, place) => {
      const [ours] = workload.measurements;
      const hasRatio = place > 0 && isTiming(measurement) && isTiming(ours);
      return [
        place === 0 ? workload.name : "",
        CONTENDERS[measurement.contender].label,
        timeText(measurement),
        hasRatio ? `${figure(measurement.milliseconds / ours.milliseconds)} ×` : "",
        errorCell(measurement, workload),
        isTiming(measurement) ? measurement.calls.toLocaleString("en") : "",
      ];
    }),
  );
  return [["Data", "Solver", "Time", "Time ÷ ours", "Error", "Calls"], ...rows];
}

/** A row for each workload, for many that have the same contenders. The error follows the time. */
export function wideTable(workloads: readonly WorkloadResult[]): Table {
  const cell = (measurement: Measurement, workload: WorkloadResult): string =>
    timeText(measurement) + (isTiming(measurement) ? ` (${errorCell(measurement, workload)})` : "");
  return [
    ["Time (error)", ...workloads[0].measurements.map(({ contender }) => CONTENDERS[contender].label)],
    ...workloads.map((workload) => [
      workload.name,
      ...workload.measurements.map((each) => cell(each, workload)),
    ]),
  ];
}
