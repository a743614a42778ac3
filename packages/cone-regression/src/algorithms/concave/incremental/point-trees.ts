// R. Seidel and C. R. Aragon, "Randomized search trees", Algorithmica 16 (1996) 464–497.
import {
  BULGE,
  EMPTY,
  FIRST_TO_MEAN,
  FIRST_X,
  LAST_X,
  MEAN_TO_LAST,
  MEAN_Y,
  MISFIT,
  SLOPE,
  SPREAD,
  STRIDE,
  TOTAL_WEIGHT,
  UNIT_BULGE,
  WEIGHT,
  X,
  Y,
} from "./node-layout.js";
import { Span } from "./span.js";

/** Points that arrive in order make a perfectly balanced tree, and the hash looks after any other order. */
function priority(node: number): number {
  if (node === EMPTY) return -1;
  const mixed = Math.imul(node ^ (node >>> 15), 0x85ebca6b);
  return ((31 - Math.clz32(node & -node)) << 24) | (Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35) >>> 8);
}

/** Search trees of points, ordered by x, that split and join in O(log n). Each node sums up its subtree. */
export class PointTrees {
  numbers: Float64Array;
  /** The left child of each node, then its right. */
  children: Int32Array;
  count = 0;
  /** What the last `split` left on either side. */
  below = EMPTY;
  above = EMPTY;
  private readonly whole = new Span();
  private readonly part = new Span();

  constructor(capacity: number = 64) {
    this.numbers = new Float64Array((capacity + 1) * STRIDE);
    this.children = new Int32Array((capacity + 1) * 2);
  }

  /** A node that belongs to no tree yet. They are numbered from 1. */
  create(x: number, y: number, weight: number): number {
    if (2 * (this.count + 1) === this.children.length) this.grow();
    const at = ++this.count * STRIDE;
    this.numbers[at + X] = x;
    this.numbers[at + Y] = y;
    this.numbers[at + WEIGHT] = weight;
    return this.count;
  }

  get(node: number, field: number): number {
    return this.numbers[node * STRIDE + field];
  }

  /** Pools another observation into a node that is in no tree. */
  pool(node: number, y: number, weight: number): void {
    const { numbers } = this;
    const at = node * STRIDE;
    numbers[at + WEIGHT] += weight;
    numbers[at + Y] += (y - numbers[at + Y]) * (weight / numbers[at + WEIGHT]);
  }

  /** The tree of the nodes `first` to `last`, which were created in order of x. O(their number). */
  build(first: number, last: number): number {
    if (first > last) return EMPTY;
    const root = last & (-1 << (31 - Math.clz32((first - 1) ^ last)));
    return this.attach(this.build(first, root - 1), root, this.build(root + 1, last));
  }

  join(left: number, node: number, right: number): number {
    const { children } = this;
    const top = Math.max(priority(left), priority(right));
    if (priority(node) >= top) return this.attach(left, node, right);
    return priority(left) === top
      ? this.attach(children[2 * left], left, this.join(children[2 * left + 1], node, right))
      : this.attach(this.join(left, node, children[2 * right]), right, children[2 * right + 1]);
  }

  /** Parts a tree into `below` and `above`. Returns the node at x itself, or `EMPTY`. */
  split(tree: number, x: number): number {
    const left = this.children[2 * tree];
    const right = this.children[2 * tree + 1];
    if (tree === EMPTY || x === this.get(tree, X)) {
      this.below = left;
      this.above = right;
      return tree;
    }
    const goesLeft = x < this.get(tree, X);
    const found = this.split(goesLeft ? left : right, x);
    if (goesLeft) this.above = this.attach(this.above, tree, right);
    else this.below = this.attach(left, tree, this.below);
    return found;
  }

  private attach(left: number, node: number, right: number): number {
    this.children[2 * node] = left;
    this.children[2 * node + 1] = right;
    this.fitLine(left * STRIDE, node * STRIDE, right * STRIDE);
    this.boundResiduals(left, node, right);
    return node;
  }

