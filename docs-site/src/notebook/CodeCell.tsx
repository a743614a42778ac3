import type { CodeCellData } from "@cone-regression/notebook/outputs.ts";
import { describeFailure } from "@cone-regression/notebook/runtime/failure.ts";
import CodeBlock from "@theme/CodeBlock";
import { memo, type ReactNode, useLayoutEffect, useMemo, useState } from "react";
import CellControls from "./CellControls.tsx";
import CellEditor from "./CellEditor.tsx";
import { useLesson } from "./context.tsx";
import styles from "./notebook.module.css";
import Outputs from "./Outputs.tsx";
import { labelOf } from "./session.ts";

/** Every cell is rendered again at each key that is typed in any, and colouring code is slow. */
const Listing = memo(({ source }: { source: string }) => <CodeBlock language="ts">{source}</CodeBlock>);

/** A cell of a notebook, with the outputs from the build until the reader runs it. */
export default function CodeCell({ json }: { json: string }): ReactNode {
  const cell: CodeCellData = useMemo(() => JSON.parse(json), [json]);
  const { session } = useLesson();
  useLayoutEffect(() => session.register(cell), [session, cell]);
  const view = session.view(cell);
  const { result } = view;

  const [editRequests, setEditRequests] = useState(0);
  const [isUnfolded, setUnfolded] = useState<boolean>();
  const isEditing = editRequests > 0;
  const isOpen =
    isUnfolded ?? (!cell.isFolded || view.isEdited || view.canUndoReset || view.status === "failed");
  const edit = (): void => {
    setUnfolded(true);
    setEditRequests(editRequests + 1);
  };

  const listing = <Listing source={view.source} />;
  const failure = result?.failures.flatMap((one) => describeFailure(one, labelOf(cell.index))).join("\n");
  return (
    <div
      className={styles.cell}
      role="group"
      aria-label={`Cell ${cell.index + 1}`}
      data-cell={view.status}
      data-role={cell.role}
      data-sequel={cell.isSequel}
    >
      <div className={styles.code} data-open={isOpen} data-editing={isEditing}>
        <CellControls
          {...{ cell, view, isOpen, isEditing }}
          onEdit={edit}
          onFold={() => setUnfolded(!isOpen)}
        />
        {view.hasNewOriginal && (
          <p className={styles.note}>
            The lesson’s own version of this cell has changed since you edited it. Reset shows it, and can be
            undone.
          </p>
        )}
        <div hidden={!isOpen} onClick={cell.role === "answer" && !isEditing ? edit : undefined}>
          {isEditing ? (
            <CellEditor cell={cell} view={view} focusRequests={editRequests}>
              {listing}
            </CellEditor>
          ) : (
            listing
          )}
        </div>
      </div>
      {view.isEdited && session.edits.problem && <p className={styles.note}>{session.edits.problem}</p>}
      {failure && (
        <pre role="alert" className={styles.error} tabIndex={0}>
          {failure}
        </pre>
      )}
      <Outputs cell={cell} outputs={result?.outputs} isFromEdits={view.isFromEdits} />
    </div>
  );
}
