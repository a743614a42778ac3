import type { CodeCellData } from "@cone-regression/notebook/outputs.ts";
import { type ReactNode, useEffect, useLayoutEffect, useRef, useState } from "react";
import { useLesson } from "./context.tsx";
import type { Editor, openEditor } from "./editor.ts";
import styles from "./notebook.module.css";
import { type CellView, labelOf } from "./session.ts";

interface Props {
  cell: CodeCellData;
  view: CellView;
  /** The editor takes the focus each time that this changes. */
  focusRequests: number;
  children: ReactNode;
}

/** A cell's editor. It shows its children, the listing, until CodeMirror has been fetched. */
export default function CellEditor({ cell, view, focusRequests, children }: Props): ReactNode {
  const { session, compiler } = useLesson();
  const parent = useRef<HTMLDivElement>(null);
  const editor = useRef<Editor>(undefined);
  const [loaded, setLoaded] = useState<{ openEditor?: typeof openEditor; hasFailed?: boolean }>({});

  useEffect(() => {
    import(/* webpackChunkName: "editor" */ "./editor.ts").then(setLoaded, () =>
      setLoaded({ hasFailed: true }),
    );
  }, []);

  useLayoutEffect(() => {
    if (!parent.current) return;
    editor.current = loaded.openEditor?.(parent.current, {
      source: session.sourceOf(cell),
      label: `Code of ${labelOf(cell.index)}`,
      onChange: (source) => session.change(() => session.edits.edit(cell, source)),
      onRun: () => void session.run(cell),
      compiler,
      context: () => session.contextOf(cell),
    });
    return editor.current?.close;
  }, [loaded, session, compiler, cell]);

  useLayoutEffect(() => editor.current?.focus(), [loaded, focusRequests]);
  useLayoutEffect(() => editor.current?.show(view.source), [view.source]);

  const failures = view.hasUnrunEdit ? undefined : view.result?.failures;
  useEffect(() => {
    const [failure] = failures ?? [];
    const place = failure?.places.find((one) => one.cell === labelOf(cell.index));
    editor.current?.markFailure(place && { line: place.line, message: failure.message });
  }, [loaded, failures, cell]);

  if (loaded.openEditor) return <div ref={parent} />;
  return (
    <>
      {children}
      {loaded.hasFailed && (
        <p role="alert" className={styles.error}>
          The editor could not be fetched. Check your connection and reload the page.
        </p>
      )}
    </>
  );
}
