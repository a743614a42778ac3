// Only types come from the solver, so a page can list the algorithms without loading it.
import type { AlgorithmName } from "cone-regression";

export const FAMILIES = ["For their own cones", "Finite", "Asymptotic"] as const;

/** Every algorithm, with the name that the course gives it. */
export const ALGORITHMS: Record<AlgorithmName, { label: string; family: (typeof FAMILIES)[number] }> = {
  hildreth: { label: "Hildreth", family: "Asymptotic" },
  "goldman-ruud": { label: "Goldman–Ruud", family: "Asymptotic" },
  dykstra: { label: "Dykstra", family: "Asymptotic" },
  lsps: { label: "Product space", family: "Asymptotic" },
  uzawa: { label: "Uzawa", family: "Asymptotic" },
  admm: { label: "ADMM", family: "Asymptotic" },
  "interior-point": { label: "Interior point", family: "Asymptotic" },
  wilhelmsen: { label: "Wilhelmsen", family: "Finite" },
  "pshenichny-danilin": { label: "Pshenichny–Danilin", family: "Finite" },
  "mixed-basis": { label: "Mixed basis", family: "Finite" },
  "critical-index": { label: "Critical index", family: "Finite" },
  meyer: { label: "Meyer", family: "Finite" },
  "primal-dual-active-set": { label: "Primal-dual active set", family: "Finite" },
  blocks: { label: "Blocks", family: "For their own cones" },
  multiscale: { label: "Multiscale", family: "For their own cones" },
  pava: { label: "PAVA", family: "For their own cones" },
  "min-cut": { label: "Minimum cut", family: "For their own cones" },
};

export const NAMES = Object.keys(ALGORITHMS) as AlgorithmName[];

/** Those that can fit a concave curve. */
export const CONCAVE_NAMES = NAMES.filter((name) => name !== "pava" && name !== "min-cut");
