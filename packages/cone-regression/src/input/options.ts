import { ConeRegressionError, describe } from "./error.js";
import { checkNumber, isArrayLike } from "./vectors.js";

const listed = (choices: readonly string[]): string => choices.map((choice) => `"${choice}"`).join(", ");

export function readChoice<Choice extends string>(
  name: string,
  value: unknown,
  choices: readonly Choice[],
): Choice {
  if (choices.includes(value as Choice)) return value as Choice;
  throw new ConeRegressionError(
    "unknown-choice",
    `${name} is ${describe(value)}, but must be one of ${listed(choices)}.`,
  );
}

/** Refuses a misspelt option, which would otherwise be ignored in silence. */
export function checkOptionNames(caller: string, options: unknown, known: readonly string[]): void {
  if (typeof options !== "object" || options === null || isArrayLike(options)) {
    throw new ConeRegressionError(
      "invalid-value",
      `The options of ${caller} are ${describe(options)}, but must be an object with any of ${listed(known)}.`,
    );
  }
  for (const name in options) {
    if (!known.includes(name)) {
      throw new ConeRegressionError(
        "unknown-option",
        `${caller} has no option ${describe(name)}. Its options are ${listed(known)}.`,
      );
    }
  }
}

export function readInteger(name: string, value: unknown, least: number, most: number = Infinity): number {
  checkNumber(name, value);
  if (Number.isInteger(value) && value >= least && value <= most) return value;
  const range = most === Infinity ? `of at least ${least}` : `from ${least} to ${most}`;
  throw new ConeRegressionError("invalid-value", `${name} is ${value}, but must be a whole number ${range}.`);
}

/** A number strictly between 0 and `below`. */
export function readPositive(name: string, value: unknown, below: number = Infinity): number {
  checkNumber(name, value);
  if (value > 0 && value < below) return value;
  const range = below === Infinity ? "above 0" : `above 0 and below ${below}`;
  throw new ConeRegressionError("invalid-value", `${name} is ${value}, but must be ${range}.`);
}

export function checkCallback(name: string, value: unknown): void {
  if (value === undefined || typeof value === "function") return;
  throw new ConeRegressionError("invalid-value", `${name} is ${describe(value)}, but must be a function.`);
}
