# The stages of .ci/run, as parallel jobs.
name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: ${{ github.event_name == 'pull_request' }}

jobs:
  check:
    name: ${{ matrix.script }}
    runs-on: ubuntu-latest
    timeout-minutes: 20
    strategy:
      fail-fast: false
      matrix:
        script: [lint, typecheck]
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-node@v5
        with:
          node-version: 20
      - run: npm run setup
      - run: npm run ${{ matrix.script }}

  # Reads the parts from the test runner, so that a new one gets a job by itself.
  parts:
    runs-on: ubuntu-latest
    timeout-minutes: 5
    outputs:
      names: ${{ steps.read.outputs.names }}
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - id: read
        run: |
          node --input-type=module >> "$GITHUB_OUTPUT" <<'END'
          import { PARTS } from './tools/test/parts.mjs';
          console.log(`names=${JSON.stringify(PARTS.map(({ name }) => name))}`);
          END

  test:
    name: test (${{ matrix.part }})
    needs: parts
    # This image has Chrome, which the browser tests find on the PATH.
    runs-on: ubuntu-latest
    timeout-minutes: 90
    strategy:
      fail-fast: false
      matrix:
        part: ${{ fromJSON(needs.parts.outputs.names) }}
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-node@v5
        with:
          node-version: 20
      - run: npm run test:all -- ${{ matrix.part }}
