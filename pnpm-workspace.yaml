packages:
  - generators
  - packages/*
  - test
onlyBuiltDependencies:
  - esbuild
