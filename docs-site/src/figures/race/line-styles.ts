import type { AlgorithmName } from "cone-regression";
import { ALGORITHMS } from "../../algorithms.ts";

type Look = [colour: number, dash: "solid" | "dash" | "dot"];

/** As in the lesson on the survey's experiment, which must run without the site. A test keeps the two alike. */
const LOOKS: Partial<Record<AlgorithmName, Look>> = {
  hildreth: [0, "solid"],
  dykstra: [0, "dot"],
  admm: [1, "solid"],
  wilhelmsen: [1, "dot"],
  "interior-point": [2, "dash"],
  "primal-dual-active-set": [2, "solid"],
  "mixed-basis": [3, "dash"],
  "pshenichny-danilin": [3, "solid"],
  meyer: [4, "dot"],
  blocks: [5, "solid"],
  multiscale: [5, "dot"],
  "goldman-ruud": [6, "solid"],
  "critical-index": [6, "dot"],
  uzawa: [7, "solid"],
  lsps: [7, "dot"],
};

/** By the name in the legend, so that an algorithm keeps its look whichever others are in the race. */
export const LINE_STYLES = Object.fromEntries(
  Object.entries(LOOKS).map(([name, [colour, dash]]) => [
    ALGORITHMS[name as AlgorithmName].label,
    { colour, dash },
  ]),
);
