import { Container, Injected, token, UnifiedDI } from '@heddle/core';
import { withOverrides } from '@heddle/core/testing';
import { expect, test, vi } from 'vitest';
import { expectRejection, fails, reasonOf } from '../../support/expect-fault.js';
import { disposals } from '../../support/recording.js';
import { onBothRoots, root } from '../../support/roots.js';
import { fromTimer, gate, settle } from '../../support/timing.js';

// As in a browser.
vi.spyOn(process, 'getBuiltinModule').mockReturnValue(undefined);

const [A, B] = [token<unknown>('A'), token<unknown>('B')];

class Page {
  @Injected(A) accessor a: unknown;
}

onBothRoots(() => {
  test('run lasts for the synchronous part of its function', async () => {
    const scope = root.createScope();
    const [before, after] = await scope.run(async () => [
      Container.current,
      await fromTimer(() => Container.current),
    ]);
    expect(before).toBe(scope);
    expect(after).toBe(Container.shared);
  });

  test('members keep their home, and see the scope of a synchronous run', async () => {
    root.registerClass(Page, [], { lifetime: 'hierarchy' });
    root.registerLazy(A, (r) => r.resolve(B), { lifetime: 'scoped' });
    const scope = root.createScope();
    scope.registerInstance(B, 'scope');
    const [outer, inner] = [root.requireResolve(Page), scope.requireResolve(Page)];
    expect(await fromTimer(() => [inner.a, scope.run(() => outer.a)])).toEqual(['scope', 'scope']);
    expect(scope.run(() => UnifiedDI.resolve(B))).toBe('scope');
  });

  test('what an async factory gives has that home, though made after an await', async () => {
    const child = root.createChild();
    child.registerInstance(A, 'child');
    const page = await child.registerAsync(Page, () => fromTimer(() => new Page()));
    expect(page.a).toBe('child');
  });

  test('a resolver keeps its container, its path and its cycles across awaits', async () => {
    root.registerLazyAsync(A, (r) => fromTimer(() => r.resolveAsync(B)));
    root.registerLazyAsync(B, (r) => fromTimer(() => r.resolveAsync(A)));
    await expectRejection(root.resolveAsync(A), 'CYCLE', { path: ['A', 'B', 'A'] });
    root.registerInstance(B, 'b');
    expect(await root.resolveAsync(A)).toBe('b');
  });

  test('a failed bootstrap is undone, and its setup is refused afterwards', async () => {
    const { disposed, resource } = disposals();
    const slow = gate();
    await reasonOf(
      root.bootstrap(async (c) => {
        await c.registerAsync(A, async () => resource('a'));
        void c.registerAsync(B, fails());
        await slow.promise;
        c.registerInstance(A, 'stray');
      }),
    );
    slow.open();
    await settle();
    expect([root.has(A), disposed]).toEqual([false, ['a']]);
  });

  test('concurrent modules are told apart', async () => {
    for (const name of ['First', 'Second']) {
      root.addModule({ name, register: (c) => fromTimer(() => c.registerInstance(A, name)) });
    }
    await expectRejection(root.buildModules(), 'DUPLICATE', { words: ['First', 'Second'] });
  });

  test('withOverrides holds for a synchronous body, and hands an async one the fork', async () => {
    root.registerInstance(A, 'live');
    const page = root.run(() => new Page());
    const seen = await root.run(() =>
      withOverrides(
        (fork) => fork.registerInstance(A, 'fake'),
        async (fork) => [page.a, await fromTimer(() => fork.run(() => page.a))],
      ),
    );
    expect([...seen, page.a]).toEqual(['fake', 'fake', 'live']);
  });
});
