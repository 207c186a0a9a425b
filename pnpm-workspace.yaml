packages:
  - packages/*
  - apps/*
  - scripts
  - test/react-18
  - test/typecheck

ignoredBuiltDependencies:
  - esbuild
