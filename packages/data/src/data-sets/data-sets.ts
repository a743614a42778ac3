import * as maunaLoa from "./generated/carbon-dioxide.js";
import * as gapminder from "./generated/countries.js";
import * as patients from "./generated/doctor-visits.js";
import * as households from "./generated/engel.js";
import * as bulbs from "./generated/onions.js";
import * as birds from "./generated/penguins.js";
import * as roots from "./generated/ryegrass.js";

// Each call returns fresh arrays, which the caller may change.

/**
 * Yearly income and food expenditure of 235 Belgian working-class households, in francs.
 *
 * @category Signals and data sets
 * @example
 * ```ts
 * import { engel } from "@cone-regression/data";
 *
 * const { income, foodExpenditure, credit } = engel();
 * console.log(income[0], foodExpenditure[0], credit);
 * ```
 */
export function engel(): { income: Float64Array; foodExpenditure: Float64Array; credit: string } {
  return {
    income: Float64Array.from(households.income),
    foodExpenditure: Float64Array.from(households.foodExpenditure),
    credit:
      "Ernst Engel (1857), as used by Koenker and Bassett (1982). Public domain; from statsmodels 0.15.0.",
  };
}

/**
 * A growth curve: the dry weight of onion bulbs and tops at 15 growing times. The source gives no units.
 *
 * @category Signals and data sets
 * @example
 * ```ts
 * import { onions } from "@cone-regression/data";
 *
 * const { time, dryWeight, credit } = onions();
 * console.log(time[0], dryWeight[0], credit);
 * ```
 */
export function onions(): { time: Float64Array; dryWeight: Float64Array; credit: string } {
  return {
    time: Float64Array.from(bulbs.time),
    dryWeight: Float64Array.from(bulbs.dryWeight),
    credit:
      "Ratkowsky (1983), as Rat43 in NIST's Statistical Reference Datasets; from lmfit 1.3.4 (BSD 3-Clause).",
  };
}

/**
 * Dose and response: the root length of ryegrass at seven doses of ferulic acid. 24 rows, so doses repeat.
 *
 * @category Signals and data sets
 * @example
 * ```ts
 * import { ryegrass } from "@cone-regression/data";
 *
 * const { dose, rootLength, credit } = ryegrass();
 * console.log(dose[0], rootLength[0], credit);
 * ```
 */
export function ryegrass(): {
  /** In millimoles per litre. */
  dose: Float64Array;
  /** In centimetres. */
  rootLength: Float64Array;
  credit: string;
} {
  return {
    dose: Float64Array.from(roots.dose),
    rootLength: Float64Array.from(roots.rootLength),
    credit: "Inderjit, Streibig and Olofsdotter (2002); from delicatessen 4.3 (MIT).",
  };
}

/**
 * An unbalanced two-factor layout: visits to a doctor by 4,149 people in their first year of the RAND Health
 * Insurance Experiment, which assigned families to insurance plans. Members of one family are not independent.
 *
 * @category Signals and data sets
 * @example
 * ```ts
 * import { doctorVisits } from "@cone-regression/data";
 *
 * const { visits, coinsurance, credit } = doctorVisits();
 * console.log(visits[0], coinsurance[0], credit);
 * ```
 */
export function doctorVisits(): {
  visits: Float64Array;
  /** The share of the bill that the patient pays: 0, 25, 50 or 95 per cent. */
  coinsurance: Float64Array;
  /** Self-rated: "excellent", "good", "fair" or "poor". */
  health: string[];
  credit: string;
} {
  return {
    visits: Float64Array.from(patients.visits),
    coinsurance: Float64Array.from(patients.coinsurance),
    health: patients.healthLevel.map((level) => ["excellent", "good", "fair", "poor"][level]),
    credit:
      "RAND Health Insurance Experiment, as used by Cameron and Trivedi (2005). Public domain; from statsmodels 0.15.0.",
  };
}

/**
 * Carbon dioxide in the air at Mauna Loa in 2,225 weeks from 1958 to 2001: a rising trend with a yearly cycle.
 *
 * @category Signals and data sets
 * @example
 * ```ts
 * import { carbonDioxide } from "@cone-regression/data";
 *
 * const { year, concentration, credit } = carbonDioxide();
 * console.log(year[0], concentration[0], credit);
 * ```
 */
export function carbonDioxide(): {
  /** With its fraction: 1990.5 is the middle of 1990. */
  year: Float64Array;
  /** In parts per million. */
  concentration: Float64Array;
  credit: string;
} {
  return {
    year: Float64Array.from(maunaLoa.year),
    concentration: Float64Array.from(maunaLoa.concentration),
    credit: "Keeling and Whorf (2004). Public domain; from statsmodels 0.15.0.",
  };
}

/**
 * The size of the 333 penguins of the Palmer Archipelago study whose sex is known.
 *
 * @category Signals and data sets
 * @example
 * ```ts
 * import { penguins } from "@cone-regression/data";
 *
 * const { flipperLength, bodyMass, credit } = penguins();
 * console.log(flipperLength[0], bodyMass[0], credit);
 * ```
 */
export function penguins(): {
  /** "Adelie", "Chinstrap" or "Gentoo". */
  species: string[];
  /** "female" or "male". */
  sex: string[];
  /** In millimetres. */
  flipperLength: Float64Array;
  /** In grams. */
  bodyMass: Float64Array;
  credit: string;
} {
  return {
    species: [...birds.species],
    sex: [...birds.sex],
    flipperLength: Float64Array.from(birds.flipperLength),
    bodyMass: Float64Array.from(birds.bodyMass),
    credit: "Kristen Gorman and Palmer Station Antarctica LTER. CC0 1.0; from vega-datasets 3.2.1.",
  };
}

/**
 * Income and life expectancy in 187 countries. The source does not state the year.
 *
 * @category Signals and data sets
 * @example
 * ```ts
 * import { countries } from "@cone-regression/data";
 *
 * const { income, lifeExpectancy, credit } = countries();
 * console.log(income[0], lifeExpectancy[0], credit);
 * ```
 */
export function countries(): {
  country: string[];
  /** Gross domestic product per person, in international dollars. */
  income: Float64Array;
  /** In years. */
  lifeExpectancy: Float64Array;
  population: Float64Array;
  credit: string;
} {
  return {
    country: [...gapminder.country],
    income: Float64Array.from(gapminder.income),
    lifeExpectancy: Float64Array.from(gapminder.lifeExpectancy),
    population: Float64Array.from(gapminder.population),
    credit: "Gapminder Foundation (gapminder.org). CC BY 4.0; from vega-datasets 3.2.1.",
  };
}
