// The tests of `npm run test:quick`: each library's own, once, on source that need not be built.
import { fileURLToPath } from 'node:url';
import { runnerImport } from 'vite';
import { defaultExclude, defineConfig } from 'vitest/config';

const packages = fileURLToPath(new URL('../../packages', import.meta.url));

// Node cannot import the decorator plugin's TypeScript source, and Vite can.
const { default: heddle } = (await runnerImport(`${packages}/vite/src/index.ts`)).module;

// The private packages export their source already.
const FROM_SOURCE = [
  { find: /^@heddle\/(core|config|http|react|vue)$/, replacement: `${packages}/$1/src/index.ts` },
  { find: /^@heddle\/(core|http)\/(\w+)$/, replacement: `${packages}/$1/src/$2/index.ts` },
];

/** One package's tests, but for those in `slow`: they need a build, a compiler or many seconds. */
function project(name, slow = [], settings = {}) {
  return {
    root: `${packages}/${name}`,
    plugins: [heddle()],
    resolve: { alias: FROM_SOURCE },
    test: {
      name,
      include: ['test/**/*.test.{ts,tsx}'],
      exclude: [...defaultExclude, '**/fixtures/**', ...slow.map((path) => `test/${path}`)],
      execArgv: ['--expose-gc'],
      testTimeout: 60_000,
      expect: { poll: { timeout: 20_000, interval: 5 } },
      ...settings,
    },
  };
}

export default defineConfig({
  test: {
    projects: [
      project(
        'core',
        [
          '{memory,model,packaging,types}/**',
          'component/types.test.ts',
          'libraries/old-engines.test.ts',
        ],
        {
          env: { HEDDLE_PLANS: 'on' },
          setupFiles: ['test/support/setup.ts'],
        },
      ),
      project('config', ['{package,types}.test.ts']),
      project('http', ['load.test.ts']),
      project('react', [], { env: { REACT_MAJOR: '19' }, environment: 'happy-dom' }),
      project('text'),
      project('vue', ['types.test.ts'], { environment: 'happy-dom' }),
    ],
  },
});
