import heddle from '@heddle/vite';
import { fileURLToPath } from 'node:url';
import { defaultExclude, defineConfig } from 'vitest/config';
import { ISOLATED_IN_CORE } from '../../tools/test/isolated.mjs';

const inPackage = (path) => fileURLToPath(new URL(path, import.meta.url));
const entries = (main, other) => [
  { find: /^@heddle\/core$/, replacement: inPackage(main) },
  { find: /^@heddle\/core\/(\w+)$/, replacement: inPackage(other) },
];

const SOURCE = entries('src/index.ts', 'src/$1/index.ts');
const BUILT = entries('dist/index.js', 'dist/$1.js');
const PRODUCTION = entries('dist/production/index.js', 'dist/production/$1.js');

// A mode is chosen by what it leaves out, so that both of its projects can share the list.
const ALL_BUT_BEHAVIOUR = ['test/*.test.ts', 'test/!(behaviour|model)/**'];

/**
 * One way to run the tests, as two projects: files that share a process, and files that cannot.
 * `--project 'plans off*'` selects both.
 */
function mode(name, { plans = 'on', alias = SOURCE, leaveOut = ALL_BUT_BEHAVIOUR, env, ...rest }) {
  const exclude = [...defaultExclude, '**/fixtures/**', ...leaveOut];
  const project = (test) => ({
    extends: true,
    resolve: { alias },
    test: {
      env: { HEDDLE_PLANS: plans, ...env },
      setupFiles: ['test/support/setup.ts'],
      ...rest,
      ...test,
    },
  });
  return [
    project({
      name,
      include: ['test/**/*.test.ts'],
      exclude: [...exclude, ...ISOLATED_IN_CORE],
      isolate: false,
    }),
    project({ name: `${name}, isolated`, include: ISOLATED_IN_CORE, exclude }),
  ];
}

const ON_NODE = [
  ...mode('plans on', { leaveOut: [] }),
  ...mode('plans off', { plans: 'off' }),
  ...mode('plans generated', { plans: 'generated' }),
  ...mode('plans forbidden', {
    plans: 'forbidden',
    execArgv: ['--expose-gc', '--disallow-code-generation-from-strings'],
  }),
  // What users install has to behave too.
  ...mode('built', { alias: BUILT }),
  ...mode('production', { alias: PRODUCTION, env: { HEDDLE_BUILD: 'production' } }),
];

/** `test/support/run-on-bun.mjs` runs Vitest itself on Bun, which has another engine than Node. */
const ON_BUN = mode('bun', { alias: BUILT, leaveOut: [...ALL_BUT_BEHAVIOUR, 'test/model/**'] });

export default defineConfig({
  plugins: [heddle()],
  test: {
    maxWorkers: '100%',
    testTimeout: 60_000,
    hookTimeout: 300_000,
    execArgv: ['--expose-gc'],
    coverage: { include: ['src/**'], reporter: ['text'], thresholds: { branches: 95 } },
    projects: process.versions.bun ? ON_BUN : ON_NODE,
  },
});
