packages:
  - docs
  - generators
  - packages/*
  - scripts/api
  - scripts/benchmarks
  - test
onlyBuiltDependencies:
  - esbuild
