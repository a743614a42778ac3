import { format, plot } from "@cone-regression/plots";
import { type ReactNode, useMemo, useState } from "react";
import Plot from "../../components/Plot.tsx";
import { ALGORITHMS, CONCAVE_NAMES } from "../../algorithms.ts";
import styles from "../figures.module.css";
import { Choice, Row, Toy } from "../parts/controls.tsx";
import { commentary } from "./commentary.ts";
import type { Lane, Settings } from "./heat.ts";
import { LINE_STYLES } from "./line-styles.ts";
import { useRace } from "./use-race.ts";

const FIRST_SETTINGS: Settings = {
  signal: "S3",
  n: 200,
  noise: 0.1,
  budgetMs: 500,
  algorithms: ["hildreth", "admm", "interior-point", "mixed-basis", "meyer", "multiscale"],
};

const SIGNALS = { S1: "S1: arc, line, cubic", S2: "S2: noise alone", S3: "S3: sin z / z" };

const OUTCOMES = {
  optimal: "arrived",
  "time-limit": "out of time",
  "iteration-limit": "out of steps",
  stalled: "stalled",
};

/** In pixels. */
const LEGEND_LINE = 20;

const timeOf = ({ ms }: Lane): number => ms[ms.length - 1];
const distanceOf = ({ distances }: Lane): number => distances[distances.length - 1];

/** Those that arrived, by time; then the others, by how near they came. */
function byResult(a: Lane, b: Lane): number {
  const [aArrived, bArrived] = [a, b].map(({ status }) => Number(status === "optimal"));
  return bArrived - aArrived || (aArrived ? timeOf(a) - timeOf(b) : distanceOf(a) - distanceOf(b));
}

function Results({ lanes }: { lanes: Lane[] }): ReactNode {
  return (
    <div className={styles.results} tabIndex={0} role="group" aria-label="Results">
      <table>
        <thead>
          <tr>
            {["Algorithm", "Result", "ms", "Distance", "Steps"].map((heading) => (
              <th key={heading}>{heading}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {lanes.toSorted(byResult).map((lane) => (
            <tr key={lane.algorithm}>
              <td>{ALGORITHMS[lane.algorithm].label}</td>
              <td>{OUTCOMES[lane.status]}</td>
              <td>{timeOf(lane).toFixed(1)}</td>
              <td>{format(distanceOf(lane), 2)}</td>
              <td>{lane.iterations.toLocaleString("en")}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

/** The algorithms against the clock, on a signal, size and noise that the reader chooses. */
export default function Race(): ReactNode {
  const [settings, setSettings] = useState(FIRST_SETTINGS);
  const { entered, lanes, isRunning, problem, start, stop } = useRace();
  const set = (part: Partial<Settings>): void => setSettings({ ...settings, ...part });
  const { algorithms } = settings;

  const figure = useMemo(() => {
    const runs = lanes.map((lane) => [ALGORITHMS[lane.algorithm].label, { x: lane.ms, y: lane.distances }]);
    const slowest = Math.max((entered ?? FIRST_SETTINGS).budgetMs, ...lanes.map(timeOf));
    const furthest = Math.max(1, ...lanes.flatMap(({ distances }) => distances));
    const axes = {
      x: "time (ms)",
      logX: true,
      xRange: [0.07, 1.5 * slowest],
      yRange: [3e-13, 3 * furthest],
    } as const;
    // The legend takes a line for every two algorithms, or on a phone for each. It must not have to scroll.
    const entries = (entered ?? FIRST_SETTINGS).algorithms.length;
    const height = 380 + LEGEND_LINE * Math.ceil(entries / 2);
    const drawn = plot.convergence(Object.fromEntries(runs), {
      ...axes,
      floor: 1e-12,
      height,
      styles: LINE_STYLES,
    });
    drawn.layout.meta.narrowHeight = 320 + LEGEND_LINE * entries;
    Object.assign(drawn.layout.legend as object, { maxheight: 0.6 });
    return drawn;
  }, [lanes, entered]);

  return (
    <Toy caption="Each algorithm in turn fits the same concave curve, to a tolerance of 1e-9. Its line ends where it arrived, far down, or where its time ran out. Raise n, and watch the methods that only approach the answer run out of time. These are single runs on your device, so they vary.">
      <Row>
        <Choice
          label="Signal"
          value={settings.signal}
          options={["S1", "S2", "S3"] as const}
          nameOf={(signal) => SIGNALS[signal]}
          onChange={(signal) => set({ signal })}
        />
        <Choice
          label="Size n"
          value={settings.n}
          options={[20, 50, 200, 500, 1000]}
          onChange={(n) => set({ n })}
        />
        <Choice
          label="Noise σ"
          value={settings.noise}
          options={[0.01, 0.1, 0.5]}
          onChange={(noise) => set({ noise })}
        />
        <Choice
          label="Time each"
          value={settings.budgetMs}
          options={[100, 500, 2000, 10_000]}
          nameOf={(ms) => `${ms / 1000} s`}
          onChange={(budgetMs) => set({ budgetMs })}
        />
      </Row>
      <div className={styles.entrants} role="group" aria-label="Algorithms">
        {CONCAVE_NAMES.map((name) => (
          <label key={name}>
            <input
              type="checkbox"
              checked={algorithms.includes(name)}
              onChange={({ target }) =>
                set({
                  algorithms: CONCAVE_NAMES.filter((other) =>
                    other === name ? target.checked : algorithms.includes(other),
                  ),
                })
              }
            />
            {ALGORITHMS[name].label}
          </label>
        ))}
      </div>
      <Row>
        <button
          className={styles.primary}
          disabled={!isRunning && algorithms.length === 0}
          onClick={isRunning ? stop : () => start(settings)}
        >
          {isRunning ? "Stop" : "Race"}
        </button>
        <span role="status">
          {algorithms.length === 0 && !isRunning
            ? "Choose at least one algorithm."
            : commentary(entered, lanes, isRunning)}
        </span>
      </Row>
      {problem && <p role="alert">The race could not go on. {problem}</p>}
      <Plot figure={figure} />
      {lanes.length > 0 && <Results lanes={lanes} />}
    </Toy>
  );
}
