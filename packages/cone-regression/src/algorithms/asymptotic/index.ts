import { admm } from "./admm.js";
import { dykstra } from "./dykstra.js";
import { goldmanRuud } from "./goldman-ruud.js";
import { hildreth } from "./hildreth.js";
import { interiorPoint } from "./interior-point.js";
import { lsps } from "./lsps.js";
import { uzawa } from "./uzawa.js";

export const ASYMPTOTIC_ALGORITHMS = {
  hildreth,
  "goldman-ruud": goldmanRuud,
  dykstra,
  lsps,
  uzawa,
  admm,
  "interior-point": interiorPoint,
};
