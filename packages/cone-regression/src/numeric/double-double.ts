// T. J. Dekker, "A floating-point technique for extending the available precision", Numerische Mathematik
// 18 (1971) 224–242.

const SPLITTER = 2 ** 27 + 1;

/** What rounding took from a + b. */
function sumError(a: number, b: number, sum: number): number {
  const part = sum - a;
  return a - (sum - part) + (b - part);
}

/** What rounding took from a × b. Both must be below 1e290. */
function productError(a: number, b: number, product: number): number {
  const aHigh = SPLITTER * a - (SPLITTER * a - a);
  const bHigh = SPLITTER * b - (SPLITTER * b - b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

/** Numbers of about 32 digits, each the sum of two doubles. `high` is the number rounded, and has its sign. */
export class WideVector {
  readonly high: Float64Array;
  readonly low: Float64Array;

  constructor(length: number) {
    this.high = new Float64Array(length);
    this.low = new Float64Array(length);
  }

  clear(index: number): void {
    this.high[index] = 0;
    this.low[index] = 0;
  }

  add(index: number, high: number, low: number): void {
    const highSum = this.high[index] + high;
    const lowSum = this.low[index] + low;
    const carry = sumError(this.high[index], high, highSum) + lowSum;
    const sum = highSum + carry;
    const rest = carry - (sum - highSum) + sumError(this.low[index], low, lowSum);
    this.high[index] = sum + rest;
    this.low[index] = rest - (sum + rest - sum);
  }

  addProduct(index: number, a: number, b: number): void {
    const product = a * b;
    this.add(index, product, productError(a, b, product));
  }

  /** One entry over another, rounded once. */
  ratio(top: number, bottom: number): number {
    const { high, low } = this;
    const guess = high[top] / high[bottom];
    const product = guess * high[bottom];
    const rest = high[top] - product - productError(guess, high[bottom], product) + low[top];
    return guess + (rest - guess * low[bottom]) / high[bottom];
  }
}
