import type { StoredFigure } from "@cone-regression/notebook/outputs.ts";
import { type ReactNode, useMemo } from "react";
import Plot from "./Plot.tsx";

/** A figure in a page of the manual: a block fenced as `component:StoredPlot` that names a file in static/. */
export default function StoredPlot({ json }: { json: string }): ReactNode {
  const figure = useMemo(() => JSON.parse(json) as StoredFigure, [json]);
  return <Plot figure={figure} />;
}
