packages:
  - packages/*
  - apps/*
  - scripts

ignoredBuiltDependencies:
  - esbuild
