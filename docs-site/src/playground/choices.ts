// What the menus offer. Only types come from the packages, so the page itself loads neither solver nor data.
import type { Shape } from "cone-regression";

export const SHAPES: Record<Shape | "none", string> = {
  increasing: "Increasing",
  decreasing: "Decreasing",
  concave: "Concave",
  convex: "Convex",
  "increasing-concave": "Increasing and concave",
  "increasing-convex": "Increasing and convex",
  "decreasing-concave": "Decreasing and concave",
  "decreasing-convex": "Decreasing and convex",
  none: "Only my constraints",
};

export const SAMPLES = {
  engel: { label: "Income and food (235 rows)", shape: "increasing-concave" },
  countries: { label: "Life expectancy (187 rows)", shape: "increasing-concave" },
  ryegrass: { label: "Dose and root length (24 rows)", shape: "decreasing" },
  onions: { label: "Growth of onions (15 rows)", shape: "increasing" },
  carbonDioxide: { label: "Carbon dioxide (2,225 rows)", shape: "increasing-convex" },
  million: { label: "The survey's signal S3 (a million rows)", shape: "concave" },
} as const satisfies Record<string, { label: string; shape: Shape }>;

export type SampleName = keyof typeof SAMPLES;

/** Typed constraints make a general cone, whose methods are for small problems. */
export const MOST_UNKNOWNS = 500;

export const FILE_NAMES = { results: "fit-results.csv", knots: "fit-knots.csv" } as const;
