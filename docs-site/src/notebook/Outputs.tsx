import type { Output } from "@cone-regression/notebook/outputs.ts";
import type { ReactNode } from "react";
import Plot from "../components/Plot.tsx";
import InteractiveFigure from "./InteractiveFigure.tsx";
import styles from "./notebook.module.css";

interface Props {
  outputs: Output[];
  /** The figure to show in place of the plots. */
  interactive?: string;
  props?: object;
}

export default function Outputs({ outputs, interactive, props }: Props): ReactNode {
  const firstPlot = outputs.findIndex(({ type }) => type === "plot");
  // Counting each type apart lets a plot keep its element, and be redrawn there, when the text round it changes.
  const counts = { stdout: 0, stderr: 0, html: 0, plot: 0 };

  return outputs.map((output, position) => {
    const key = `${output.type} ${counts[output.type]++}`;
    if (output.type === "html") {
      return (
        <div
          key={key}
          className={styles.html}
          tabIndex={0}
          dangerouslySetInnerHTML={{ __html: output.html }}
        />
      );
    }
    if (output.type !== "plot") {
      return (
        <pre key={key} className={styles[output.type]} tabIndex={0} data-unsearchable>
          {output.text}
        </pre>
      );
    }
    if (!interactive) return <Plot key={key} figure={output.figure} />;
    return position === firstPlot && <InteractiveFigure key={key} name={interactive} props={props} />;
  });
}
