import type { Sample } from "../../sample.js";
import { LAYOUT } from "./layout.js";
import { Moments } from "./moments.js";

const { LEVEL_BITS, MOMENTS_SIZE } = LAYOUT;
const BLOCK = 1 << LEVEL_BITS;

/** With fewer blocks than this, a level would save less than it costs. */
const FEWEST_BLOCKS = 8;

/** The moments of fixed blocks of 32, 1,024, 32,768… points: the scales of the multi-scale method. */
export class Pyramid {
  /** `levels[k − 1]` holds the blocks of 32ᵏ points. Level 0 is the points themselves. */
  readonly levels: Float64Array[] = [];

  constructor(readonly sample: Sample) {
    for (let count = sample.x.length >> LEVEL_BITS; count >= FEWEST_BLOCKS; count >>= LEVEL_BITS) {
      const table = new Float64Array(count * MOMENTS_SIZE);
      const size = 1 << (LEVEL_BITS * (this.levels.length + 1));
      const moments = new Moments();
      for (let block = 0; block < count; block++) {
        moments.clear();
        this.addRange(moments, block * size, (block + 1) * size);
        moments.store(table, block * MOMENTS_SIZE);
      }
      this.levels.push(table);
    }
  }

  /** The level of the largest block that has an edge just before the point `border`, and fits in `room` points. */
  levelAt(border: number, room: number): number {
    let level = 0;
    while (level < this.levels.length) {
      const size = BLOCK << (LEVEL_BITS * level);
      if ((border & (size - 1)) !== 0 || size > room) break;
      level++;
    }
    return level;
  }

  /**
   * How many points to take singly from `border` on: up to the next block, or all if no block follows.
   * A negative `border` counts leftwards.
   */
  runLength(border: number, room: number): number {
    const toBlock = BLOCK - (border & (BLOCK - 1));
    return toBlock + BLOCK > room ? room : toBlock;
  }

  /** Adds the points `from` to `to − 1`, in O(log n). */
  addRange(moments: Moments, from: number, to: number): void {
    while (from < to) {
      const level = this.levelAt(from, to - from);
      if (level === 0) {
        const end = from + this.runLength(from, to - from);
        moments.addPoints(this.sample, from, end);
        from = end;
      } else {
        moments.addStored(this.levels[level - 1], (from >> (LEVEL_BITS * level)) * MOMENTS_SIZE);
        from += 1 << (LEVEL_BITS * level);
      }
    }
  }
}
