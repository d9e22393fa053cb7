import { Factory, inject, Injected, token } from '@heddle/core';
import { expect, test } from 'vitest';
import { disposals } from '../../support/recording.js';
import { onBothRoots, root } from '../../support/roots.js';

// Long lists are sorted and pruned in steps. The order is that of short ones.

onBothRoots(() => {
  test.each([2, 100])('what a disposer builds among %i others goes in its place', async (count) => {
    const { disposed, resource } = disposals();
    const [Loose, Wanted] = [token<object>('Loose'), token<object>('Wanted')];
    class Old {
      @Injected(Wanted) accessor wanted!: object;
      [Symbol.dispose] = resource('old')[Symbol.dispose];
    }
    root.registerLazy(Loose, () => resource('loose'));
    root.registerLazy(Wanted, () => resource('wanted'));
    root.register(Old, () => new Old());
    for (let i = 0; i < count; i++) root.register(token(`K${i}`), () => resource('other'));
    for (const key of [Wanted, Loose]) {
      root.register(token('Builder'), () => ({}), { dispose: () => inject(key) });
    }
    await root.dispose();
    expect(disposed[0]).toBe('loose');
    expect(disposed.indexOf('old')).toBeLessThan(disposed.indexOf('wanted'));
    expect(disposed).toHaveLength(count + 3);
  });

  test('an object goes before all the many disposables that it has made', async () => {
    const { disposed, resource } = disposals();
    const Span = token<object>('Span');
    class Socket {
      @Factory(Span) accessor span!: object;
      [Symbol.dispose] = resource('socket')[Symbol.dispose];
    }
    root.registerLazy(Span, () => resource('span'), { lifetime: 'transient' });
    root.registerClass(Socket, [], { lifetime: 'scoped' });
    const scope = root.createScope();
    const socket = scope.requireResolve(Socket);
    for (let i = 0; i < 200; i++) void socket.span;
    await scope.dispose();
    expect(disposed).toEqual(['socket', ...Array.from({ length: 200 }, () => 'span')]);
  });
});
