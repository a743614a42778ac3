// The multipliers across one tile of a search tree. Between two places where they are known, they lie below their
// chord by Σ wr Γ, where Γ is the triangle that is 0 at both places and whose slope falls by 1 at the point in
// question. The tile's moments give that exactly at its ends. Inside it, the distance below the chord is its sag,
// which is at most B + δE: B from the residuals about its own line, and δE from a gap δ between the two lines.
// The pyramid's simpler bound cannot show that data are straight, and is slower here where they nearly are.

import { NODE } from "./node.js";

const { WEIGHT, ANCHOR, OFFSET, MEAN, XX, XY, X, Y, OWN_WEIGHT, FIRST_X, LAST_X, OWN_SLOPE } = NODE;
const { LARGEST_RESIDUAL, SAG, UNIT_SAG, LEFT, RIGHT, NODE_SIZE } = NODE;

/** A place on a segment, with the value of its line and the multiplier there. */
export class Place {
  x = 0;
  value = 0;
  multiplier = 0;
}

/**
 * Measures a tree that holds all the points between two places. Its numbers are fields, since V8 would allocate
 * each one that is passed to a method or returned.
 */
export class TileGauge {
  /** Of the segment's line. */
  slope = 0;
  /** From `bound`: the tree's multipliers are above the line through these, at its first and last points. */
  firstBound = 0;
  lastBound = 0;
  /** And no residual is larger in size than this. */
  largestResidual = 0;

  /** Sets `root` to the place of the root's own point. */
  locateRoot(table: Float64Array, tree: number, from: Place, to: Place, root: Place): void {
    const at = tree * NODE_SIZE;
    const before = table[at + X] - from.x;
    const after = to.x - table[at + X];
    root.x = table[at + X];
    root.value = before < after ? from.value + this.slope * before : to.value - this.slope * after;
    const ownTilt = table[at + OWN_WEIGHT] * (table[at + Y] - root.value) * before;
    const fromSide =
      from.multiplier - ownTilt - this.tiltAbout(from, table, (table[at + LEFT] | 0) * NODE_SIZE);
    const toSide = to.multiplier + this.tiltAbout(to, table, (table[at + RIGHT] | 0) * NODE_SIZE);
    root.multiplier = (fromSide * after + toSide * before) / (to.x - from.x);
  }

  bound(table: Float64Array, tree: number, from: Place, to: Place): void {
    const { slope } = this;
    const at = tree * NODE_SIZE;
    const first = table[at + FIRST_X];
    const last = table[at + LAST_X];
    const anchor = table[at + ANCHOR];
    const offset = table[at + OFFSET];

    // A residual is that about the tile's own line, plus the gap between the lines, which is widest at an end.
    const turn = table[at + OWN_SLOPE] - slope;
    const meanGap = table[at + MEAN] - from.value - slope * (anchor - from.x + offset);
    const firstGap = meanGap - turn * (anchor - first + offset);
    const lastGap = meanGap + turn * (last - anchor - offset);
    const gap = turn > 0 ? lastGap : firstGap;
    this.largestResidual = table[at + LARGEST_RESIDUAL] + Math.max(gap, turn > 0 ? -firstGap : -lastGap);
    // The highest residual gives a second bound on the sag, which is the better where the tile is below the line.
    const highest = table[at + LARGEST_RESIDUAL] + gap;
    const byGap = table[at + SAG] + (gap > 0 ? gap * table[at + UNIT_SAG] : 0);
    const byHighest = highest > 0 ? highest * table[at + UNIT_SAG] : 0;
    const sag = byGap < byHighest ? byGap : byHighest;

    const fromSide = from.multiplier - this.tiltAbout(from, table, at);
    const toSide = to.multiplier + this.tiltAbout(to, table, at);
    const perLength = 1 / (to.x - from.x);
    this.firstBound = (from.multiplier * (to.x - first) + toSide * (first - from.x)) * perLength - sag;
    this.lastBound = (fromSide * (to.x - last) + to.multiplier * (last - from.x)) * perLength - sag;
  }

  /** Σ wr (x − origin) = R (x̄ − origin) + Z over a tile. */
  private tiltAbout(origin: Place, table: Float64Array, at: number): number {
    const toMean = table[at + ANCHOR] - origin.x + table[at + OFFSET];
    const sum = table[at + WEIGHT] * (table[at + MEAN] - origin.value - this.slope * toMean);
    return sum * toMean + (table[at + XY] - this.slope * table[at + XX]);
  }
}
