import type { CodeCellData } from "@cone-regression/notebook/outputs.ts";
import CodeBlock from "@theme/CodeBlock";
import { type ReactNode, useEffect, useMemo } from "react";
import { Button, CopyButton, ResetButton, RunButton } from "./buttons.tsx";
import CellEditor from "./CellEditor.tsx";
import { useSession, useSessionState } from "./context.tsx";
import styles from "./notebook.module.css";
import Outputs from "./Outputs.tsx";

const statusText = {
  queued: "Waiting for earlier cells…",
  running: "Running…",
  ran: "Ran in your browser",
  failed: "Failed",
  stopped: "Stopped",
  skipped: "Not run: an earlier cell failed",
};

/** A cell of a notebook, with the outputs from the build until the reader runs it. */
export default function CodeCell({ json }: { json: string }): ReactNode {
  const built: CodeCellData = useMemo(() => JSON.parse(json), [json]);
  const { index } = built;
  const session = useSession();
  const { source, status, outputs, error, isFromEdits } = useSessionState((state) => state.cell(index));
  useEffect(() => session.register(index, built.source), [session, index, built]);

  const isEditing = source !== undefined;
  const listing = <CodeBlock language="ts">{built.source}</CodeBlock>;
  return (
    <div className={styles.cell} role="group" aria-label={`Cell ${index + 1}`} data-cell={status ?? "built"}>
      <div className={styles.code}>
        {isEditing ? <CellEditor index={index}>{listing}</CellEditor> : listing}
        <div className={styles.controls} data-unsearchable>
          <RunButton label="Run" onRun={() => session.run(index)} />
          {isEditing ? (
            <ResetButton />
          ) : (
            <Button onClick={() => session.edit(index, built.source)}>Edit</Button>
          )}
          <CopyButton text={source ?? built.source} />
          <span className={styles.status} role={isEditing ? "status" : undefined}>
            {status
              ? statusText[status]
              : isEditing && <span className={styles.hint}>Shift+Enter runs it</span>}
          </span>
        </div>
      </div>
      {error && (
        <pre role="alert" className={styles.error}>
          {error}
        </pre>
      )}
      {/* An interactive figure does not follow the code, so edited code shows its own plots. */}
      <Outputs
        outputs={outputs ?? built.outputs}
        interactive={isFromEdits ? undefined : built.interactive}
        props={built.props}
      />
    </div>
  );
}
