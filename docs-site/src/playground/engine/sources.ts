import * as data from "@cone-regression/data";
import type { SampleName } from "../choices.ts";
import type { ColumnChoice, Roles, Source } from "../protocol.ts";

/** The numbers to be fitted, and what is known of where they came from. */
export interface Problem {
  x: Float64Array;
  y: Float64Array;
  weights?: Float64Array;
  names: Roles;
  xIsDate: boolean;
  yIsDate: boolean;
  /** The row of the file that each point came from. */
  rows?: readonly number[];
  /** The noise-free signal, for made-up data. */
  truth?: Float64Array;
  warnings: readonly string[];
  credit?: string;
}

export interface Loaded {
  columns: ColumnChoice["columns"];
  problem(roles: Roles): Problem;
}

const positions = (length: number): Float64Array => new Float64Array(length).map((_, i) => i + 1);
const namesFor = (roles: Roles): Roles => ({ ...roles, x: roles.x || "Position" });

function fromArrays(
  columns: Record<string, Float64Array>,
  extras: Pick<Problem, "credit" | "truth">,
): Loaded {
  const [first, second] = Object.keys(columns);
  return {
    columns: Object.keys(columns).map((name) => ({ name, kind: "number" })),
    problem: (roles) => ({
      x: roles.x ? columns[roles.x] : positions(columns[roles.y].length),
      y: columns[roles.y],
      weights: roles.weights ? columns[roles.weights] : undefined,
      names: namesFor(roles),
      xIsDate: false,
      yIsDate: false,
      warnings: [],
      credit: extras.credit,
      truth: roles.x === first && roles.y === second ? extras.truth : undefined,
    }),
  };
}

function fromTable(table: data.Table): Loaded {
  return {
    columns: table.columns.map((name) => ({ name, kind: table.kind(name) })),
    problem(roles) {
      const chosen = table.select(...[roles.x, roles.y, roles.weights].filter((name) => name !== ""));
      return {
        x: roles.x ? chosen.numbers(roles.x) : positions(chosen.rows.length),
        y: chosen.numbers(roles.y),
        weights: roles.weights ? chosen.numbers(roles.weights) : undefined,
        names: namesFor(roles),
        xIsDate: roles.x !== "" && table.kind(roles.x) === "date",
        yIsDate: table.kind(roles.y) === "date",
        rows: chosen.rows,
        warnings: chosen.warnings,
      };
    },
  };
}

const fromSignal = ({ x, y, truth }: data.Signal): Loaded => fromArrays({ x, y }, { truth });

const samples: Record<SampleName, () => Loaded> = {
  engel() {
    const { income, foodExpenditure, credit } = data.engel();
    return fromArrays({ "Income (francs)": income, "Food (francs)": foodExpenditure }, { credit });
  },
  countries() {
    const { income, lifeExpectancy, population, credit } = data.countries();
    const columns = {
      "Income ($ a person)": income,
      "Life expectancy (years)": lifeExpectancy,
      Population: population,
    };
    return fromArrays(columns, { credit });
  },
  ryegrass() {
    const { dose, rootLength, credit } = data.ryegrass();
    return fromArrays({ "Dose (mM)": dose, "Root length (cm)": rootLength }, { credit });
  },
  onions() {
    const { time, dryWeight, credit } = data.onions();
    return fromArrays({ "Growing time": time, "Dry weight": dryWeight }, { credit });
  },
  carbonDioxide() {
    const { year, concentration, credit } = data.carbonDioxide();
    return fromArrays({ Year: year, "CO₂ (ppm)": concentration }, { credit });
  },
  million: () => fromSignal(data.signal("S3", { n: 1_000_000 })),
};

export async function load(source: Source, onProgress: (share: number) => void): Promise<Loaded> {
  if (source.kind === "sample") return samples[source.name]();
  if (source.kind === "formula")
    return fromSignal((await import("./formula.ts")).sampleFormula(source.formula));
  data.checkTableSize(source.content.size);
  const bytes = await source.content.arrayBuffer().catch((cause: unknown) => {
    throw new Error("The file cannot be opened. It may be a folder, or have changed: choose it again.", {
      cause,
    });
  });
  return fromTable(data.readTable(bytes, { ...source.options, onProgress }));
}

/** The wanted columns where the table has them, and otherwise its first that make sense. */
export function chooseRoles(columns: Loaded["columns"], wanted: Partial<Roles>): Roles {
  const valid = (name: string | undefined): string | undefined =>
    name === "" || columns.some((column) => column.name === name) ? name : undefined;
  let usable = columns.filter(({ kind }) => kind !== "text");
  // pandas and R save an unnamed index first.
  const startsWithIndex = usable[0]?.name === "Column 1" && !usable[1]?.name.startsWith("Column ");
  if (usable.length > 2 && startsWithIndex) usable = usable.slice(1);
  const across = usable.find(({ kind }) => kind === "date") ?? usable[0];
  const firstX = usable.length > 1 ? across.name : "";
  const firstY = usable.find(({ name }) => name !== firstX) ?? columns[columns.length - 1];
  return {
    x: valid(wanted.x) ?? firstX,
    y: valid(wanted.y) || firstY.name,
    weights: valid(wanted.weights) ?? "",
  };
}
