import type { Chain } from "./chain.js";
import { LAYOUT } from "./layout.js";
import { MultiplierSearch } from "./multiplier-search.js";
import { bestTrial } from "./trial-search.js";

const { WEIGHT, START_VALUE, END_VALUE, MARGIN, NONE } = LAYOUT;

/** An error of this share of the range of y is well within the promise. */
const HARMLESS = 2e-10;

/** Data further from a line than this share of the range of y is never taken to be on it. */
const ON_THE_LINE = 1e-12;

/** A sweep that adds this many knots without getting any further is going round in a circle. */
const PATIENCE = 32;

const multipliers = new MultiplierSearch();

/** Decides which knots a chain should gain and lose, and remembers if round-off left anything undecided. */
export class KnotSearch {
  /** A bend no higher than this is round-off. */
  readonly noise: number;
  /** The multiplier of the last knot that `wantedKnot` found. */
  multiplier = 0;
  /** The starts of the pieces in which the last pass could not decide something that could matter. */
  doubts: number[] = [];

  constructor(readonly chain: Chain) {
    this.noise = 2 * Number.EPSILON * (chain.sample.mostY - chain.sample.leastY);
  }

  beginPass(): void {
    if (this.doubts.length > 0) this.doubts = [];
  }

  /** Whether the knot between two solved pieces bends the way that the shape allows, by more than round-off. */
  bends(left: number, right: number): boolean {
    return -this.chain.curvature * this.chain.height(left, right) > this.noise;
  }

  /** A point at which a solved piece wants a knot, if there is one. A "good" one is found sooner than the "best". */
  wantedKnot(piece: number, quality: "good" | "best"): number {
    const { chain, noise } = this;
    const { table } = chain;
    const weight = table[piece + WEIGHT];
    if (weight === 0 || table[piece + MARGIN] > 0) return NONE;
    multipliers.run(chain, piece, quality === "good" ? 2 : 1, 4 * noise * weight);
    this.multiplier = multipliers.least;
    if (multipliers.isClear) return multipliers.knot;
    const { sureFrom, sureTo } = multipliers;
    if (sureFrom > chain.start(piece) + 1 || sureTo < chain.end(piece))
      return this.tryPoints(piece, sureFrom, sureTo);
    table[piece + MARGIN] = multipliers.leastShear / weight - 4 * noise;
    return NONE;
  }

  /** Gives up on the pieces of a solved chain that still want a knot, and leaves them in doubt. */
  doubtWhatIsWanted(): void {
    const { chain } = this;
    this.beginPass();
    for (let piece = 0; piece !== NONE; piece = chain.next(piece)) {
      if (this.wantedKnot(piece, "good") !== NONE) this.doubts.push(chain.start(piece));
    }
  }

  /** Tries as knots the points at either end of a piece whose multipliers are lost in round-off. */
  private tryPoints(piece: number, sureFrom: number, sureTo: number): number {
    const { chain, noise } = this;
    if (this.isOnTheLine(piece)) return NONE;
    // The bound on round-off is cautious, so the most negative multiplier is usually right, and one trial shows it.
    const likely = multipliers.knot;
    if (likely !== NONE && bestTrial(chain, piece, likely, likely + 1).height > 2 * noise) return likely;
    const left = bestTrial(chain, piece, chain.start(piece) + 1, sureFrom);
    const right = bestTrial(chain, piece, sureTo, chain.end(piece));
    const { knot, height } = right.height > left.height ? right : left;
    if (height > 2 * noise) return knot;
    if (!(height < -2 * noise) && this.couldHideError(piece)) this.doubts.push(chain.start(piece));
    return NONE;
  }

  /**
   * Whether a piece and all that acts on it are so near the line that no knot could matter, as with straight
   * data. No point can move further than the weighted length of the residuals would take the lightest.
   */
  private isOnTheLine(piece: number): boolean {
    const { chain } = this;
    const { table, sample } = chain;
    const [weightBefore, before] = chain.pointBefore(piece);
    const [weightAfter, after] = chain.pointAfter(piece);
    const weight = weightBefore + table[piece + WEIGHT] + weightAfter;
    const limit = HARMLESS * (sample.mostY - sample.leastY) * Math.sqrt(sample.leastWeight / weight);
    return (
      (chain.start(piece) < 0 || Math.abs(before - table[piece + START_VALUE]) <= limit) &&
      (chain.end(piece) === sample.x.length || Math.abs(after - table[piece + END_VALUE]) <= limit) &&
      this.areResidualsWithin(piece, Math.min(limit, ON_THE_LINE * (sample.mostY - sample.leastY)))
    );
  }

  /** A bend too small to see could still hold back a light point nearby, if that point is off the line. */
  private couldHideError(piece: number): boolean {
    const { chain } = this;
    const { leastWeight, leastY, mostY } = chain.sample;
    const harmless = HARMLESS * (mostY - leastY);
    if ((this.noise * chain.table[piece + WEIGHT]) / leastWeight <= 8 * harmless) return false;
    return !this.areResidualsWithin(piece, harmless);
  }

  /** Over a piece and its two neighbours. */
  private areResidualsWithin(piece: number, limit: number): boolean {
    const { chain } = this;
    return [piece, chain.previous(piece), chain.next(piece)].every(
      (near) => near === NONE || chain.areResidualsWithin(near, limit),
    );
  }

  /**
   * Walks the chain once, dropping each knot that bends the wrong way and, if it may, adding one to each piece
   * that wants one. Every decision sees the exact fit for the knots of that moment. Returns how many changed.
   *
   * After each of its first `retries` additions it steps back and searches again, which settles the
   * neighbourhood while it is still in the processor's cache. Otherwise new pieces wait for the next sweep,
   * as do those of a neighbourhood in which round-off keeps adding and dropping the same knots.
   */
  sweep(mayAdd: boolean = true, retries: number = 0): number {
    const { chain } = this;
    let changes = 0;
    let searchedTo = mayAdd ? -1 : chain.x.length;
    let reached = -1;
    let addedHere = 0;
    this.beginPass();
    chain.linkAllAfter();
    for (let piece = 0; piece !== NONE;) {
      let previous = chain.previous(piece);
      chain.linkBefore(piece, previous);
      chain.solve(piece);
      while (previous !== NONE) {
        chain.linkAfter(previous, piece);
        chain.solve(previous);
        if (this.bends(previous, piece)) break;
        chain.merge(previous);
        changes++;
        piece = previous;
        previous = chain.previous(piece);
        chain.solve(piece);
      }
      const end = chain.end(piece);
      if (chain.start(piece) > reached) {
        reached = chain.start(piece);
        addedHere = 0;
      }
      let knot: number = NONE;
      if (end > searchedTo) {
        if (retries > 0 && previous !== NONE) knot = this.wantedKnot(previous, "good");
        if (knot !== NONE) piece = previous;
        else knot = this.wantedKnot(piece, "good");
      }
      if (knot === NONE) piece = chain.next(piece);
      else {
        chain.split(piece, knot);
        changes++;
        if (retries > 0 && ++addedHere < PATIENCE) retries--;
        else searchedTo = end;
      }
    }
    return changes;
  }
}
