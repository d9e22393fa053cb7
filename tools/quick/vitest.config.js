// The tests of `npm run test:quick`: each library's own, once, on source that need not be built.
import { fileURLToPath } from 'node:url';
import { runnerImport } from 'vite';
import { defaultExclude, defineConfig } from 'vitest/config';
import { ISOLATED_IN_CORE } from '../test/isolated.mjs';

const packages = fileURLToPath(new URL('../../packages', import.meta.url));

// Node cannot import the decorator plugin's TypeScript source, and Vite can.
const { default: heddle } = (await runnerImport(`${packages}/vite/src/index.ts`)).module;

// The private packages export their source already.
const FROM_SOURCE = [
  { find: /^@heddle\/(core|config|http|react|vue)$/, replacement: `${packages}/$1/src/index.ts` },
  { find: /^@heddle\/(core|http)\/(\w+)$/, replacement: `${packages}/$1/src/$2/index.ts` },
];

/** Left to `npm test` and `test:all`: these need a build or a compiler, or take many seconds. */
const SLOW = [
  '**/types.test.ts',
  '**/*.{runtimes,slow}.test.*',
  'test/{memory,model,packaging,process,reflect,types}/**',
  'test/libraries/old-engines.test.ts',
  'test/package.test.ts',
];

function project(folder, { exclude = [], ...settings } = {}) {
  return {
    root: `${packages}/${folder}`,
    plugins: [heddle()],
    resolve: { alias: FROM_SOURCE },
    test: {
      name: folder,
      include: ['test/**/*.test.{ts,tsx}'],
      exclude: [...defaultExclude, '**/fixtures/**', ...SLOW, ...exclude],
      execArgv: ['--expose-gc'],
      testTimeout: 60_000,
      hookTimeout: 60_000,
      expect: { poll: { timeout: 20_000, interval: 5 } },
      ...settings,
    },
  };
}

const core = { env: { HEDDLE_PLANS: 'on' }, setupFiles: ['test/support/setup.ts'] };

export default defineConfig({
  test: {
    maxWorkers: '100%',
    projects: [
      project('core', { ...core, exclude: ISOLATED_IN_CORE, isolate: false }),
      project('core', { ...core, name: 'core, isolated', include: ISOLATED_IN_CORE }),
      project('config', { isolate: false }),
      project('http'),
      project('react', { env: { REACT_MAJOR: '19' }, environment: 'happy-dom' }),
      project('text'),
      project('vue', { environment: 'happy-dom' }),
    ],
  },
});
