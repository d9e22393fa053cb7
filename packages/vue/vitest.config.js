import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    environment: 'happy-dom',
    execArgv: ['--expose-gc'],
    testTimeout: 120_000,
    expect: { poll: { timeout: 20_000 } },
  },
});
