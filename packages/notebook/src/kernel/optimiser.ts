import { setFlagsFromString } from "node:v8";

/** How many bytes of bytecode a function runs before V8 thinks of optimising it. The setting is Node 20's alone. */
const budgets = { usual: 67_584, patient: 2_000_000 };

/**
 * Does work in which V8 optimises only the hottest functions. The compiler has thousands that are lukewarm, and
 * optimising them takes a third of a kernel's time. Cells keep the usual setting, under which their loops are faster.
 */
export function withPatientOptimiser<T>(work: () => T): T {
  if (!process.version.startsWith("v20.")) return work();
  setFlagsFromString(`--interrupt-budget=${budgets.patient}`);
  try {
    return work();
  } finally {
    setFlagsFromString(`--interrupt-budget=${budgets.usual}`);
  }
}
