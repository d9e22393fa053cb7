packages:
  - packages/*
  - apps/*
  - tools/checks

# These ship their binaries in platform packages, so their install scripts have nothing to do.
ignoredBuiltDependencies:
  - '@swc/core'
  - esbuild
  - unrs-resolver
