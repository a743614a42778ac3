import {
  downloadName,
  downloadPath,
  type Extension,
  extensions,
} from "@cone-regression/publishing/downloads.ts";
import { courseId } from "@cone-regression/publishing/routes.ts";
import useBaseUrl from "@docusaurus/useBaseUrl";
import CodeBlock from "@theme/CodeBlock";
import { type MouseEvent, type ReactNode, useEffect, useState } from "react";
import { saveFile } from "../components/save-file.ts";
import { Button } from "./buttons.tsx";
import { useLesson } from "./context.tsx";
import { lessonText } from "./download.ts";
import { EditStore } from "./edit-store.ts";
import styles from "./notebook.module.css";

function StrayEdits(): ReactNode {
  const { session } = useLesson();
  return session.edits.strays(session.cells).map(([id, { source }]) => (
    <div key={id} className={styles.note} role="group" aria-label="An earlier edit">
      <p>
        The lesson has been updated, and the cell in which you wrote this is gone. Copy what you want to keep.
      </p>
      <CodeBlock language="ts">{source}</CodeBlock>
      <Button onPress={() => session.change(() => session.edits.reset([id]))}>Discard</Button>
    </div>
  ));
}

/** What can be done with a whole page of the course. `json` holds its notebook's path. */
export default function NotebookBar({ json }: { json: string }): ReactNode {
  const { file } = JSON.parse(json) as { file: string };
  const lesson = useLesson();
  const { session } = lesson;
  const baseUrl = useBaseUrl("/");
  const [downloadProblem, setDownloadProblem] = useState<string>();

  useEffect(() => {
    const store = new EditStore(() => localStorage, courseId(file));
    const load = (): void => session.loadEdits(store);
    const onStorage = ({ key }: StorageEvent): unknown => (key === store.key || key === null) && load();
    load();
    addEventListener("storage", onStorage);
    return () => removeEventListener("storage", onStorage);
  }, [session, file]);

  async function download(event: MouseEvent, extension: Extension): Promise<void> {
    event.preventDefault();
    if (event.detail > 1) return;
    try {
      const text = await lessonText(lesson, file, location.origin + baseUrl, extension);
      saveFile(downloadName(file, extension), new Blob([text]));
      setDownloadProblem(undefined);
    } catch (error) {
      setDownloadProblem(
        `The lesson could not be fetched. Check your connection and try again. (${String(error)})`,
      );
    }
  }

  const { edits } = session;
  return (
    <div data-unsearchable>
      <div className={styles.bar} role="group" aria-label="This notebook">
        <Button isIdle={session.isBusy} onPress={() => session.runAll()}>
          Run all
        </Button>
        <Button isIdle={!session.isBusy} onPress={() => session.stop()}>
          Stop
        </Button>
        <Button
          isIdle={!session.isTouched}
          title="Return every cell to the lesson's code"
          onPress={() => session.reset()}
        >
          Reset page
        </Button>
        {edits.resetIds.length > 0 && (
          <Button onPress={() => session.change(() => edits.undoReset(edits.resetIds))}>Undo reset</Button>
        )}
        <span className={styles.downloads}>
          {extensions.map((extension) => (
            <a
              key={extension}
              className={styles.button}
              href={baseUrl + downloadPath(file) + extension}
              download
              onClick={(event) => download(event, extension)}
            >
              Download {extension}
            </a>
          ))}
        </span>
      </div>
      {downloadProblem && (
        <p role="alert" className={styles.note}>
          {downloadProblem}
        </p>
      )}
      <StrayEdits />
    </div>
  );
}
