packages:
  - docs
  - generators
  - packages/*
  - scripts/benchmarks
  - test
onlyBuiltDependencies:
  - esbuild
