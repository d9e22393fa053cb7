import heddle from '@heddle/vite';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  plugins: [heddle()],
  // Creating a Postgres database takes a few seconds.
  test: { testTimeout: 180_000, hookTimeout: 180_000, expect: { poll: { timeout: 60_000 } } },
});
