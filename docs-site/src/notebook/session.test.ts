import { expect, test } from "vitest";
import { Runner } from "../runner/runner.ts";
import { EditStore } from "./edit-store.ts";
import { Session } from "./session.ts";

/** A page on a worker that echoes each source, fails on "bad" and never finishes "loop". */
function page(extras = [{}, {}, {}]) {
  const log = [];
  const connect = () => ({
    async run({ source }, onOutput) {
      log.push(source);
      onOutput({ type: "stdout", text: source });
      if (source === "crash") throw new Error("The worker ended.");
      if (source === "loop") await new Promise(() => {});
      return {
        reached: [],
        failure: source === "bad" ? { name: "Error", message: "", places: [] } : undefined,
      };
    },
    close: () => log.push("closed"),
  });
  const session = new Session(new Runner(connect, async () => undefined));
  const cells = extras.map((extra, index) => {
    const source = "abcde"[index];
    return { index, id: source, source, outputs: [{ type: "stdout", text: source }], ...extra };
  });
  cells.forEach((cell) => session.register(cell));
  return {
    session,
    cells,
    ran: () => log.splice(0).join(" "),
    run: (index) => session.run(cells[index]),
    edit: (index, source) => session.edits.edit(cells[index], source),
    statuses: () => cells.map((cell) => session.view(cell).status).join(" "),
  };
}

test("earlier cells run only if they have not run as they now stand", async () => {
  const { run, edit, ran } = page();
  await run(2);
  await run(2);
  edit(1, "B");
  await run(2);
  await run(0);
  await run(2);
  expect(ran()).toBe("a b c c B c a B c");
});

test("a change dates what follows it until that runs, and a reset brings back the built outputs", async () => {
  const { session, cells, run, edit, ran, statuses } = page();
  edit(1, "B");
  expect(statuses()).toBe("built stale stale");
  await run(1);
  expect(statuses()).toBe("ran ran stale");
  await session.runStale();
  expect([statuses(), ran()]).toEqual(["ran ran ran", "a B c"]);

  session.edits.reset(["b"]);
  expect([statuses(), session.view(cells[2]).result]).toEqual(["ran built built", undefined]);
  await run(2);
  expect(ran()).toBe("b c");
});

test("a cell that ran while an earlier one was being edited is out of date", async () => {
  const { run, edit, statuses } = page();
  const running = run(2);
  edit(0, "A");
  await running;
  expect(statuses()).toBe("stale stale stale");
});

test("no cell depends on an answer, an example depends on none, and a sequel runs with its cell", async () => {
  const extras = [{}, { isSequel: true }, { role: "answer" }, {}, { role: "example" }];
  const { session, run, edit, ran, statuses } = page(extras);
  edit(2, "bad");
  await run(4);
  await run(0);
  await run(3);
  expect(ran()).toBe("e a b d");
  await session.runAll();
  expect(statuses()).toBe("ran ran failed ran ran");
});

test.each(["bad", "crash"])(
  "after a %s cell the later ones are skipped, until it is mended",
  async (source) => {
    const { session, cells, run, edit, statuses } = page();
    edit(1, source);
    await run(2);
    expect(statuses()).toBe("ran failed skipped");
    edit(1, "B");
    await run(1);
    expect(statuses()).toBe("ran ran stale");
    expect(session.view(cells[1]).result.failures).toEqual([]);
  },
);

test("Stop keeps what was printed, and the next run repeats all that had run but the stopped cell", async () => {
  const { session, cells, run, edit, ran, statuses } = page();
  await run(1);
  edit(1, "loop");
  void run(2);
  await expect.poll(ran).toMatch(/loop$/);
  expect(statuses()).toBe("ran running queued");
  session.stop();
  expect(statuses()).toBe("ran stopped stale");
  expect(session.view(cells[1]).result.outputs).toEqual([{ type: "stdout", text: "loop" }]);
  await run(2);
  expect(ran()).toBe("closed a b c");
});

test.each([
  ["does not let", () => JSON.parse("forbidden")],
  ["is full", () => ({ getItem: () => null, setItem: () => JSON.parse("full") })],
])("where the browser %s, edits still work and the reader is told", (reason, storage) => {
  const { session, cells, edit } = page();
  session.loadEdits(new EditStore(storage, "lesson"));
  edit(0, "A");
  expect(session.sourceOf(cells[0])).toBe("A");
  expect(session.edits.problem).toContain(reason);
});
