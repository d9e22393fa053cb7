import { beforeEach, expect, test, vi } from 'vitest';
import { newContainer } from '../../support/containers.js';
import { expectRejection } from '../../support/expect-fault.js';

// In each folder of fixtures, two files import each other through an index file.
beforeEach(() => void vi.resetModules());

test.each(['egg', 'hen', 'index'])('with forwardRef they work, starting from %s', async (first) => {
  await import(`./fixtures/deferred/${first}.ts`);
  const { Egg, Hen } = await import('./fixtures/deferred/index.js');
  const root = newContainer();
  root.registerClass(Egg);
  root.registerClass(Hen);
  const hen = root.requireResolve(Hen);
  expect(hen.egg.hen).toBe(hen);
});

test.each(['egg', 'hen'])(
  'without it the error names the member and the cure, starting from %s',
  async (first) => {
    await expectRejection(import(`./fixtures/direct/${first}.ts`), 'INVALID_KEY', {
      words: [first, 'forwardRef'],
    });
  },
);
