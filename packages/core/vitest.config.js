import heddle from '@heddle/vite';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const inPackage = (path) => fileURLToPath(new URL(path, import.meta.url));
const entries = (main, other) => [
  { find: /^@heddle\/core$/, replacement: inPackage(main) },
  { find: /^@heddle\/core\/(\w+)$/, replacement: inPackage(other) },
];

/** The tests that have to hold however transients are built. */
const BEHAVIOUR = ['test/{behaviour,model}/**/*.test.ts'];

const project = (name, plans, test, alias = entries('src/index.ts', 'src/$1/index.ts')) => ({
  extends: true,
  resolve: { alias },
  test: { name, env: { HEDDLE_PLANS: plans }, setupFiles: ['test/support/setup.ts'], ...test },
});

const built = entries('dist/index.js', 'dist/$1.js');

const NODE_PROJECTS = [
  project('plans on', 'on', { include: ['test/**/*.test.ts'] }),
  project('plans off', 'off', { include: BEHAVIOUR }),
  project('plans generated', 'generated', { include: BEHAVIOUR }),
  // What users install has to behave too.
  project('built', 'on', { include: BEHAVIOUR }, built),
  project('no code from strings', 'forbidden', {
    include: BEHAVIOUR,
    execArgv: ['--expose-gc', '--disallow-code-generation-from-strings'],
  }),
];

/** `test/support/run-on-bun.mjs` runs Vitest itself on Bun, which has another engine than Node. */
const ON_BUN = {
  projects: [project('bun', 'on', { include: ['test/behaviour/**/*.test.ts'] }, built)],
};

export default defineConfig({
  plugins: [heddle()],
  test: {
    maxWorkers: '100%',
    testTimeout: 60_000,
    hookTimeout: 300_000,
    execArgv: ['--expose-gc'],
    coverage: { include: ['src/**'], reporter: ['text'], thresholds: { branches: 95 } },
    ...(process.versions.bun ? ON_BUN : { projects: NODE_PROJECTS }),
  },
});
