import { useCallback, useEffect, useRef, useState } from "react";
import { saveFile } from "../components/save-file.ts";
import type { Activity, ColumnChoice, Download, Failure, Job, Reply, Report, Request } from "./protocol.ts";

export interface EngineState {
  activity?: Activity;
  choice?: ColumnChoice;
  /** The columns are those of an earlier source. They stay until the new ones come, or the menus would flicker. */
  choiceIsOld?: boolean;
  /** While a new fit is under way, this is still the last one. */
  report?: Report;
  failure?: Failure;
  cancelled?: boolean;
}

export interface Engine extends EngineState {
  cancel(): void;
  retry(): void;
  download(which: Download): void;
}

/** Long enough not to fit after every keystroke. */
const PAUSE_MS = 250;

const currentChoice = ({ choice, choiceIsOld }: EngineState): ColumnChoice | undefined =>
  choiceIsOld ? undefined : choice;

function afterReply(state: EngineState, reply: Reply): EngineState {
  switch (reply.type) {
    case "activity":
      return { ...state, activity: reply };
    case "columns":
      return { ...state, choice: reply, choiceIsOld: false };
    case "report":
      return { choice: state.choice, report: reply.report };
    case "file":
      return { ...state, activity: undefined };
    case "failure":
      return { choice: currentChoice(state), failure: reply };
  }
}

const crash: Reply = {
  type: "failure",
  message: "The solver stopped without an answer. It may have run out of memory, or failed to load.",
};

/** Runs each new job in a worker. The solver cannot be interrupted, so to cancel is to end the worker. */
export function useEngine(job: Job | undefined): Engine {
  const [state, setState] = useState<EngineState>(job ? { activity: { label: "Starting" } } : {});
  const [attempt, setAttempt] = useState(0);
  const worker = useRef<Worker>(undefined);
  const isBusy = useRef(false);
  const pending = useRef<ReturnType<typeof setTimeout>>(undefined);
  const sourceId = useRef<number>(undefined);

  const endWorker = useCallback(() => {
    clearTimeout(pending.current);
    worker.current?.terminate();
    worker.current = undefined;
    isBusy.current = false;
  }, []);

  const send = useCallback(
    (request: Request) => {
      const target = (worker.current ??= new Worker(new URL("./engine/worker.ts", import.meta.url)));
      target.onmessage = ({ data: reply }: MessageEvent<Reply>) => {
        if (worker.current !== target) return;
        isBusy.current = reply.type === "activity" || reply.type === "columns";
        if (reply.type === "file") saveFile(reply.name, reply.content);
        setState((old) => afterReply(old, reply));
      };
      target.onerror = () => {
        endWorker();
        setState((old) => afterReply(old, crash));
      };
      isBusy.current = true;
      target.postMessage(request);
    },
    [endWorker],
  );

  useEffect(() => {
    if (isBusy.current) endWorker();
    const isSameSource = sourceId.current === job?.sourceId;
    sourceId.current = job?.sourceId;
    if (!job) return setState({});
    setState(({ choice, choiceIsOld, report }) => ({
      choice,
      choiceIsOld: choiceIsOld || !isSameSource,
      report,
      activity: { label: "Starting" },
    }));
    pending.current = setTimeout(() => send({ type: "fit", job }), PAUSE_MS);
    return () => clearTimeout(pending.current);
  }, [job, attempt, endWorker, send]);

  useEffect(() => endWorker, [endWorker]);

  return {
    ...state,
    cancel() {
      endWorker();
      setState((old) => ({ choice: currentChoice(old), cancelled: true }));
    },
    retry: () => setAttempt((count) => count + 1),
    download(which) {
      setState((old) => ({ ...old, activity: { label: "Writing the file" } }));
      send({ type: "download", which });
    },
  };
}
