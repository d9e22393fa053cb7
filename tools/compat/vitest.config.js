import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    globalSetup: 'support/install-heddle.js',
    // Each test waits for a compiler in a process of its own.
    fileParallelism: false,
    maxConcurrency: availableParallelism(),
    testTimeout: 600_000,
    hookTimeout: 120_000,
  },
});
