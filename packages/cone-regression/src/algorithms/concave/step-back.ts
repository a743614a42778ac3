// The step back of Lawson and Hanson, "Solving Least Squares Problems" (1974), chapter 23. An iterate that has the
// shape moves towards the least-squares fit on its knots, the target, as far as the first constraint that it meets.

/** α = c ÷ (c − c*): the share of the way at which a slack or a bend c, whose target c* is negative, reaches 0. */
export function stepToZero(present: number, target: number): number {
  return present > 0 ? present / (present - target) || 0 : 0;
}
