// The values that an example's comments state, as in `console.log(x); // 4.25`. The manual's page on testing has the rules.

/** A printed value, once lists and objects are laid out flat. A property is its name, and then its value. */
export type Printed = number | boolean | null | undefined | string | { name: string };

/** `anyRun` stands for any number of values. */
type Stated = ((printed: Printed) => boolean) | typeof anyRun;

const anyRun = "…";
const roundOff = 1e-9;
const constants = { true: true, false: false, null: null, undefined, NaN, Infinity, "-Infinity": -Infinity };

const token = new RegExp(
  [
    /(?<text>"[^"]*")/,
    /(?<constant>(?:true|false|null|undefined|NaN|-?Infinity)\b)/,
    /(?<number>-?\d+(?:\.\d+)?(?:e[-+]?\d+)?)(?:\/(?<divisor>\d+)|(?<cut>…))?(?![\w.])/,
    /(?<about>about\b)/,
    /(?<run>…)/,
    /(?<open>[([{])|(?<close>[)\]}])/,
    /[\s,;]|(?:and|then)\b/,
    /(?<remark>: .*)/,
    /(?<name>[A-Za-z]\w*):/,
  ]
    .map(({ source }) => source)
    .join("|"),
  "gy",
);

/** "−" as "-", and "⅓" as "1/3", outside quotes. */
const inAscii = (comment: string): string =>
  comment.replace(/"[^"]*"|[−¼-¾⅐-⅞]/g, (found) =>
    found.startsWith('"') ? found : found.normalize("NFKC").replace("⁄", "/").replace("−", "-"),
  );

/** What 1 in a number's last digit is worth. */
function lastPlace(digits: string): number {
  const [mantissa, exponent = "0"] = digits.split("e");
  return 10 ** (Number(exponent) - (mantissa.split(".")[1] ?? "").length);
}

function statedNumber({ number, divisor = "1", cut }: Record<string, string>, isRounded: boolean): Stated {
  const value = Number(number) / Number(divisor);
  // A number that is itself tiny must not pass for any other tiny one.
  const slack = roundOff * (Math.abs(value) || 1);
  const sign = number.startsWith("-") ? -1 : 1;
  return (printed) => {
    if (typeof printed !== "number") return false;
    const excess = sign * (printed - value);
    if (cut) return excess >= -slack && excess < lastPlace(number) - slack;
    return Math.abs(excess) <= slack + (isRounded && divisor === "1" ? lastPlace(number) / 2 : 0);
  };
}

function statedText(quoted: string): Stated {
  const parts = quoted.slice(1, -1).split("…");
  const escaped = parts.map((part) => part.replace(/[^\w\s]/g, "\\$&"));
  const pattern = new RegExp(`^${escaped.join("[^]*")}$`);
  return (printed) => typeof printed === "string" && pattern.test(printed);
}

/** The values that a comment lists, or undefined if it is anything else. */
function readValues(comment: string): Stated[] | undefined {
  const ascii = inAscii(comment);
  const values: Stated[] = [];
  let [read, depth, isRounded] = [0, 0, false];
  for (const { 0: whole, groups: found } of ascii.matchAll(token)) {
    if (found.name ? depth === 0 : found.remark && depth > 0) return undefined;
    read += whole.length;
    depth += found.open ? 1 : found.close ? -1 : 0;
    isRounded ||= Boolean(found.about);
    if (found.text) values.push(statedText(found.text));
    if (found.constant) values.push((printed) => Object.is(printed, constants[found.constant]));
    if (found.number) values.push(statedNumber(found, isRounded));
    if (found.name) values.push((printed) => Object(printed).name === found.name);
    if (found.run) values.push(anyRun);
  }
  const saysNothing = values.length > 0 && values.every((value) => value === anyRun);
  return read === ascii.length && !saysNothing ? values : undefined;
}

function agree(stated: Stated[], printed: Printed[]): boolean {
  const run = stated.indexOf(anyRun);
  const head = run < 0 ? stated : stated.slice(0, run);
  if (run < 0 ? printed.length !== head.length : printed.length < head.length) return false;
  if (!head.every((matches, index) => matches !== anyRun && matches(printed[index]))) return false;
  if (run < 0) return true;
  for (let from = run; from <= printed.length; from++)
    if (agree(stated.slice(run + 1), printed.slice(from))) return true;
  return false;
}

function describe(printed: Printed[]): string {
  const words = printed.slice(0, 40).map((value) => {
    if (typeof value === "string") return `${JSON.stringify(value)},`;
    return value && typeof value === "object" ? `${value.name}:` : `${value},`;
  });
  return printed.length > words.length ? `${words.join(" ")} …` : words.join(" ").slice(0, -1) || "nothing";
}

/** What is wrong with the comment beside a call that printed these values, if anything is. */
export function disagreement(comment: string, printed: Printed[]): string | undefined {
  const stated = readValues(comment);
  if (stated && agree(stated, printed)) return undefined;
  const advice = stated
    ? ""
    : " A comment there lists the values; put prose after a colon, or on the line above.";
  return `the comment says «${comment}», but the call prints ${describe(printed)}.${advice}`;
}

/** Whether a reader would take the comment for a result. */
export const looksLikeValue = (comment: string): boolean =>
  /^(=>|->|[→=≈]|(prints|gives|returns|output|about)\b:?)?[\s([{]*(-?(\d|Infinity)|"|(true|false|NaN)\b)/i.test(
    inAscii(comment),
  );
