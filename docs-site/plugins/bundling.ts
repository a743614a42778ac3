import path from "node:path";
import type { Plugin } from "@docusaurus/types";

const browserOnly = [
  "plotly.js-cartesian-dist-min",
  "plotly.js-gl3d-dist-min",
  "@tslab/typescript-for-tslab",
];

// It comes first, so that the text is as it was written, with its types and comments.
const sourceText = {
  resourceQuery: /^\?raw$/,
  enforce: "pre",
  loader: path.join(__dirname, "source-text-loader.mjs"),
} as const;

/**
 * Keeps plotly and the compiler, which only a browser ever loads, out of the bundle that renders the pages' HTML.
 * An import that ends in `?raw` gives the file's text.
 */
export function bundling(): Plugin {
  return {
    name: "bundling",
    configureWebpack: (_config, isServer) =>
      isServer
        ? {
            module: { rules: [sourceText] },
            resolve: { alias: Object.fromEntries(browserOnly.map((name) => [name, false])) },
          }
        : // The compiler is one file, and its calls of `require` are for Node alone.
          { module: { rules: [sourceText], noParse: /typescript-for-tslab[\\/]lib[\\/]typescript\.js$/ } },
  };
}
