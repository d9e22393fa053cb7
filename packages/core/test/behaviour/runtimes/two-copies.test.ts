import * as first from '@heddle/core';
import { expect, test, vi } from 'vitest';
import { expectFault } from '../../support/expect-fault.js';
import { fromTimer } from '../../support/timing.js';

vi.resetModules();
const second = await import('@heddle/core');

test('two copies share shared, current, token.for and named', async () => {
  expect(second.Container).not.toBe(first.Container);
  expect(second.Container.shared).toBe(first.Container.shared);
  expect(second.token.for('copies.Key')).toBe(first.token.for('copies.Key'));
  expect(second.named(Date, 'start')).toBe(first.named(Date, 'start'));
  const root = new first.Container();
  expect(await root.run(() => fromTimer(() => second.Container.current))).toBe(root);
});

test("they accept each other's keys, members, containers and errors", () => {
  const [A, B] = [first.token<string>('A'), second.token('B', { live: () => 'b' })];
  class Page {
    @second.Injected(first.forwardRef(() => A)) accessor a!: string;
    @first.Injected(B) accessor b!: string;
  }
  for (const root of [first.Container.shared, new second.Container()]) {
    root.registerClass(Page);
    const page = root.requireResolve(Page);
    expectFault(() => second.validate(root), 'INVALID_GRAPH');
    expectFault(() => page.a, 'NOT_REGISTERED', { path: ['Page', 'A'] });
    for (const value of ['one', 'two']) {
      root.run(() => first.UnifiedDI.registerInstance(A, value));
      expect([page.a, page.a, page.b]).toEqual([value, value, 'b']);
    }
  }
});
