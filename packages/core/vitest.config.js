import heddle from '@heddle/vite';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const source = (path) => fileURLToPath(new URL(`src/${path}`, import.meta.url));

/** The tests that have to hold however transients are built. */
const BEHAVIOUR = ['test/{behaviour,model}/**/*.test.ts'];

const project = (name, plans, test) => ({
  extends: true,
  test: { name, env: { HEDDLE_PLANS: plans }, setupFiles: ['test/support/setup.ts'], ...test },
});

export default defineConfig({
  plugins: [heddle()],
  resolve: {
    alias: [
      { find: /^@heddle\/core$/, replacement: source('index.ts') },
      { find: /^@heddle\/core\/(\w+)$/, replacement: source('$1/index.ts') },
    ],
  },
  test: {
    testTimeout: 60_000,
    hookTimeout: 300_000,
    execArgv: ['--expose-gc'],
    coverage: { include: ['src/**'], reporter: ['text'], thresholds: { branches: 95 } },
    projects: [
      project('plans on', 'on', { include: ['test/**/*.test.ts'] }),
      project('plans off', 'off', { include: BEHAVIOUR }),
      project('plans generated', 'generated', { include: BEHAVIOUR }),
      project('no code from strings', 'forbidden', {
        include: BEHAVIOUR,
        execArgv: ['--expose-gc', '--disallow-code-generation-from-strings'],
      }),
    ],
  },
});
