// tslab speaks Jupyter's protocol. This thread puts our own session behind it.
import { createRequire } from "node:module";
import path from "node:path";
import { type MessagePort, parentPort, workerData } from "node:worker_threads";
import { Checker } from "../checker/checker.ts";
import { diskHost } from "../checker/disk-host.ts";
import { MainThread } from "./main-thread.ts";
import type { ServerSettings } from "./messages.ts";
import { withPatientOptimiser } from "./optimiser.ts";
import { type CursorRequest, type ExecuteRequest, Session } from "./session.ts";

interface Message<Content = object> {
  header: { msg_type: string };
  content: Content;
  createReply(): Message;
  signAndSend(key: string, socket: unknown): void;
}

/** tslab's own types keep these members private. */
interface Tslab {
  ZmqServer: new (
    handler: object,
    connectionFile: string,
  ) => { connInfo: { key: string }; iopub: unknown; init(): Promise<void> };
  JupyterHandlerImpl: new (executor: object, isJavaScript: boolean) => object;
}

const { ZmqServer, JupyterHandlerImpl } = createRequire(import.meta.url)("tslab/dist/jupyter.js") as Tslab;
const { connectionFile, backlog } = workerData as ServerSettings;

const checker = new Checker(diskHost(process.cwd(), process.env.NODE_PATH?.split(path.delimiter) ?? []));
const mainThread = new MainThread(parentPort as MessagePort, backlog);
const session = new Session(checker, mainThread);

class Server extends ZmqServer {
  #send(socket: unknown, parent: Message, type: string, content: object): void {
    const message = parent.createReply();
    message.header.msg_type = type;
    message.content = content;
    message.signAndSend(this.connInfo.key, socket);
  }

  #reply(socket: unknown, request: Message, content: object): void {
    this.#send(socket, request, request.header.msg_type.replace(/request$/, "reply"), content);
  }

  async handleExecute(socket: unknown, request: Message<ExecuteRequest>): Promise<void> {
    const publish = (type: string, content: object): void => this.#send(this.iopub, request, type, content);
    this.#reply(socket, request, await session.execute(request.content, publish));
  }

  handleComplete(socket: unknown, request: Message<CursorRequest>): void {
    this.#reply(socket, request, session.complete(request.content));
  }

  handleInspect(socket: unknown, request: Message<CursorRequest>): void {
    this.#reply(socket, request, session.inspect(request.content));
  }

  handleCommInfoRequest(socket: unknown, request: Message): void {
    this.#reply(socket, request, { status: "ok", comms: {} });
  }

  /** Our patch passes on the messages that tslab does not know. */
  handleOther(socket: unknown, request: Message): void {
    if (request.header.msg_type === "interrupt_request") {
      mainThread.interrupt();
      this.#reply(socket, request, { status: "ok" });
    } else if (request.header.msg_type === "history_request") {
      this.#reply(socket, request, { status: "ok", history: [] });
    }
  }
}

// The delay lets the reply to the shutdown request leave.
const executor = { close: () => setTimeout(() => process.exit(), 100) };
await new Server(new JupyterHandlerImpl(executor, false), connectionFile).init();
// Reads the standard library while the user is still reading the page.
setImmediate(() => withPatientOptimiser(() => checker.check([], "")));
