import heddle from '@heddle/vite';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  plugins: [heddle()],
  test: { testTimeout: 60_000, expect: { poll: { timeout: 20_000, interval: 5 } } },
});
