import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    maxWorkers: '100%',
    // These tests keep no state in modules, so a worker loads TypeScript once for all of them.
    isolate: false,
    include: ['test/**/*.test.ts'],
    exclude: ['**/fixtures/**'],
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
