import { type CodeCellData, fingerprint, type Output } from "@cone-regression/notebook/outputs.ts";
import { memo, type ReactNode } from "react";
import Plot from "../components/Plot.tsx";
import InteractiveFigure from "./InteractiveFigure.tsx";
import styles from "./notebook.module.css";

interface Props {
  cell: CodeCellData;
  /** From the reader's run, if they are to stand in for the build's. */
  outputs?: Output[];
  isFromEdits: boolean;
}

function shown(output: Output, key: string): ReactNode {
  switch (output.type) {
    case "plot":
      return <Plot key={key} figure={output.figure} />;
    case "html":
      return (
        <div
          key={key}
          className={styles.html}
          tabIndex={0}
          data-scrolls
          dangerouslySetInnerHTML={{ __html: output.html }}
        />
      );
    case "false claim":
      return (
        <p key={key} className={styles.falseClaim} data-false-claim>
          <strong>Not so with these values:</strong> {output.claim}
        </p>
      );
    default:
      return (
        <pre key={key} className={styles[output.type]} tabIndex={0} data-unsearchable>
          {output.text}
        </pre>
      );
  }
}

function Outputs({ cell, outputs: fromRun, isFromEdits }: Props): ReactNode {
  const outputs = fromRun ?? cell.outputs;
  // A figure to play with does not follow the code. So where the code draws something new, both are shown.
  const showsPlots =
    !cell.interactive ||
    (isFromEdits && outputs.some(({ type }) => type === "plot") && fingerprint(outputs) !== cell.plots);
  // Counting each type apart lets a plot keep its element, and be redrawn there, when the text round it changes.
  const counts = { stdout: 0, stderr: 0, html: 0, plot: 0, "false claim": 0 };
  const elements = outputs.map(
    (output) =>
      (showsPlots || output.type !== "plot") && shown(output, `${output.type} ${counts[output.type]++}`),
  );
  if (!cell.interactive) return elements;

  const figure = <InteractiveFigure key="interactive" name={cell.interactive} props={cell.props} />;
  const note = (
    <p key="note" className={styles.note}>
      Your code drew the plot above. The figure below has its own controls, and does not follow the code.
    </p>
  );
  const lastPlot = outputs.findLastIndex(({ type }) => type === "plot");
  return elements.toSpliced(lastPlot < 0 ? elements.length : lastPlot + 1, 0, showsPlots && note, figure);
}

export default memo(Outputs);
