import type { Contender, ContenderId } from "../contenders/catalogue.ts";
import type { Problem } from "../problem.ts";
import type { Verdict, WorkloadResult } from "../results.ts";

/** One problem, and those who race on it. */
export interface Workload {
  readonly name: string;
  /** Ours comes first. */
  readonly contenders: readonly ContenderId[];
  problem(): Problem;
  /** The right answer, if it is not the plain solution of the problem. */
  readonly reference?: (problem: Problem) => Float64Array;
  /** The error that a peer must reach. By default, the one that we promise. */
  readonly accuracy?: number;
  /** For the contenders other than ours: see `Rules`. */
  readonly limitMs?: number;
  readonly budgetMs?: number;
  readonly ladders?: Partial<Record<ContenderId, Contender["ladders"]>>;
}

/** A section of the manual's page, and the unit that is run and recorded. */
export interface Case {
  readonly id: string;
  readonly title: string;
  /** The data and the reference, in Markdown. */
  readonly description: string;
  readonly workloads: readonly Workload[];
  /** A sentence for the page, on what the table does not show. The results come in the order of the workloads. */
  remark?(results: readonly WorkloadResult[]): string | undefined;
  /** The targets, which the command prints for developers. They are not on the page. */
  verdicts(results: readonly WorkloadResult[]): Verdict[];
}
