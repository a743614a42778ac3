/** A node is one point, and stands for its subtree. Its numbers lie at these offsets from `node × STRIDE`. */
export const X = 0;
export const Y = 1;
export const WEIGHT = 2;
export const FIRST_X = 3;
export const LAST_X = 4;
/** How far the mean of x is from either end. So its distance from anything outside is a sum, and cannot cancel. */
export const FIRST_TO_MEAN = 5;
export const MEAN_TO_LAST = 6;
/** The subtree's least-squares line. */
export const TOTAL_WEIGHT = 7;
export const MEAN_Y = 8;
export const SPREAD = 9;
export const SLOPE = 10;
/** Upper bounds for the residuals from that line: on the largest in size, and on the pull of any tent. */
export const MISFIT = 11;
export const BULGE = 12;
/** An upper bound on the pull that residuals of 1 would have. */
export const UNIT_BULGE = 13;
export const STRIDE = 14;

/** The tree with no points. All its numbers are 0. */
export const EMPTY = 0;
