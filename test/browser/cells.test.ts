import { expect, test } from "vitest";
import { cellCases, outcomeOf } from "../cell-cases.ts";
import { failureOf, press, printed, reaches, rewrite, runAs } from "./cell-actions.ts";
import { useSite } from "./harness.ts";

const site = useSite();

// One page for all, as the kernel's test has one kernel, since the compiler takes seconds to start.
test("cells mean on the site what they mean on the kernel", async () => {
  const { page } = await site.open("course/quickstart/");
  // No other cell runs with the first.
  const cell = page.locator("[data-cell]").first();
  for (const [name, steps] of cellCases) {
    for (const step of steps) {
      if (step.isInterrupted) await runAs(cell, "// Clears what the last step printed");
      await rewrite(cell, step.source);
      await page.keyboard.press("Shift+Enter");
      if (step.isInterrupted) {
        await expect.poll(() => printed(cell)).toMatch(/^started/);
        await press(cell, "Stop");
      }
      await reaches(cell, step.isInterrupted ? "stopped" : /ran|failed/);
      const outcome = { printed: await printed(cell), failure: await failureOf(cell) };
      expect.soft(outcome, `${name}: ${step.source}`).toEqual(outcomeOf(step));
    }
  }
});
