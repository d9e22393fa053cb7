packages:
  - packages/*
  - apps/*
  - tools/checks
  - tools/servers

# These ship their binaries in platform packages, so their install scripts have nothing to do.
ignoredBuiltDependencies:
  - '@swc/core'
  - bun
  - deno
  - esbuild
  - unrs-resolver
  - workerd
