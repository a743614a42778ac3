import { rowTerms, type SparseRows } from "../../linalg/sparse-rows.js";
import { scramble } from "../../numeric/random.js";
import { maxAbs } from "../../numeric/vector.js";

/** Added to each row's terms, as a share of the target's size, so that a row over zeros has a threshold too. */
const LEAST_TERMS = 1e-6;
/** A move below this share of the target's size is round-off. */
const LEAST_MOVE = 8 * Number.EPSILON;

/**
 * Says which violations are too small to act on. A finite method never meets one active set twice and always
 * moves, but round-off can break both rules. The thresholds start at the round-off in a row's product and rise
 * whenever a rule is broken, so every run ends, and no digits are given up before that.
 */
export class RoundOffGuard {
  private readonly thresholds: Float64Array;
  private readonly leastMove: number;
  private readonly lastPoint: Float64Array;
  private readonly visited = new Set<number>();
  private factor = 1;

  constructor(rows: SparseRows, target: Float64Array) {
    const size = maxAbs(target);
    const roundOffIn = (row: number): number =>
      Number.EPSILON * (LEAST_TERMS * size + rowTerms(rows, row, target));
    this.thresholds = new Float64Array(rows.rowCount).map((_, row) => roundOffIn(row));
    this.leastMove = LEAST_MOVE * size;
    this.lastPoint = new Float64Array(target.length).fill(Infinity);
  }

  /** Whether an amount by which a row breaks a condition is more than round-off. */
  matters(row: number, amount: number): boolean {
    return amount > this.factor * this.thresholds[row];
  }

  /** The row whose amount is the largest that matters, or −1. */
  worst(amounts: Float64Array): number {
    let worst = -1;
    let most = 0;
    for (let row = 0; row < amounts.length; row++) {
      if (amounts[row] > most && this.matters(row, amounts[row])) {
        worst = row;
        most = amounts[row];
      }
    }
    return worst;
  }

  /** Notes an active set, and says whether it has been met before. */
  repeats(active: readonly number[]): boolean {
    const known = this.visited.size;
    return this.visited.add(fingerprint(active)).size === known;
  }

  forget(): void {
    this.visited.clear();
  }

  loosen(): void {
    this.factor *= 2;
  }

  /** Call it at each point that should be strictly better than the one before. Says whether it is a repeat. */
  arrive(active: readonly number[], point: Float64Array): boolean {
    let moved = 0;
    for (let i = 0; i < point.length; i++) moved = Math.max(moved, Math.abs(point[i] - this.lastPoint[i]));
    this.lastPoint.set(point);
    const repeated = this.repeats(active);
    if (repeated || moved <= this.leastMove) this.loosen();
    return repeated;
  }
}

/** A 53-bit hash of a set of rows, the same in any order. */
function fingerprint(rows: readonly number[]): number {
  let low = 0;
  let high = 0;
  for (let k = 0; k < rows.length; k++) {
    const once = scramble(rows[k] + 1);
    low = (low + once) | 0;
    high = (high + scramble(once)) | 0;
  }
  return (high >>> 11) * 2 ** 32 + (low >>> 0);
}
