/**
 * Text that stays text, in HTML and in plotly's labels. Plotly reads tags, `$…$` as TeX and `%{…}` as a
 * template, and decodes numeric entities only after all three.
 */
export function escapeText(text: string): string {
  return text.replace(/[&<>$]|%(?=\{)/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** The classes that keep MathJax out. Escaping cannot, since it reads the page after entities are decoded. */
export const NO_MATHS = "mathjax_ignore tex2jax_ignore";

/** A symbol with a subscript: `indexed("a", 12)` is "a₁₂". */
export function indexed(symbol: string, index: number): string {
  return symbol + String(index).replace(/\d/g, (digit) => "₀₁₂₃₄₅₆₇₈₉"[Number(digit)]);
}

/** A number or a vector for people to read, to `digits` significant digits. Whole numbers stay whole. */
export function format(value: number | ArrayLike<number>, digits: number = 4): string {
  if (typeof value !== "number") {
    // Untyped code may put text in a list, and a string is a list of strings without end.
    if (typeof value !== "object" || value === null) return String(value);
    const entries = Array.from(value);
    const largest = entries.reduce((most, entry) => Math.max(most, Math.abs(entry)), 0);
    // Beside the other entries, round-off reads better as the 0 that it stands for.
    const cleaned = entries.map((entry) => (Math.abs(entry) < 1e-13 * largest ? 0 : entry));
    return `(${cleaned.map((entry) => format(entry, digits)).join(", ")})`;
  }
  const size = Math.abs(value);
  if (!Number.isFinite(value) || (Number.isInteger(value) && size < 1e9)) return String(value);
  if (size < 1e-3 || size >= 1e9) return value.toExponential(Math.min(digits, 2) - 1);
  return String(size >= 10 ** digits ? Math.round(value) : Number(value.toPrecision(digits)));
}
