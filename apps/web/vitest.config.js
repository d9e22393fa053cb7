import heddle from '@heddle/vite';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  plugins: [heddle()],
  test: {
    fileParallelism: false,
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 30_000 } },
  },
});
