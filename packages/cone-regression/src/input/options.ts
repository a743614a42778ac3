import { ConeRegressionError, describe, refuse } from "./error.js";
import { checkNumber, isArrayLike } from "./vectors.js";

const listed = (choices: readonly string[]): string => choices.map((choice) => `"${choice}"`).join(", ");

export function readChoice<Choice extends string>(
  name: string,
  value: unknown,
  choices: readonly Choice[],
): Choice {
  if (choices.includes(value as Choice)) return value as Choice;
  refuse(name, value, `one of ${listed(choices)}`, "unknown-choice");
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
  refuse(name, value, `a whole number ${range}`);
}

/** A number strictly between 0 and `below`. */
export function readPositive(name: string, value: unknown, below: number = Infinity): number {
  checkNumber(name, value);
  if (value > 0 && value < below) return value;
  const range = below === Infinity ? "above 0" : `above 0 and below ${below}`;
  refuse(name, value, range);
}

export function checkFunction(name: string, value: unknown): void {
  if (typeof value !== "function") refuse(name, value, "a function");
}
