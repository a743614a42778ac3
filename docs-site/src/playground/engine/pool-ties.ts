/** A cone has one coordinate for each distinct x, so ties are pooled into their weighted mean. */
export function poolTies(
  x: number[] | Float64Array,
  y: number[] | Float64Array,
  weights?: number[] | Float64Array,
): Record<"levels" | "means" | "totals", Float64Array> & { placeOfRow: Int32Array } {
  const levels = Float64Array.from(new Set(x)).sort();
  const places = new Map(Array.from(levels, (level, k) => [level, k]));
  const placeOfRow = Int32Array.from(x, (at) => places.get(at) ?? 0);
  const totals = new Float64Array(levels.length);
  const means = new Float64Array(levels.length);
  placeOfRow.forEach((k, i) => {
    const weight = weights?.[i] ?? 1;
    totals[k] += weight;
    means[k] += (weight / totals[k]) * (y[i] - means[k]);
  });
  return { levels, means, totals, placeOfRow };
}
