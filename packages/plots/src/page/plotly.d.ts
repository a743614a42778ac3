// These bundles come without types. draw.ts declares the calls that are used.
declare module "plotly.js-cartesian-dist-min";
declare module "plotly.js-gl3d-dist-min";
