# The adapters depend on how these frameworks behave, and users upgrade before our lockfile does.
name: Newest frameworks

on:
  schedule:
    - cron: '17 5 * * 1'
  workflow_dispatch:

permissions:
  contents: read

jobs:
  test:
    name: ${{ matrix.framework }}
    runs-on: ubuntu-latest
    timeout-minutes: 90
    strategy:
      fail-fast: false
      matrix:
        include:
          - { framework: next, parts: main next }
          - { framework: express, parts: main runtimes slow }
          - { framework: fastify, parts: main runtimes slow }
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      # A new major version may no longer run on the oldest Node that we support.
      - uses: actions/setup-node@v5
        with:
          node-version: lts/*
      - run: node tools/pnpm.mjs update --recursive --latest --lockfile-only --ignore-scripts ${{ matrix.framework }}
      - run: git diff -- '*package.json'
      - run: npm run test:all -- --keep-going ${{ matrix.parts }}
