// Least squares on given knots is a tridiagonal system. To the value at a knot, all the data on one side amount to
// one observation: its summary, a weight p and a sum z = p × mean. Elimination passes that across a segment:
//
//   p′ = T¹¹ − T⁰¹ T⁰¹ ÷ (p + T⁰⁰),   z′ = Y¹ − T⁰¹ (z + Y⁰) ÷ (p + T⁰⁰).
//
// The segment sums T and Y are written out here in the moments, so that the terms which would cancel never appear.
// x is in units of the segment's length: x̄ lies `behind` from the knot that passes, and `ahead` from the other.

/** p′, without the receiving knot's own point. */
export function passedWeight(p: number, weight: number, behind: number, ahead: number, xx: number): number {
  return (p * (weight * behind * behind + xx) + weight * xx) * (1 / (p + weight * ahead * ahead + xx));
}

/** z′, likewise. */
export function passedSum(
  p: number,
  z: number,
  weight: number,
  behind: number,
  ahead: number,
  mean: number,
  xx: number,
  xy: number,
): number {
  const fromSegment = p * (weight * behind * mean + xy) + weight * (xx * mean + ahead * xy);
  return (fromSegment - (weight * ahead * behind - xx) * z) * (1 / (p + weight * ahead * ahead + xx));
}
