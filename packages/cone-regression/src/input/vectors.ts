import { ConeRegressionError, refuse } from "./error.js";

/** Refuses anything but a finite number. `name` is how the message refers to it, such as `y[3]`. */
export function checkNumber(name: string, value: unknown): asserts value is number {
  if (Number.isFinite(value)) return;
  refuse(name, value, "a finite number", typeof value === "number" ? "not-finite" : "not-a-number");
}

/** A finite bound, or the infinity `none` that stands for having none. */
export function readBound(name: string, value: unknown, none: number): number {
  if (value !== none) checkNumber(name, value);
  return value;
}

export function isArrayLike(value: unknown): value is ArrayLike<unknown> {
  if (typeof value !== "object" || value === null || !("length" in value)) return false;
  return Number.isSafeInteger(value.length) && (value.length as number) >= 0;
}

export function checkArrayLike(name: string, value: unknown): asserts value is ArrayLike<unknown> {
  if (!isArrayLike(value)) refuse(name, value, "an array", "not-a-vector");
}

/** A checked copy of the caller's vector. */
export function readVector(name: string, values: unknown): Float64Array {
  checkArrayLike(name, values);
  const vector = new Float64Array(values.length);
  for (let i = 0; i < vector.length; i++) {
    const value = values[i];
    if (!Number.isFinite(value)) checkNumber(`${name}[${i}]`, value);
    vector[i] = value as number;
  }
  return vector;
}

export function checkNotEmpty(name: string, values: ArrayLike<unknown>): void {
  if (values.length === 0) throw new ConeRegressionError("no-data", `${name} is empty: there is no data.`);
}

/** `source` completes "but … has 5", as in `x` or `each point of the cone`. */
export function checkLength(name: string, values: ArrayLike<unknown>, length: number, source: string): void {
  if (values.length !== length) {
    throw new ConeRegressionError(
      "length-mismatch",
      `${name} has ${values.length} values, but ${source} has ${length}.`,
    );
  }
}

/** A checked copy of the weights that go with `source`, or ones where there are none. */
export function readWeights(
  values: unknown,
  length: number,
  source: string,
  zeros: "allow-zeros" | "refuse-zeros",
): Float64Array {
  if (values === undefined) return new Float64Array(length).fill(1);
  const weights = readVector("weights", values);
  checkLength("weights", weights, length, source);
  const refused = weights.findIndex((weight) => weight < 0 || (weight === 0 && zeros === "refuse-zeros"));
  if (refused >= 0) {
    const reason = weights[refused] < 0 ? "must not be negative" : "must be positive for a unique projection";
    throw new ConeRegressionError(
      "invalid-weight",
      `weights[${refused}] is ${weights[refused]}, but ${reason}.`,
    );
  }
  if (length > 0 && weights.every((weight) => weight === 0)) {
    throw new ConeRegressionError("no-data", "All weights are 0: there is no data.");
  }
  return weights;
}

/** Refuses a result that has overflowed. `name` is followed in the message by the index. */
export function checkRepresentable(name: string, values: Float64Array): Float64Array {
  const overflowed = values.findIndex((value) => !Number.isFinite(value));
  if (overflowed < 0) return values;
  throw new ConeRegressionError(
    "out-of-range",
    `${name} ${overflowed} is too large for a double. Choose other units.`,
  );
}
