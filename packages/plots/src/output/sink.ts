/** One output in several forms, keyed by media type, as Jupyter has it. It is plain JSON. */
export type Bundle = Record<string, unknown> & { "text/plain": string };

export type Sink = (bundle: Bundle) => void;

/** What runs a notebook's cells. It is found through a global, since a user may install another copy of this package. */
interface Host {
  display: Sink;
  /** If the host has this, a false claim is given to it instead of being thrown. */
  markFalseClaim?(claim: string): void;
}

interface TslabJupyter {
  lastWriteDisplayData?: (content: object, update: boolean) => void;
}

interface TslabGlobals {
  __tslab__?: { require: { main?: { require(path: string): TslabJupyter } } };
}

let chosenSink: Sink | undefined;

/** Send figures and tables to `sink`, as a Web Worker must. `undefined` restores the default. */
export function setSink(sink: Sink | undefined): void {
  chosenSink = sink;
}

export function host(): Host | undefined {
  return (globalThis as Record<symbol, Host | undefined>)[Symbol.for("cone-regression.host")];
}

/** For a notebook on a tslab that the user installed. Its public `display.raw` sends one media type at a time. */
function plainTslab(): Sink | undefined {
  const kernel = (globalThis as TslabGlobals).__tslab__?.require.main;
  const write = kernel?.require("../dist/jupyter").lastWriteDisplayData;
  return write && ((data) => write({ data, metadata: {}, transient: {} }, false));
}

/** Where rich outputs go. A plain program has nowhere. */
export function currentSink(): Sink | undefined {
  return chosenSink ?? host()?.display ?? plainTslab();
}

export function display(bundle: Bundle): void {
  const sink = currentSink();
  if (sink) sink(bundle);
  else console.log(bundle["text/plain"]);
}
