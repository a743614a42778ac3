/**
 * K. G. Murty and Y. Fathi, "A critical index algorithm for nearest point problems on simplicial cones",
 * Mathematical Programming 23 (1982) 206–215; Z. Liu and Y. Fathi, "An active index algorithm for the nearest
 * point problem in a polyhedral cone", Computational Optimization and Applications 49 (2011) 435–456.
 *
 * It approaches the nearest point of the polar cone by cheap projections onto planes, and solves least squares
 * only when those run out. A row that is the only one violated is critical: it is in the answer, so the problem
 * can be projected along it and loses a dimension. Liu and Fathi allow more rows than dimensions. Our
 * reconstruction of that lets the current rows be dependent, and sheds the spare ones in the least-squares step.
 */
import { UpdatedQr } from "../../linalg/least-squares/updated-qr.js";
import { addScaled, dot, indicesWhere } from "../../numeric/vector.js";
import type { GeneralAlgorithm } from "../algorithm.js";
import { Combination } from "./combination.js";
import { readInnerSolver } from "./inner-solver.js";
import type { ActiveSetOptions } from "./options.js";
import { Pricing } from "./pricing.js";
import { RoundOffGuard } from "./round-off-guard.js";

/** A lone violation this small could be alone by round-off, and proves nothing. */
const CLEARLY_VIOLATED = 1e-9;
/** A row whose squared distance from the polar part's line is less than this spans no plane with it. */
const NARROWEST_PLANE = 1e-14;

export const criticalIndex: GeneralAlgorithm<ActiveSetOptions> = {
  kind: "finite",
  takesStart: false,
  optionNames: ["innerSolver"],
  *run({ rows, target }, _start, options) {
    const fitBy = readInnerSolver("critical-index", rows, options)(rows, target);
    const guard = new RoundOffGuard(rows, target);
    const pricing = new Pricing(rows);
    const current = new Combination(rows, target, fitBy);
    // The reduced problem is never formed: this factorisation projects a vector along the critical rows.
    let critical = new UpdatedQr(rows, target);
    let reducing = true;
    let onProjectionFace = true;
    yield current.report("start");

    for (;;) {
      const violations = pricing.price(current.point, critical.members);
      const violated = indicesWhere(rows.rowCount, (row) => guard.matters(row, violations[row]));
      if (reducing && violated.length === 1 && violations[violated[0]] > CLEARLY_VIOLATED) {
        const [row] = violated;
        const size = critical.members.length;
        projectOnPlane(current, critical, row);
        critical.add(row);
        if (critical.members.length > size) {
          current.isFree[row] = 1;
          onProjectionFace = false;
          yield current.report("reduce-size", [row], { criticalRows: size + 1 });
          continue;
        }
      }

      for (const row of current.active) violations[row] = 0;
      const entering = guard.worst(violations);
      if (entering >= 0) {
        projectOnPlane(current, critical, entering);
        onProjectionFace = false;
        yield current.report("reduce-distance", [entering]);
      } else if (!onProjectionFace) {
        yield* current.descend({ event: "block", rows: current.active.slice() });
        for (const row of critical.members) if (!current.active.includes(row)) current.active.push(row);
        guard.arrive(current.active, current.point);
        onProjectionFace = true;
      } else if (critical.members.every((row) => current.multipliers[row] >= 0)) {
        return;
      } else {
        // Round-off has passed off a row as critical. Go on with the whole problem.
        for (const row of critical.members) current.add(row, Math.max(0, -current.multipliers[row]));
        critical = new UpdatedQr(rows, target);
        current.isFree.fill(0);
        reducing = onProjectionFace = false;
      }
    }
  },
};

/** In the reduced problem, moves to the nearest point of the cone spanned by the polar part and one row. */
function projectOnPlane(current: Combination, critical: UpdatedQr, row: number): void {
  const { point, multipliers, isFree } = current;
  if (!current.active.includes(row)) current.active.push(row);
  const target = critical.residual;
  const { remainder: edge, coefficients } = critical.split(row);
  // With only critical rows in it, the reduced polar part is 0. A subtraction would give round-off a direction.
  const isZero = current.active.every((held) => isFree[held] === 1 || multipliers[held] === 0);
  const polar = target.map((value, i) => (isZero ? 0 : value - point[i]));
  const polarSquare = dot(polar, polar);
  const overlap = polarSquare > 0 ? dot(edge, polar) / polarSquare : 0;
  const across = edge.slice();
  addScaled(across, -overlap, polar);
  const acrossSquare = dot(across, across);
  // The row then waits for the least-squares step.
  if (acrossSquare < NARROWEST_PLANE) return;

  // The residual is already at right angles to the polar part.
  let ofEdge = Math.max(0, dot(across, point) / acrossSquare);
  let ofPolar = 1 - ofEdge * overlap;
  if (ofPolar < 0) [ofPolar, ofEdge] = [0, Math.max(0, dot(edge, target) / dot(edge, edge))];

  for (let i = 0; i < point.length; i++) point[i] = target[i] - ofPolar * polar[i] - ofEdge * edge[i];
  for (const held of current.active) multipliers[held] *= ofPolar;
  multipliers[row] += ofEdge;
  const alongEdge = coefficients();
  const alongTarget = critical.coefficients();
  critical.members.forEach((member, position) => {
    multipliers[member] += (1 - ofPolar) * alongTarget[position] - ofEdge * alongEdge[position];
  });
}
