import type { Output } from "@cone-regression/notebook/outputs.ts";

/** From the page to the worker. */
export interface Request {
  index: number;
  source: string;
}

/** From the worker to the page: any number of outputs, then the end of the cell. */
export type Reply = { output: Output } | { ended: true; error?: string };
