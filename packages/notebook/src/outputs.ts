// What a cell shows on the site. The build and the browser's worker both make it here, so they look the same.
import { CAPTION_TYPE, type Figure, FIGURE_TYPE } from "@cone-regression/plots";

/** A figure kept in a file of its own, with what the page needs before that arrives. */
export interface StoredFigure {
  url: string;
  height: number;
  narrowHeight: number;
  caption?: string;
}

export type Output =
  | { type: "stdout" | "stderr"; text: string }
  | { type: "html"; html: string }
  | { type: "false claim"; claim: string }
  | { type: "plot"; figure: Figure | StoredFigure };

export interface CodeCellData {
  /** Among the page's code cells, from 0. */
  index: number;
  /** It stays the same when the lesson is updated. */
  id: string;
  /** A cell with a role is one that no other depends on. An example also depends on no other. */
  role?: "answer" | "solution" | "example";
  source: string;
  isFolded?: boolean;
  /** Whether it is folded and comes straight after code, whose results it then draws or checks. */
  isSequel?: boolean;
  outputs: Output[];
  interactive?: string;
  props?: Record<string, unknown>;
  /** The `fingerprint` of the plots that the interactive figure stands for. */
  plots?: number;
}

/** Tells whether two runs drew the same, whatever the last digits that different engines give. */
export function fingerprint(outputs: Output[]): number {
  const plots = outputs.filter(({ type }) => type === "plot");
  // The offset keeps round numbers, which are common, away from where rounding changes.
  const text = JSON.stringify(plots, (_, value: unknown) =>
    typeof value === "number" ? Math.round(value * 1024 + 0.137) : value,
  );
  let hash = 0;
  for (let i = 0; i < text.length; i++) hash = (Math.imul(hash, 31) + text.charCodeAt(i)) | 0;
  return hash;
}

/** The richest form in a Jupyter display bundle that the site can show. */
export function outputsOfBundle(bundle: Record<string, unknown>): Output[] {
  if (CAPTION_TYPE in bundle) return [];
  if (FIGURE_TYPE in bundle) return [{ type: "plot", figure: bundle[FIGURE_TYPE] as Figure }];
  if ("text/html" in bundle) return [{ type: "html", html: String(bundle["text/html"]) }];
  if ("text/plain" in bundle) return [{ type: "stdout", text: `${bundle["text/plain"]}\n` }];
  throw new Error(`The site cannot show an output of type ${Object.keys(bundle).join(", ")}.`);
}

/** The outputs with one more, which continues the last if both are text from one stream. */
export function appended(outputs: Output[], next: Output): Output[] {
  const last = outputs.at(-1);
  return last && "text" in last && "text" in next && last.type === next.type
    ? [...outputs.slice(0, -1), { ...last, text: last.text + next.text }]
    : [...outputs, next];
}
