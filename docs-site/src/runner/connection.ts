import type { Output } from "@cone-regression/notebook/outputs.ts";
import type { Ending, Reply, Request } from "./messages.ts";

/** A worker that runs one cell at a time. */
export interface Connection {
  run(request: Request, onOutput: (output: Output) => void): Promise<Ending>;
  /** Ends the worker at once. A cell that was running never resolves. */
  close(): void;
}

export function connect(): Connection {
  const worker = new Worker(new URL("./worker.ts", import.meta.url));
  return {
    run: (request, onOutput) =>
      new Promise((resolve, reject) => {
        worker.onmessage = ({ data }: MessageEvent<Reply>) =>
          "output" in data ? onOutput(data.output) : resolve(data);
        worker.onerror = (event) => {
          event.preventDefault();
          reject(new Error(event.message ?? "The code that runs cells could not be fetched."));
        };
        worker.postMessage(request);
      }),
    close() {
      worker.onmessage = null;
      worker.terminate();
    },
  };
}
