// A piece is a record in one array of numbers, known by its place in that array.
// Each module copies the names that it needs into constants of its own: an optimising compiler folds those into
// its code, whereas it loads and checks an imported name at every use.

export const LAYOUT = {
  /** The knots at its ends. A piece that is held level reaches to an imaginary knot at −1 or n. */
  START: 0,
  END: 1,
  /** The moments of the points strictly inside it, with x in units of its length. */
  WEIGHT: 2,
  FROM_START: 3,
  TO_END: 4,
  MEAN: 5,
  XX: 6,
  XY: 7,
  /** The point that stands for all the data up to its start, as a weight and as weight × value. */
  BEFORE_WEIGHT: 8,
  BEFORE_SUM: 9,
  AFTER_WEIGHT: 10,
  AFTER_SUM: 11,
  /** The fit at its ends, as of the last `solve`. */
  START_VALUE: 12,
  END_VALUE: 13,
  /** How far those values can still move before a knot might be wanted inside. Below 0, it needs a search. */
  MARGIN: 14,
  /** The bend at its start of the last iterate that had the right shape, for a method that keeps one. */
  BEND: 15,
  PIECE_SIZE: 16,
  /** No piece, or no knot. */
  NONE: -1,
  /** A block of the pyramid holds 2⁵ = 32 points, or 32 blocks of the level below. */
  LEVEL_BITS: 5,
  /** How many numbers `Moments.store` writes for a block. */
  MOMENTS_SIZE: 7,
} as const;
