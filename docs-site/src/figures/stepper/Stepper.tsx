import { describeStep, distance, format, indexed, scale, unit } from "@cone-regression/plots";
import type { AlgorithmName, Shape } from "cone-regression";
import { type ReactNode, useEffect, useMemo, useState } from "react";
import { ALGORITHMS, NAMES } from "../../algorithms.ts";
import { Beside, Choice, type Reading, Readout, rounded, Row, Toy } from "../parts/controls.tsx";
import { CurveBoard, PlaneBoard } from "./boards.tsx";
import { coneFor, CONES, MOST_STEPS, runSteps } from "./run.ts";

interface Props {
  algorithm?: AlgorithmName;
  /** Of a cone in the plane. */
  rows?: number[][];
  /** In place of rows. */
  shape?: Shape;
  /** A point of the plane, or evenly spaced data for a shape. */
  y?: number[];
}

const FIRST_ROWS = [
  [1, -2],
  [-1, 1],
];
const FIRST_POINT = [-1, -3];
const FIRST_DATA = [1, 3.2, 2.4, 5.3, 4.2, 6.3, 4.8, 5.8, 3.6];
const MOST_ROWS = 5;

const CAPTIONS = {
  plane:
    "Drag y or the tip of a row, or focus one and use the arrow keys; then step or play. Each row is at a right angle to the line of its constraint, which turns orange while the row is active. In a narrow cone, the methods that see one constraint at a time zigzag, and those that solve for all the active rows at once do not.",
  curve:
    "Drag a data point up or down, or focus it and use the arrow keys; then step or play. The solid magenta iterate makes its way to the exact fit, which is dashed and green. The finite methods land on it in a few steps, and the others only close in.",
};

/** A row to one side of the first, further off each time so that no two handles coincide. */
function nextRow(rows: number[][], length: number): number[] {
  const angle = Math.atan2(rows[0][1], rows[0][0]) + 0.45 * (rows.length - 1) * (rows.length % 2 ? 1 : -1);
  return [length * Math.cos(angle), length * Math.sin(angle)];
}

/** Any algorithm, step by step, on a cone and data that the reader drags. */
export default function Stepper({ algorithm: named = "hildreth", rows: given, shape, y }: Props): ReactNode {
  const firstPoint = y?.length === 2 ? y : FIRST_POINT;
  const reach = 1.3 * Math.hypot(...firstPoint);
  const first = {
    algorithm: named,
    cone: coneFor(named, shape ?? "plane"),
    // A row's length changes neither the cone nor the path, so each starts at one that is easy to grab.
    rows: (given ?? FIRST_ROWS).map((row) => scale(0.5 * reach, unit(row))),
    point: firstPoint,
    data: y && y.length > 2 ? y : FIRST_DATA,
  };
  const [problem, setProblem] = useState(first);
  // Infinity is the last step, wherever a drag moves that.
  const [wanted, setWanted] = useState(Infinity);
  const [isPlaying, setIsPlaying] = useState(false);

  const { algorithm, cone, rows, point, data } = problem;
  const { all, status, exact } = useMemo(
    () => (cone === "plane" ? runSteps(algorithm, rows, point) : runSteps(algorithm, cone, data)),
    [algorithm, cone, rows, point, data],
  );
  const last = all.length - 1;
  const position = Math.min(wanted, last);
  const step = all[position];

  useEffect(() => {
    if (!isPlaying) return;
    if (position === last) return setIsPlaying(false);
    // The first steps show the idea. The rest only repeat it, and may hurry.
    const timer = setTimeout(() => setWanted(position + 1), Math.max(30, 700 * 0.85 ** position));
    return () => clearTimeout(timer);
  }, [isPlaying, position, last]);

  const goTo = (target: number): void => {
    setIsPlaying(false);
    setWanted(Math.max(0, target));
  };
  const change = (part: Partial<typeof problem>): void => {
    setProblem({ ...problem, ...part });
    goTo(Infinity);
  };
  const play = (): void => {
    if (position === last) setWanted(0);
    setIsPlaying(!isPlaying);
  };

  const isPlane = cone === "plane";
  const shown = { taken: all.slice(0, position + 1), exact };
  const board = isPlane ? (
    <PlaneBoard
      {...shown}
      reach={reach}
      rows={rows}
      onRows={(moved) => change({ rows: moved })}
      y={point}
      onY={(moved) => change({ point: moved })}
    />
  ) : (
    <CurveBoard {...shown} firstY={first.data} y={data} onY={(moved) => change({ data: moved })} />
  );
  const active =
    step.active.length > MOST_ROWS
      ? `${step.active.length} rows`
      : step.active.map((row) => indexed("a", row + 1)).join(", ");
  const outcome = { optimal: `arrives at step ${last}`, stalled: `stalls at step ${last}` }[status as string];
  const coordinates: Reading[] = isPlane ? [["v", rounded(step.point), "iterate"]] : [];
  return (
    <Toy caption={CAPTIONS[isPlane ? "plane" : "curve"]}>
      <Beside board={board}>
        <Choice
          label="Algorithm"
          value={algorithm}
          options={NAMES}
          nameOf={(name) => ALGORITHMS[name].label}
          onChange={(name) => change({ algorithm: name, cone: coneFor(name, cone) })}
        />
        <Choice
          label="Cone"
          value={cone}
          options={[...new Set([...CONES, first.cone])].filter((kind) => coneFor(algorithm, kind) === kind)}
          nameOf={(kind) => (kind === "plane" ? "rows in the plane" : kind)}
          onChange={(kind) => change({ cone: kind })}
        />
        <Row>
          <button onClick={play}>{isPlaying ? "Pause" : "Play"}</button>
          <button onClick={() => goTo(position - 1)}>Back</button>
          <button onClick={() => goTo(position === last ? 0 : position + 1)}>
            {position === last ? "To start" : "Step"}
          </button>
        </Row>
        <input
          type="range"
          aria-label="Step"
          aria-valuetext={describeStep(step, position)}
          min={0}
          max={last}
          value={position}
          onChange={({ target }) => goTo(target.valueAsNumber)}
        />
        <Readout
          readings={[
            ["now", describeStep(step, position), "iterate"],
            ...coordinates,
            ["‖v − v̂‖", format(distance(step.point, exact), 2), "fit"],
            ["active", active || "none", "polar"],
            ["run", outcome ?? `not there by step ${MOST_STEPS}`],
          ]}
        />
        <Row>
          {isPlane && (
            <button
              disabled={rows.length >= MOST_ROWS}
              onClick={() => change({ rows: [...rows, nextRow(rows, 0.7 * reach)] })}
            >
              Add a row
            </button>
          )}
          <button onClick={() => change({ rows: first.rows, point: first.point, data: first.data })}>
            Reset
          </button>
        </Row>
      </Beside>
    </Toy>
  );
}
