import { Container } from '@heddle/core';
import { AsyncLocalStorage } from 'node:async_hooks';
import { expect, test, vi } from 'vitest';
import { newContainer } from '../../support/containers.js';
import { fromTimer } from '../../support/timing.js';

test('run follows await on an edge runtime, where AsyncLocalStorage is a global', async () => {
  vi.spyOn(process, 'getBuiltinModule').mockReturnValue(undefined);
  vi.stubGlobal('AsyncLocalStorage', AsyncLocalStorage);
  const root = newContainer();
  expect(await root.run(() => fromTimer(() => Container.current))).toBe(root);
});
