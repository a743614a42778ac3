// The moments of a set of points: its weight ν, its means x̄ and ȳ, and its sums of products about those means.
// Two sets merge by S_xy = S′_xy + S″_xy + Δx Δy ν′ν″ ÷ (ν′ + ν″), and likewise for S_xx and S_yy, which subtracts
// no large numbers however unequal the weights or the gaps (Chan, Golub and LeVeque, 1983).

import type { Sample } from "../sample.js";

/**
 * Tiles, segments and tree nodes are records in a Float64Array, each with a layout like this one. A module copies
 * the offsets into constants of its own: V8 folds those into its code, but loads an imported name at every use.
 */
export const MOMENTS = { WEIGHT: 0, ANCHOR: 1, OFFSET: 2, MEAN: 3, XX: 4, XY: 5, YY: 6, MOMENTS_SIZE: 7 };
const { WEIGHT, ANCHOR, OFFSET, MEAN, XX, XY, YY } = MOMENTS;

/** Sums about a run's first point lose as many digits as it is lighter than the run. This allows 7 bits. */
const LIGHTEST_FIRST_POINT = 2 ** -7;

/** The batch fit measures y from here, so that a constant in y costs no digits. */
export const centreOf = (sample: Sample): number => (sample.leastY + sample.mostY) / 2;

export class Moments {
  weight = 0;
  /** x̄ is anchor + offset. The anchor is a point's own x, so distances from x̄ keep all their digits. */
  anchor = 0;
  offset = 0;
  /** ȳ. */
  mean = 0;
  xx = 0;
  xy = 0;
  yy = 0;

  clear(): void {
    this.weight = this.anchor = this.offset = this.mean = this.xx = this.xy = this.yy = 0;
  }

  /** Merges in a weight that lies at one place. */
  add(weight: number, anchor: number, offset: number, mean: number): void {
    const total = this.weight + weight;
    const dx = anchor - this.anchor + (offset - this.offset);
    const dy = mean - this.mean;
    // The means move from the heavier side, by the lighter side's share.
    let share: number;
    let reducedWeight: number;
    if (weight > this.weight) {
      share = -this.weight / total;
      reducedWeight = -share * weight;
      this.anchor = anchor;
      this.offset = offset;
      this.mean = mean;
    } else {
      share = weight / total;
      reducedWeight = share * this.weight;
    }
    this.weight = total;
    this.offset += share * dx;
    this.mean += share * dy;
    this.xx += reducedWeight * dx * dx;
    this.xy += reducedWeight * dx * dy;
    this.yy += reducedWeight * dy * dy;
  }

  addStored(table: Float64Array, at: number): void {
    this.add(table[at + WEIGHT], table[at + ANCHOR], table[at + OFFSET], table[at + MEAN]);
    this.xx += table[at + XX];
    this.xy += table[at + XY];
    this.yy += table[at + YY];
  }

  store(table: Float64Array, at: number): void {
    table[at + WEIGHT] = this.weight;
    table[at + ANCHOR] = this.anchor;
    table[at + OFFSET] = this.offset;
    table[at + MEAN] = this.mean;
    table[at + XX] = this.xx;
    table[at + XY] = this.xy;
    table[at + YY] = this.yy;
  }

  /** Merges in a short run of points, `from` to `to − 1`. Plain sums about the first spare a division a point. */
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
    // Most of a large fit's time is spent here, and one loop for both cases is measurably slower.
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
        weight += weights[i];
        sumX += weights[i] * dx;
        sumY += weights[i] * dy;
        sumXX += weights[i] * dx * dx;
        sumXY += weights[i] * dx * dy;
        sumYY += weights[i] * dy * dy;
      }
      if (weights[from] < LIGHTEST_FIRST_POINT * weight) return this.addOneByOne(sample, weights, from, to);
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
