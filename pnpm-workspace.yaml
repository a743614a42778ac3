packages:
  - packages/*
  - notebooks
  - docs-site
  - test

# None of these needs its install script.
allowBuilds:
  "@swc/core": false
  core-js: false
  es5-ext: false
  esbuild: false
  zeromq: false
patchedDependencies:
  tslab@1.0.22: packages/notebook/patches/tslab@1.0.22.patch
