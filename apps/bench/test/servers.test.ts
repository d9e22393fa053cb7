import { expect, onTestFinished, test } from 'vitest';
import { reportOf } from '../src/servers/report.js';

// The built file, since it starts its neighbour as a process.
const built = new URL('../dist/servers/load.js', import.meta.url).href;

test.each(['fastify-awilix', 'fastify-heddle', 'express-storage', 'express-heddle'])(
  '%s answers each user, and closes each session',
  { timeout: 120_000 },
  async (name) => {
    const server = await (await import(built)).startServer(name);
    onTestFinished(() => server.stop());
    expect(await server.measure(50)).toBeGreaterThan(0);
  },
);

test('the report compares what is added on Fastify, and the totals on Express', () => {
  const samples = {
    fastify: [30, 90],
    'fastify-storage': [35],
    'fastify-awilix': [50],
    'fastify-heddle': [99, 40],
    express: [80],
    'express-storage': [100],
    'express-heddle': [110],
  };
  expect(reportOf(samples, 3_000)).toMatch(/adds 0\.50 times.* takes 1\.10 times/);
});
