import { Container, token, UnifiedDI } from '@heddle/core';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { Worker } from 'node:worker_threads';
import { expect, test } from 'vitest';

const WORKER = `
  const { parentPort, workerData } = require('node:worker_threads');
  const { Container, token, UnifiedDI } = require(workerData);
  const [Name, Extra] = [token.for('Name'), token.for('Extra')];
  const before = { hasName: UnifiedDI.has(Name), isBootstrapped: Container.isBootstrapped };
  UnifiedDI.registerInstance(Name, 'worker');
  UnifiedDI.registerInstance(Extra, 'worker');
  parentPort.postMessage({ ...before, name: UnifiedDI.resolve(Name) });
`;

test('a worker thread has a registry of its own', async () => {
  const Name = token.for<string>('Name');
  await Container.bootstrap((container) => container.registerInstance(Name, 'main'));

  // The worker has no compiler, so it loads the built package.
  const workerData = createRequire(import.meta.url).resolve('@heddle/core');
  const [report] = await once(new Worker(WORKER, { eval: true, workerData }), 'message');

  expect(report).toEqual({ hasName: false, isBootstrapped: false, name: 'worker' });
  expect(UnifiedDI.resolve(Name)).toBe('main');
  expect(UnifiedDI.has(token.for('Extra'))).toBe(false);
});
