import { defineConfig } from 'vitest/config';

// A build by Next can take minutes on a busy machine, and two at once are no faster.
export default defineConfig({
  test: {
    include: ['test/*.test.ts'],
    fileParallelism: false,
    testTimeout: 240_000,
    hookTimeout: 600_000,
    expect: { poll: { timeout: 120_000, interval: 100 } },
  },
});
