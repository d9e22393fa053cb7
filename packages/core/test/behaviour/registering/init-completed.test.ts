import { Container, token } from '@heddle/core';
import { expect, test, vi } from 'vitest';
import { expectFault, expectRejection, fails } from '../../support/expect-fault.js';
import { captureLog, disposals } from '../../support/recording.js';
import { onBothRoots, root } from '../../support/roots.js';
import { settle } from '../../support/timing.js';

interface Node {
  other?: Node;
}
const [A, B, C] = [token<Node>('A'), token<Node>('B'), token<Node>('C')];

onBothRoots(() => {
  test.each(
    (['singleton', 'graph', 'hierarchy', 'scoped', 'weak'] as const).flatMap((lifetime) =>
      [A, B].map((first) => [lifetime, first.name, first] as const),
    ),
  )('closes a %s cycle from %s, and no factory runs twice', (lifetime, _name, first) => {
    const factory = vi.fn((other?: Node) => ({ other }));
    root.registerLazy(A, (r) => factory(r.requireResolve(B)), { lifetime });
    root.registerLazy(B, () => factory(), {
      lifetime,
      initCompleted: (b, r) => void (b.other = r.requireResolve(A)),
    });
    const node = root.createScope().requireResolve(first);
    expect(node.other).not.toBe(node);
    expect(node.other!.other).toBe(node);
    expect(factory).toHaveBeenCalledTimes(2);
  });

  test('closes a cycle through the key that register is building', () => {
    root.registerLazy(B, () => ({}), { initCompleted: (b, r) => void (b.other = r.resolve(A)) });
    const a = root.register(A, (r) => ({ other: r.requireResolve(B) }));
    expect(a.other!.other).toBe(a);
  });

  test('runs once for each instance, when the outermost resolve ends, in its container', () => {
    const events: string[] = [];
    const child = root.createChild();
    root.registerLazy(B, () => ({}), {
      lifetime: 'transient',
      initCompleted: () => void events.push(`hook ${Container.current === child}`),
    });
    child.registerLazy(A, (r) => {
      r.resolve(B);
      child.resolve(B);
      events.push('built');
      return {};
    });
    child.resolve(A);
    child.resolve(A);
    expect(events).toEqual(['built', 'hook true', 'hook true']);
  });

  test('runs for stored values, async values and created objects', async () => {
    const initCompleted = vi.fn();
    const made = [
      root.registerInstance(A, {}, { initCompleted }),
      await root.registerAsync(B, async () => ({}), { initCompleted }),
      root.register(C, () => ({}), { initCompleted }),
      root.create(C),
    ];
    expect(initCompleted.mock.calls.map(([instance]) => made.indexOf(instance))).toEqual([
      0, 1, 2, 3,
    ]);
  });

  test('has run by the time an async factory is given the instance', async () => {
    root.registerLazy(B, () => ({}), { initCompleted: (b) => void (b.other = {}) });
    root.registerLazyAsync(A, async (r) => ({ other: r.requireResolve(B).other }));
    expect((await root.requireResolveAsync(A)).other).toBeDefined();
  });

  test('when it throws, neither the instance nor its dependents are kept', () => {
    const [a, b, c] = [vi.fn(() => ({})), vi.fn(() => ({})), vi.fn(() => ({}))];
    const cause = new Error('not wired');
    root.registerLazy(A, (r) => (r.resolve(B), r.resolve(C), a()));
    root.registerLazy(B, b, { initCompleted: vi.fn().mockImplementationOnce(fails(cause)) });
    root.registerLazy(C, c);
    const error = expectFault(() => root.resolve(A), 'FACTORY_FAILED', {
      words: ['initCompleted', 'B', 'not wired'],
    });
    expect(error.cause).toBe(cause);
    expect(root.resolve(A)).toBe(root.resolve(A));
    expect([a, b, c].map(({ mock }) => mock.calls.length)).toEqual([2, 2, 1]);
  });

  test('when it throws, the path leads from the outermost key', () => {
    root.registerLazy(A, (r) => ({ other: r.resolve(B) }));
    root.registerLazy(B, () => ({}), { initCompleted: (_b, r) => void r.requireResolve(C) });
    expectFault(() => root.resolve(A), 'NOT_REGISTERED', { path: ['A', 'B', 'C'] });
  });

  test('when it throws, the old registration stays and the instance is still disposed', async () => {
    const { disposed, resource } = disposals();
    const old = root.registerInstance(A, {});
    expectFault(
      () => root.register(A, () => resource('new') as Node, { initCompleted: fails() }),
      'FACTORY_FAILED',
    );
    await expectRejection(
      root.registerAsync(A, async () => ({}), { initCompleted: fails() }),
      'FACTORY_FAILED',
    );
    expect(root.resolve(A)).toBe(old);
    await root.dispose();
    expect(disposed).toEqual(['new']);
  });

  test('runs for what stays built when the outer factory fails', () => {
    const initCompleted = vi.fn();
    root.registerLazy(B, () => ({}), { initCompleted });
    root.registerLazy(A, (r) => (r.resolve(B), fails()()));
    expectFault(() => root.resolve(A), 'FACTORY_FAILED', { path: ['A'] });
    root.resolve(B);
    expect(initCompleted).toHaveBeenCalledOnce();
  });

  test('of two that throw, the first is thrown and the second logged', () => {
    const log = captureLog();
    root.registerLazy(B, () => ({}), { initCompleted: fails(new Error('first')) });
    root.registerLazy(C, () => ({}), { initCompleted: fails(new Error('second')) });
    root.registerLazy(A, (r) => (r.resolve(B), r.resolve(C), {}), { initCompleted: fails() });
    expectFault(() => root.resolve(A), 'FACTORY_FAILED', { words: ['first'] });
    expect(log).toEqual([expect.stringContaining('second')]);
  });

  test('transients whose hooks build each other end in an error, not a hang', () => {
    captureLog();
    root.registerLazy(A, () => ({}), {
      lifetime: 'transient',
      initCompleted: (_a, r) => void r.resolve(A),
    });
    expectFault(() => root.resolve(A), 'TOO_DEEP');
  });

  test('an async hook that rejects is reported, not left unhandled', async () => {
    const log = captureLog();
    const rejected = Promise.reject(new Error('late'));
    rejected.catch(() => {});
    root.register(A, () => ({}), { initCompleted: (): unknown => rejected });
    await settle();
    expect(log).toEqual([expect.stringContaining('start option'), expect.stringContaining('late')]);
  });
});
