import { add, distance, dot, linspace, subtract, unit } from "../algebra/vectors.js";
import { type Label, ofKind, type Piece, type Point, type View } from "./pieces.js";

export const LABEL_SIZE = 15;

/** A label's centre: a place in the scene, and a shift from there in pixels, upwards positive. */
export interface PlacedLabel {
  label: Label;
  at: Point;
  shift: Point;
}

interface Box {
  centre: Point;
  half: Point;
}

/** Half the width and height of some text, in pixels. Accents take no room, and subscripts less. */
export function halfSizeOf(text: string): Point {
  const letters = text.replace(/\p{M}/gu, "").length - 0.35 * (text.match(/[₀-₉°ᵢⱼ ,()]/g)?.length ?? 0);
  return [0.29 * LABEL_SIZE * letters + 2, 0.6 * LABEL_SIZE];
}

/** How deeply two boxes overlap, in pixels; 0 if they are apart. */
function overlap(a: Box, b: Box): number {
  const depth = (axis: number): number =>
    a.half[axis] + b.half[axis] - Math.abs(a.centre[axis] - b.centre[axis]);
  return Math.max(0, Math.min(depth(0), depth(1)));
}

/** The cost of going this many pixels into another label or over the border: even one is too many. */
const heavily = (depth: number): number => (depth > 0 ? 500 + 100 * depth : 0);

/** The ink that labels should keep off, as small boxes, each with the cost of covering it. */
function obstaclesOf(pieces: Piece[], toPixels: (point: Point) => Point): (Box & { cost: number })[] {
  const dots = ofKind(pieces, "dots").flatMap(({ points, size }) =>
    points
      .slice(0, 200)
      .map((point) => ({ centre: toPixels(point), half: [size / 2, size / 2], cost: size })),
  );
  const strokes = ofKind(pieces, "stroke").flatMap(({ points, width }) => {
    const pixels = points.slice(0, 400).map(toPixels);
    return pixels.slice(1).flatMap((to, i) => {
      const length = distance(pixels[i], to);
      const shares = linspace(0, 1, Math.min(150, Math.ceil(length / 5)) + 1).slice(1);
      const cost = width * Math.min(1, length / 5);
      return shares.map((share) => ({
        centre: add(pixels[i], subtract(to, pixels[i]), share),
        half: [2, 2],
        cost,
      }));
    });
  });
  return [...dots, ...strokes];
}

/** Shifts that put a box of this size beside its anchor, in twelve directions and at three distances. */
function shiftsAround(half: Point): { shift: Point; cost: number }[] {
  return [7, 17, 30].flatMap((gap, far) =>
    Array.from({ length: 12 }, (_, i) => {
      const direction = [Math.cos(((i + 2) * Math.PI) / 6), Math.sin(((i + 2) * Math.PI) / 6)];
      const reach = Math.min(...direction.map((share, axis) => half[axis] / Math.abs(share)));
      return { shift: direction.map((share) => share * (reach + gap)), cost: 8 * far + 0.01 * i };
    }),
  );
}

/**
 * Give each label the place that covers least: other labels above all, then the border, dots and lines. The names
 * of areas, which have the most room, choose last.
 */
export function placeLabels(pieces: Piece[], toPixels: (point: Point) => Point, frame: View): PlacedLabel[] {
  const obstacles = obstaclesOf(pieces, toPixels);
  const labels = ofKind(pieces, "label").sort(
    (a, b) => Number(a.centred ?? false) - Number(b.centred ?? false),
  );
  const taken: Box[] = [];
  return labels.map((label) => {
    const half = halfSizeOf(label.text);
    const beside = shiftsAround(half).map(({ shift, cost }) => ({
      shift,
      cost: cost + (label.centred ? 10 : 0),
    }));
    const shifts = label.centred ? [{ shift: [0, 0], cost: 0 }, ...beside] : beside;
    let best = { cost: Infinity, at: label.anchors[0], shift: [0, 0] };
    label.anchors.forEach((at, rank) => {
      const anchor = toPixels(at);
      const outward = label.awayFrom ? unit(subtract(anchor, toPixels(label.awayFrom))) : [0, 0];
      const near = obstacles.filter(({ centre }) => distance(centre, anchor) < 2 * half[0] + 50);
      for (const { shift, cost: ownCost } of shifts) {
        const box = { centre: add(anchor, shift), half };
        let cost = ownCost + (label.awayFrom ? 12 : 1) * rank - 2 * dot(outward, unit(shift));
        for (const other of taken) {
          cost += heavily(overlap(box, other));
          // Labels that nearly touch read as one.
          cost += 2 * overlap(box, { ...other, half: add(other.half, [10, 3]) });
        }
        for (const obstacle of near) cost += obstacle.cost * overlap(box, obstacle);
        for (const axis of [0, 1]) {
          const outside = Math.max(frame.least[axis] - box.centre[axis], box.centre[axis] - frame.most[axis]);
          cost += heavily(outside + half[axis]);
        }
        if (cost < best.cost) best = { cost, at, shift };
      }
    });
    taken.push({ centre: add(toPixels(best.at), best.shift), half });
    return { label, at: best.at, shift: best.shift };
  });
}
