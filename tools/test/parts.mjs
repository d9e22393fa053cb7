// Says which part of `npm run test:all` each test file belongs to. `npm test` runs the part `main`.

/** Core's config has a pair of Vitest projects for each of its modes. */
const inModes = (...modes) => modes.map((mode) => `--project=${mode}*`);

export const CORE = 'packages/core';

/** Core's tests run in this one mode, unless a part repeats them in others. */
export const CORE_ARGUMENTS = inModes('plans on');

/** Files that take too long for `npm test`. A new one is better named `*.slow.test.ts`. */
const SLOW = [
  'apps/server/test/process.test.ts',
  'packages/cli/test/check/agreement.test.ts',
  'packages/cli/test/check/apps.test.ts',
  'packages/cli/test/check/command.test.ts',
  'packages/cli/test/check/containers-agree.test.ts',
  'packages/cli/test/generate/generated-code.test.ts',
  'packages/cli/test/generate/saved-forms.test.ts',
  'packages/cli/test/graph/command.test.ts',
  'packages/core/test/memory/growth.test.ts',
  'packages/vite/test/frameworks.test.ts',
];

const build = (folder) => ['tools/pnpm.mjs', '--filter', `./${folder}`, 'run', 'build'];

/**
 * The parts, in the order in which they run: `main`, then the longest first.
 *
 * - `takes(path, text)` claims test files. The first part that claims a file has it, and `main` is
 *   asked last.
 * - `repeats` runs those of core's files in `main` that match `files` again, in another way.
 * - `prepare(scratch)` gives the arguments of a Node command that runs once, before the part's tests.
 * - `env(scratch)` gives variables for those tests. `scratch` is an empty folder for this run.
 */
export const PARTS = [
  {
    name: 'main',
    takes: (path) => /^(packages\/[^/]+|apps\/(server|web)|tools\/checks)\//.test(path),
  },
  {
    name: 'modes',
    repeats: [
      {
        label: 'from source, with coverage',
        files: /./,
        args: [...inModes('plans '), '--coverage'],
        // Coverage is measured over all modes, so `main` need not run its one beforehand.
        includesMain: true,
      },
      {
        label: 'as built',
        files: /\/test\/(behaviour|model)\//,
        args: inModes('built', 'production'),
      },
    ],
  },
  {
    name: 'toolchains',
    takes: (path) => /^tools\/(compat|runners)\//.test(path),
  },
  {
    name: 'next',
    takes: (path, text) =>
      path.startsWith('apps/next/') ||
      (path.startsWith('packages/next/') && /from '[./]+project\.js'/.test(text)),
    prepare: () => build('apps/next'),
  },
  {
    name: 'mutation',
    takes: (path) => path.includes('/mutation/'),
  },
  {
    name: 'packing',
    takes: (path) =>
      /^tools\/checks\/test\/(bundling|tarballs|tutorial)\./.test(path) ||
      /^packages\/core\/test\/packaging\/(?!production\.)/.test(path),
    prepare: (scratch) => ['tools/tarballs.mjs', '--skip-build', '--to', scratch],
    env: (scratch) => ({ HEDDLE_TARBALLS: scratch }),
  },
  {
    name: 'release',
    takes: (path) => path.startsWith('tools/release/'),
  },
  {
    name: 'docs',
    takes: (path) => /^tools\/(site\/|checks\/test\/(manual|faulty-page)\.)/.test(path),
  },
  {
    name: 'runtimes',
    takes: (path) => path.startsWith('tools/servers/') || path.includes('.runtimes.test.'),
    repeats: [
      {
        label: 'on Bun',
        files: /\/test\/behaviour\//,
        command: ['node', 'test/support/run-on-bun.mjs'],
        args: [],
      },
    ],
  },
  {
    name: 'types',
    takes: (path) => /^tools\/released\/|^packages\/.*\/types(\/|\.test\.)/.test(path),
  },
  {
    name: 'bench',
    takes: (path) => path.startsWith('apps/bench/'),
    prepare: () => build('apps/bench'),
  },
  {
    name: 'browsers',
    takes: (_, text) => /^import .*\/chromium\.mjs';$/m.test(text),
  },
  {
    name: 'slow',
    takes: (path) => path.includes('.slow.test.') || SLOW.includes(path),
  },
];

/** Folders whose tests are not started with `vitest run`. The command takes Vitest's arguments. */
export const COMMANDS = { 'tools/compat': ['node', 'run.js'] };

/** The longest suites of a part start first, so that none is left to run alone at the end. */
export const LONGEST = [CORE, 'packages/cli', 'tools/compat', 'packages/next'];
