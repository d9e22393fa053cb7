packages:
  - packages/*
  - apps/*
  - tools/checks
  - tools/release
  - tools/released
  - tools/runners
  - tools/site
  - tools/servers

# These ship their binaries in platform packages, so their install scripts have nothing to do.
ignoredBuiltDependencies:
  - '@swc/core'
  - bun
  - deno
  - esbuild
  - unrs-resolver
  - workerd

# Core's type tests install other compilers under aliases. Optional peers would take the newest.
overrides:
  'typescript@>=6': 6.0.3

# It imports Fastify's types without declaring them, and would get whichever version was installed
# first: NestJS brings another than the example service's.
packageExtensions:
  '@fastify/type-provider-typebox':
    peerDependencies:
      fastify: '*'
