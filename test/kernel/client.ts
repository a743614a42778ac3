import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { createInterface } from "node:readline";
import { stripVTControlCharacters } from "node:util";
import { ensureJupyter } from "@cone-regression/workbench/setup/jupyter.ts";
import { afterAll, beforeAll } from "vitest";

/** One real kernel for a file of tests, in an empty folder outside the checkout. */
export function useKernel() {
  const folder = mkdtempSync(path.join(tmpdir(), "own notebooks "));
  let client, replies;

  beforeAll(async () => {
    const { python, env } = await ensureJupyter();
    client = spawn(python, [path.join(import.meta.dirname, "client.py"), folder], {
      env: { ...process.env, ...env },
      stdio: ["pipe", "pipe", "inherit"],
    });
    replies = createInterface(client.stdout)[Symbol.asyncIterator]();
  });

  afterAll(async () => {
    client.stdin.end();
    if (client.exitCode === null) await once(client, "exit");
    rmSync(folder, { recursive: true });
  });

  async function ask(...request) {
    client.stdin.write(`${JSON.stringify(request)}\n`);
    const { value, done } = await replies.next();
    if (done) throw new Error(`The client ended on ${JSON.stringify(request)}.`);
    return JSON.parse(value);
  }

  return {
    folder,
    ask,
    write(file, text) {
      mkdirSync(path.dirname(path.join(folder, file)), { recursive: true });
      writeFileSync(path.join(folder, file), text);
    },
    async run(source, isInterrupted = false) {
      const messages = await ask("execute", source, isInterrupted);
      return {
        printed: stripVTControlCharacters(messages.map(({ text }) => text ?? "").join("")).trimEnd(),
        failure: messages.find(({ type }) => type === "error")?.traceback.join("\n"),
      };
    },
  };
}
