// All that needs Node. Bundlers for browsers put no-files.ts in its place, as package.json tells them to.
import { type Figure, is3d } from "../figure.js";
import { standaloneHtml } from "./html.js";

export interface Files {
  /** Writes a figure's page. */
  write(figure: Figure, file: string): void;
  /** A new name in this process's temporary folder. */
  temporaryName(): string;
}

let temporaryFolder: string | undefined;
let written = 0;

/** Nothing where there is no file system. Node's modules are not imported, so that a browser can load this too. */
export function files(): Files | undefined {
  if (typeof process === "undefined" || !process.getBuiltinModule) return undefined;
  const fs = process.getBuiltinModule("node:fs");
  const path = process.getBuiltinModule("node:path");
  return {
    write(figure, file) {
      const { resolve } = process.getBuiltinModule("node:module").createRequire(import.meta.url);
      const plotly = fs.readFileSync(
        resolve(`plotly.js-${is3d(figure) ? "gl3d" : "cartesian"}-dist-min`),
        "utf8",
      );
      fs.writeFileSync(file, standaloneHtml(figure, path.parse(file).name, plotly));
    },
    temporaryName() {
      const parent = process.getBuiltinModule("node:os").tmpdir();
      temporaryFolder ??= fs.mkdtempSync(path.join(parent, "cone-regression-figures-"));
      return path.join(temporaryFolder, `figure-${++written}.html`);
    },
  };
}
