packages:
  - packages/*
  - apps/*
  - scripts
  - test/react-18
  - test/typecheck

ignoredBuiltDependencies:
  - esbuild

# `pnpm exec` puts ./node_modules/.bin on PATH. Turbo finds pnpm there, then cannot start it from a package's folder.
# The patch makes such entries absolute.
patchedDependencies:
  turbo: scripts/patches/turbo.patch
