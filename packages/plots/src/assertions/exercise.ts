import { firstDifference, type Numbers } from "./check.js";

type Answer = Numbers | string | boolean;

const shown = (value: unknown): string =>
  JSON.stringify(value, (_, part: unknown) => {
    if (ArrayBuffer.isView(part)) return Array.from(part as Float64Array);
    if (typeof part !== "number") return typeof part === "bigint" ? String(part) : part;
    return Number.isFinite(part) ? Number(part.toPrecision(6)) : String(part);
  })?.replaceAll(",", ", ") ?? String(value);

function agrees(answer: unknown, expected: Answer, tolerance: number): boolean {
  if (typeof expected === "string" || typeof expected === "boolean") return answer === expected;
  try {
    return !firstDifference(answer as Numbers, expected, tolerance, "");
  } catch {
    return false;
  }
}

const verdicts = { right: "✓ Right.", none: "No answer yet." };

function verdictOnValue(answer: unknown, expected: Answer, tolerance: number): string {
  if (answer === undefined) return verdicts.none;
  return agrees(answer, expected, tolerance)
    ? verdicts.right
    : `✗ Not yet: the answer is not ${shown(answer)}.`;
}

type AnyFunction = (...input: unknown[]) => Answer;

function verdictOnFunction(
  answer: unknown,
  expected: AnyFunction,
  inputs: unknown[][],
  tolerance: number,
): string {
  if (typeof answer !== "function")
    return answer === undefined ? verdicts.none : "✗ Not yet: give a function.";
  for (const [index, input] of inputs.entries()) {
    const given = `given ${input.map(shown).join(", ")}, your function`;
    let result: unknown;
    try {
      // Copies, so that an answer which works in place cannot change the question.
      result = answer(...structuredClone(input));
    } catch (error) {
      return `✗ Not yet: ${given} throws ${String(error)}`;
    }
    if (result === undefined && index === 0) return verdicts.none;
    const right = expected(...structuredClone(input));
    if (!agrees(result, right, tolerance))
      return `✗ Not yet: ${given} returns ${shown(result)}, not ${shown(right)}.`;
  }
  return verdicts.right;
}

/**
 * Makes the check for an exercise whose answer is a function, which is compared with `expected` on each list of
 * arguments in `inputs`. The check prints whether an answer is right, and never throws.
 */
export function exercise<Input extends unknown[]>(question: {
  expected: (...input: Input) => Answer;
  inputs: Input[];
  /** Absolute, for each number. By default 1e-6. */
  tolerance?: number;
}): (answer: ((...input: Input) => unknown) | undefined) => void;
/** Makes the check for an exercise whose answer is a value. It prints whether an answer is right, and never throws. */
export function exercise(question: { expected: Answer; tolerance?: number }): (answer: unknown) => void;
export function exercise(question: {
  expected: Answer | AnyFunction;
  inputs?: unknown[][];
  tolerance?: number;
}): (answer: unknown) => void {
  const { expected, inputs = [], tolerance = 1e-6 } = question;
  if (typeof expected !== "function")
    return (answer) => console.log(verdictOnValue(answer, expected, tolerance));
  if (inputs.length === 0) throw new Error("An exercise on a function needs some inputs to try it on.");
  return (answer) => console.log(verdictOnFunction(answer, expected, inputs, tolerance));
}
