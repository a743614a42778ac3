import type { Plugin } from "@docusaurus/types";

const browserOnly = [
  "plotly.js-cartesian-dist-min",
  "plotly.js-gl3d-dist-min",
  "@tslab/typescript-for-tslab",
];

/** Keeps plotly and the compiler, which only a browser ever loads, out of the bundle that renders the pages' HTML. */
export function bundling(): Plugin {
  return {
    name: "bundling",
    configureWebpack: (_config, isServer) =>
      isServer
        ? { resolve: { alias: Object.fromEntries(browserOnly.map((name) => [name, false])) } }
        : // The compiler is one file, and its calls of `require` are for Node alone.
          { module: { noParse: /typescript-for-tslab[\\/]lib[\\/]typescript\.js$/ } },
  };
}