  /** Sums over pairs of the three parts, so that nothing cancels however unequal their weights. */
  private fitLine(left: number, at: number, right: number): void {
    const { numbers } = this;
    const x = numbers[at + X];
    const y = numbers[at + Y];
    const weight = numbers[at + WEIGHT];
    const total = numbers[left + TOTAL_WEIGHT] + weight + numbers[right + TOTAL_WEIGHT];
    const leftShare = numbers[left + TOTAL_WEIGHT] / total;
    const rightShare = numbers[right + TOTAL_WEIGHT] / total;
    const leftX = numbers[left + LAST_X] - x - numbers[left + MEAN_TO_LAST];
    const rightX = numbers[right + FIRST_X] - x + numbers[right + FIRST_TO_MEAN];
    const leftY = numbers[left + MEAN_Y] - y;
    const rightY = numbers[right + MEAN_Y] - y;
    const leftArm = weight * leftShare * leftX;
    const rightArm = weight * rightShare * rightX;
    const longArm = numbers[left + TOTAL_WEIGHT] * rightShare * (rightX - leftX);
    const spread =
      numbers[left + SPREAD] +
      numbers[right + SPREAD] +
      leftArm * leftX +
      rightArm * rightX +
      longArm * (rightX - leftX);
    const product =
      numbers[left + SPREAD] * numbers[left + SLOPE] +
      numbers[right + SPREAD] * numbers[right + SLOPE] +
      (leftArm * leftY + rightArm * rightY + longArm * (rightY - leftY));

    const first = left === EMPTY ? x : numbers[left + FIRST_X];
    const last = right === EMPTY ? x : numbers[right + LAST_X];
    const ownShare = weight / total;

    numbers[at + FIRST_X] = first;
    numbers[at + LAST_X] = last;
    numbers[at + FIRST_TO_MEAN] =
      leftShare * numbers[left + FIRST_TO_MEAN] + ownShare * (x - first) + rightShare * (x - first + rightX);
    numbers[at + MEAN_TO_LAST] =
      rightShare * numbers[right + MEAN_TO_LAST] + ownShare * (last - x) + leftShare * (last - x - leftX);
    numbers[at + TOTAL_WEIGHT] = total;
    numbers[at + MEAN_Y] = y + (leftShare * leftY + rightShare * rightY);
    numbers[at + SPREAD] = spread;
    numbers[at + SLOPE] = spread > 0 ? product / spread : 0;
  }

  private boundResiduals(left: number, node: number, right: number): void {
    const { numbers, whole, part } = this;
    const at = node * STRIDE;
    if (left === EMPTY && right === EMPTY) {
      numbers[at + MISFIT] = numbers[at + BULGE] = numbers[at + UNIT_BULGE] = 0;
      return;
    }
    whole.from = numbers[at + FIRST_X];
    whole.to = numbers[at + LAST_X];
    whole.slope = numbers[at + SLOPE];
    const beforeMean = numbers[at + FIRST_TO_MEAN];
    const afterMean = numbers[at + MEAN_TO_LAST];
    whole.fromValue = numbers[at + MEAN_Y] - whole.slope * beforeMean;
    whole.toValue = numbers[at + MEAN_Y] + whole.slope * afterMean;
    whole.measureRoot(this, node);

    let misfit = Math.abs(numbers[at + Y] - whole.rootValue);
    let bulge = Math.max(whole.rootPull, 0);
    for (let side = 0; side < 2; side++) {
      const child = side === 0 ? left : right;
      if (child === EMPTY) continue;
      part.becomeSide(whole, side);
      part.measureBounds(numbers, child);
      misfit = Math.max(misfit, part.misfit);
      bulge = Math.max(bulge, part.firstBound, part.lastBound);
    }
    numbers[at + MISFIT] = misfit;
    numbers[at + BULGE] = bulge;
    numbers[at + UNIT_BULGE] =
      (numbers[at + TOTAL_WEIGHT] * beforeMean * afterMean) / (whole.to - whole.from);
  }

  private grow(): void {
    const { numbers, children } = this;
    this.numbers = new Float64Array(2 * numbers.length);
    this.children = new Int32Array(2 * children.length);
    this.numbers.set(numbers);
    this.children.set(children);
  }
}
