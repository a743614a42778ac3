import { readdirSync } from "node:fs";
import path from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { write } from "../files.ts";
import { scratchFolder } from "../testing/scratch.ts";
import { runtimeFolder } from "./runtime-folder.ts";

// Mounting a drive needs root. Here any folder named "mounted" shows its files as open to all, as such a drive does.
vi.mock("node:fs", async (original) => {
  const fs = await original<typeof import("node:fs")>();
  const statSync = (file: string) => ({ mode: file.includes("mounted") ? 0o777 : fs.statSync(file).mode });
  return { ...fs, statSync };
});

function withTemporaryFolder(name: string) {
  const top = scratchFolder();
  vi.stubEnv("TMPDIR", path.join(top, name));
  onTestFinished(() => void vi.unstubAllEnvs());
  return (...parts: string[]) => path.join(top, ...parts);
}

test("a folder that keeps files private is used, and left empty", () => {
  const at = withTemporaryFolder("temp");
  expect(runtimeFolder(at("runtime"))).toBe(at("runtime"));
  expect(readdirSync(at("runtime"))).toEqual([]);
});

test.each(["mounted", "file/runtime"])("%s gives way to a temporary folder", (name) => {
  const at = withTemporaryFolder("temp");
  write(at("file"), "");
  expect(path.dirname(runtimeFolder(at(name)))).toBe(at("temp"));
});

test("when no folder will do, the error says what to set", () => {
  const at = withTemporaryFolder("mounted-temp");
  expect(() => runtimeFolder(at("mounted"))).toThrow(/mode 0600.*Set TMPDIR/);
});
