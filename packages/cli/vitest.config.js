import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    maxWorkers: '100%',
    include: ['test/**/*.test.ts'],
    exclude: ['**/fixtures/**'],
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
