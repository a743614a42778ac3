import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { chromium, type Browser } from "playwright-core";
import { inCache } from "../bootstrap/paths.js";
import { CommandError, node, npm, step } from "../bootstrap/process.js";
import { unlessDone } from "../bootstrap/stamp.js";
import { filesUnder } from "../files.ts";

export interface BrowserProgram {
  executablePath: string;
  env?: Record<string, string>;
}

function installedBrowser(): string | undefined {
  const { PATH = "", PROGRAMFILES, LOCALAPPDATA, "PROGRAMFILES(X86)": PROGRAMFILES_X86 } = process.env;
  // The headless shell is Chromium without its own windows and services, and does the same work in less time.
  const names = [
    "chromium-headless-shell",
    "chromium",
    "chromium-browser",
    "google-chrome",
    "google-chrome-stable",
    "microsoft-edge",
  ];
  const onPath = names.flatMap((name) => PATH.split(path.delimiter).map((folder) => path.join(folder, name)));
  const onMac = ["Google Chrome", "Chromium", "Microsoft Edge"].map(
    (name) => `/Applications/${name}.app/Contents/MacOS/${name}`,
  );
  const onWindows = [PROGRAMFILES, PROGRAMFILES_X86, LOCALAPPDATA].flatMap((folder) =>
    folder
      ? ["Google/Chrome/Application/chrome.exe", "Microsoft/Edge/Application/msedge.exe"].map((program) =>
          path.join(folder, program),
        )
      : [],
  );
  return [...onPath, ...onMac, ...onWindows, chromium.executablePath()].find(existsSync);
}

/** A Chromium for Linux x64 from npm, with the system libraries and a font that a bare machine lacks. */
export async function packagedBrowser(): Promise<BrowserProgram> {
  const home = inCache("chromium");
  const version = "@sparticuz/chromium@147";
  await unlessDone(path.join(home, "version"), version, () =>
    step("Fetching Chromium", async () => {
      await npm(["install", version, "--prefix", home, "--cache", inCache("npm"), "--no-audit"], {
        quiet: true,
      });
      // The package unpacks into the temporary folder, and adds the libraries only where it is told they are missing.
      await node(
        ["--input-type=module", "-e", 'await (await import("@sparticuz/chromium")).default.executablePath()'],
        {
          cwd: home,
          env: { TMPDIR: home, AWS_EXECUTION_ENV: "AWS_Lambda_nodejs20.x" },
        },
      );
    }),
  );
  return {
    executablePath: path.join(home, "chromium"),
    env: { LD_LIBRARY_PATH: path.join(home, "al2023/lib") },
  };
}

async function playwrightBrowser(): Promise<BrowserProgram> {
  const home = inCache("playwright");
  const cli = path.join(createRequire(import.meta.url).resolve("playwright-core"), "../cli.js");
  await node([cli, "install", "--only-shell", "chromium"], { env: { PLAYWRIGHT_BROWSERS_PATH: home } });
  const [program] = filesUnder(home, /\/(chrome-)?headless[-_]shell(\.exe)?$/);
  if (!program) throw new CommandError("Install Chrome or Chromium, or set CHROME_PATH to one.");
  return { executablePath: path.join(home, program) };
}

/** The browser named by CHROME_PATH, or one on the machine, or else one fetched into the checkout. */
export async function ensureBrowser(): Promise<BrowserProgram> {
  const executablePath = process.env.CHROME_PATH || installedBrowser();
  if (executablePath) return { executablePath };
  return process.platform === "linux" && process.arch === "x64" ? packagedBrowser() : playwrightBrowser();
}

/** Starts a headless browser that can draw WebGL without a graphics card. */
export async function launchBrowser(): Promise<Browser> {
  const { executablePath, env } = await ensureBrowser();
  return chromium.launch({
    executablePath,
    env: { ...process.env, ...env },
    args: ["--enable-unsafe-swiftshader", "--disable-quic"],
  });
}
