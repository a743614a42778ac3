import type { Sample } from "../../sample.js";

/**
 * All that least squares needs to know of a set of points. The sums are taken about the centroid, so that
 * adding sets never subtracts large numbers, however unequal the weights or the gaps.
 */
export class Moments {
  weight = 0;
  /** The centroid's x is anchor + offset. The anchor is a point's own x, so distances keep all their digits. */
  anchor = 0;
  offset = 0;
  mean = 0;
  xx = 0;
  xy = 0;
  yy = 0;

  clear(): void {
    this.weight = this.anchor = this.offset = this.mean = this.xx = this.xy = this.yy = 0;
  }

  add(weight: number, anchor: number, offset: number, mean: number): void {
    const total = this.weight + weight;
    const dx = anchor - this.anchor + (offset - this.offset);
    const dy = mean - this.mean;
    // The centroid moves from the heavier side, by the lighter side's share.
    let share: number;
    let reduced: number;
    if (weight > this.weight) {
      share = -this.weight / total;
      reduced = -share * weight;
      this.anchor = anchor;
      this.offset = offset;
      this.mean = mean;
    } else {
      share = weight / total;
      reduced = share * this.weight;
    }
    this.weight = total;
    this.offset += share * dx;
    this.mean += share * dy;
    this.xx += reduced * dx * dx;
    this.xy += reduced * dx * dy;
    this.yy += reduced * dy * dy;
  }

  addStored(table: Float64Array, at: number): void {
    this.add(table[at], table[at + 1], table[at + 2], table[at + 3]);
    this.xx += table[at + 4];
    this.xy += table[at + 5];
    this.yy += table[at + 6];
  }

  store(table: Float64Array, at: number): void {
    table[at] = this.weight;
    table[at + 1] = this.anchor;
    table[at + 2] = this.offset;
    table[at + 3] = this.mean;
    table[at + 4] = this.xx;
    table[at + 5] = this.xy;
    table[at + 6] = this.yy;
  }

  /** Adds a short run of points, `from` to `to − 1`, with y measured from the middle of its range. */
  addPoints(sample: Sample, from: number, to: number): void {
    if (from >= to) return;
    const { x, y, weights } = sample;
    const firstX = x[from];
    const firstY = y[from];
    let weight = weights ? weights[from] : to - from;
    let sumX = 0;
    let sumY = 0;
    let sumXX = 0;
    let sumXY = 0;
    let sumYY = 0;
    if (weights === undefined) {
      for (let i = from + 1; i < to; i++) {
        const dx = x[i] - firstX;
        const dy = y[i] - firstY;
        sumX += dx;
        sumY += dy;
        sumXX += dx * dx;
        sumXY += dx * dy;
        sumYY += dy * dy;
      }
    } else {
      for (let i = from + 1; i < to; i++) {
        const dx = x[i] - firstX;
        const dy = y[i] - firstY;
        const weightedX = weights[i] * dx;
        const weightedY = weights[i] * dy;
        weight += weights[i];
        sumX += weightedX;
        sumY += weightedY;
        sumXX += weightedX * dx;
        sumXY += weightedX * dy;
        sumYY += weightedY * dy;
      }
      // Sums about the first point lose as many digits as it is lighter than the whole run.
      if (weight > 128 * weights[from]) return this.addOneByOne(sample, weights, from, to);
    }

    const offset = sumX / weight;
    const rise = sumY / weight;
    this.add(weight, firstX, offset, firstY - centreOf(sample) + rise);
    this.xx += sumXX - offset * sumX;
    this.xy += sumXY - offset * sumY;
    this.yy += sumYY - rise * sumY;
  }

  private addOneByOne(sample: Sample, weights: Float64Array, from: number, to: number): void {
    const centre = centreOf(sample);
    for (let i = from; i < to; i++) this.add(weights[i], sample.x[i], 0, sample.y[i] - centre);
  }
}

/** The knot method measures y from here, so that an offset costs no digits. */
export const centreOf = (sample: Sample): number => (sample.leastY + sample.mostY) / 2;
