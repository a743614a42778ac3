// The continued fraction is equation 8.17.22 of the NIST Digital Library of Mathematical Functions,
// evaluated by Lentz's method.

/** ln Γ(x) minus Stirling's formula. Working with this avoids subtracting huge logarithms. */
function stirlingError(x: number): number {
  if (x < 16) return stirlingError(x + 1) + (x + 0.5) * Math.log1p(1 / x) - 1;
  const t = 1 / (x * x);
  return (1 / 12 - t * (1 / 360 - t * (1 / 1260 - t * (1 / 1680 - t / 1188)))) / x;
}

/** xᵃ (1 − x)ᵇ / B(a, b). */
function leadingFactor(a: number, b: number, x: number, rest: number): number {
  const logPower = (shape: number, share: number, excess: number): number =>
    shape * (excess > -shape / 2 ? Math.log1p(excess / shape) : Math.log((share * (a + b)) / shape));
  const excess = x * b - rest * a;
  const powers = logPower(a, x, excess) + logPower(b, rest, -excess);
  const correction = stirlingError(a + b) - stirlingError(a) - stirlingError(b);
  return Math.sqrt((a * b) / (2 * Math.PI * (a + b))) * Math.exp(powers + correction);
}

function continuedFraction(a: number, b: number, x: number): number {
  let fraction = 1;
  let upper = 1;
  let lower = 0;
  for (let term = 1; term < 1e6; term++) {
    const m = term >> 1;
    const numerator = term % 2 === 0 ? m * (b - m) : -(a + m) * (a + b + m);
    const coefficient = (numerator * x) / ((a + term - 1) * (a + term));
    lower = 1 / (1 + coefficient * lower || 1e-300);
    upper = 1 + coefficient / upper || 1e-300;
    fraction *= upper * lower;
    if (term % 2 === 1 && Math.abs(upper * lower - 1) <= Number.EPSILON) break;
  }
  return fraction;
}

/** P(B ≥ x) for B ~ Beta(a, b). Pass `rest` = 1 − x where it is known more accurately than by subtraction. */
export function betaTail(a: number, b: number, x: number, rest: number = 1 - x): number {
  if (x <= 0) return 1;
  if (rest <= 0) return 0;
  const factor = leadingFactor(a, b, x, rest);
  return x < (a + 1) / (a + b + 2)
    ? 1 - factor / (a * continuedFraction(a, b, x))
    : factor / (b * continuedFraction(b, a, rest));
}

/** The t with P(|T| ≤ t) = level, for Student's T. */
export function studentCriticalValue(level: number, degreesOfFreedom: number): number {
  const isTooSmall = (t: number): boolean => {
    const total = t * t + degreesOfFreedom;
    return betaTail(0.5, degreesOfFreedom / 2, (t * t) / total, degreesOfFreedom / total) > 1 - level;
  };
  let low = 0;
  let high = 1;
  while (high < 1e150 && isTooSmall(high)) [low, high] = [high, 2 * high];
  for (let halving = 0; halving < 60; halving++) {
    const middle = (low + high) / 2;
    if (isTooSmall(middle)) low = middle;
    else high = middle;
  }
  return high;
}
