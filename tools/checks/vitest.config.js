import { defineConfig } from 'vitest/config';

export default defineConfig({
  // The install mostly waits, so two files run at once even on two cores.
  test: {
    maxWorkers: 2,
    include: ['test/*.test.{js,ts}'],
    testTimeout: 300_000,
    hookTimeout: 600_000,
  },
});
