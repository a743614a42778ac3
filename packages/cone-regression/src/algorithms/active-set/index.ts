import { criticalIndex } from "./critical-index.js";
import { meyer } from "./meyer.js";
import { mixedBasis } from "./mixed-basis.js";
import { primalDualActiveSet } from "./primal-dual-active-set.js";
import { pshenichnyDanilin } from "./pshenichny-danilin.js";
import { wilhelmsen } from "./wilhelmsen.js";

export const ACTIVE_SET_ALGORITHMS = {
  wilhelmsen,
  "pshenichny-danilin": pshenichnyDanilin,
  "mixed-basis": mixedBasis,
  "critical-index": criticalIndex,
  meyer,
  "primal-dual-active-set": primalDualActiveSet,
};
