import { fileURLToPath } from 'node:url';
import heddle from '@heddle/vite';
import { defineConfig } from 'vitest/config';

const react18 = fileURLToPath(new URL('../react-18/node_modules/', import.meta.url));

function project(major, alias) {
  return {
    plugins: [heddle()],
    resolve: { alias },
    test: {
      name: `React ${major}`,
      // The types are the same for both versions.
      include: [major === '19' ? 'test/*.test.{ts,tsx}' : 'test/*.test.tsx'],
      env: { REACT_MAJOR: major },
      environment: 'happy-dom',
      execArgv: ['--expose-gc'],
      testTimeout: 60_000,
      expect: { poll: { timeout: 20_000 } },
    },
  };
}

export default defineConfig({
  test: {
    maxWorkers: '100%',
    projects: [
      project('19', []),
      project('18', [{ find: /^react(-dom)?(\/.*)?$/, replacement: `${react18}$&` }]),
    ],
  },
});
