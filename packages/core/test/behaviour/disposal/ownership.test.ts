import { Factory, Injected, token } from '@heddle/core';
import { expect, test, vi } from 'vitest';
import { expectFault, fails } from '../../support/expect-fault.js';
import { disposals } from '../../support/recording.js';
import { onBothRoots, root } from '../../support/roots.js';
import { settle } from '../../support/timing.js';

const [A, B, C] = [token<unknown>('A'), token<unknown>('B'), token<unknown>('C')];

onBothRoots(() => {
  test('the dispose option wins over asyncDispose, and that over dispose', async () => {
    const calls: string[] = [];
    const both = (name: string) => ({
      name,
      async [Symbol.asyncDispose]() {
        await settle();
        calls.push(`async ${this.name}`);
      },
      [Symbol.dispose]: () => calls.push('sync'),
    });
    root.register(A, () => both('a'), { dispose: () => calls.push('option') });
    root.register(B, () => both('b'));
    root.register(C, () => ({ dispose: fails(), close: fails() }));
    await root.dispose();
    expect(calls).toEqual(['async b', 'option']);
  });

  test.each([undefined, null, 0])('the dispose option is given the value %s', async (value) => {
    const dispose = vi.fn();
    root.register(A, () => value, { dispose });
    root.registerLazy(B, () => value, { dispose, lifetime: 'transient' });
    root.createScope().resolve(B);
    await root.dispose();
    expect(dispose.mock.calls).toEqual(
      [0, 1].map(() => [value, { signal: expect.any(AbortSignal) }]),
    );
  });

  test('what was never built is not built to be disposed', async () => {
    const factory = vi.fn();
    root.registerLazy(A, factory, { dispose: factory });
    await root.dispose();
    expect(factory).not.toHaveBeenCalled();
  });

  test('a stored value is disposed only with a dispose option, though a factory passes it on', async () => {
    const { disposed, resource } = disposals();
    root.registerInstance(A, resource('borrowed'));
    root.registerInstance(B, resource('given'), { dispose: () => disposed.push('option') });
    root.register(C, (r) => r.resolve(A));
    await root.dispose();
    expect(disposed).toEqual(['option']);
  });

  test.each(['scoped', 'transient', 'hierarchy'] as const)(
    "a root's singleton outlives the scope that built it and a %s that passed it on",
    async (lifetime) => {
      const { disposed, resource } = disposals();
      root.registerLazy(A, () => resource('singleton'));
      root.registerLazy(B, (r) => r.resolve(A), { lifetime });
      root.alias(C, A);
      {
        await using scope = root.createScope();
        expect(scope.resolve(B)).toBe(scope.resolve(C));
      }
      expect(disposed).toEqual([]);
      await root.dispose();
      expect(disposed).toEqual(['singleton']);
    },
  );

  test('a value with a dispose option that is passed on is not disposed by its method too', async () => {
    const { disposed, resource } = disposals();
    root.register(A, () => resource('method'), { dispose: () => disposed.push('option') });
    root.register(B, (r) => r.resolve(A));
    await root.dispose();
    expect(disposed).toEqual(['option']);
  });

  test('a pooled connection is returned once for each request, when the handler throws too', async () => {
    const connection = {};
    const dispose = vi.fn();
    root.registerLazy(A, () => connection, { lifetime: 'scoped', dispose });
    const request = async () => {
      await using scope = root.createScope();
      scope.resolve(A);
      await settle();
      // A client that hangs up disposes the scope a second time.
      void scope.dispose();
      throw new Error('handler');
    };
    await Promise.allSettled([request(), request()]);
    await expect(request()).rejects.toThrow('handler');
    await root.dispose();
    expect(dispose).toHaveBeenCalledTimes(3);
  });

  test.each(['transient', 'graph'] as const)(
    "a %s is the caller's, unless a scope or a cached instance has it",
    async (lifetime) => {
      const { disposed, resource } = disposals();
      let name = 'caller';
      root.registerLazy(A, () => resource(name), { lifetime });
      for (const asker of [root, root, root, root.createChild()])
        [asker.resolve(A), asker.create(A)].pop();
      name = 'for singleton';
      root.register(B, (r) => (r.resolve(A), resource('singleton')));
      name = 'scope';
      const scope = root.createScope();
      scope.resolve(A);
      scope.createChild().create(A);
      await scope.dispose();
      expect(disposed.splice(0)).toEqual(['scope', 'scope']);
      await root.dispose();
      expect(disposed).toEqual(['singleton', 'for singleton']);
    },
  );

  test("a singleton's transient is not the scope's, though the scope set off the build", async () => {
    const { disposed, resource } = disposals();
    class Service {
      @Injected(A) accessor kept: unknown;
      constructor(readonly argument: unknown) {}
    }
    root.registerLazy(A, () => resource('part'), { lifetime: 'transient' });
    root.registerClass(Service, [A]);
    const scope = root.createScope();
    scope.run(() => scope.requireResolve(Service).kept);
    await scope.dispose();
    expect(disposed).toEqual([]);
    await root.dispose();
    expect(disposed).toEqual(['part', 'part']);
  });

  test("what @Factory, a maker or a kept resolver builds later is the caller's or the scope's", async () => {
    const { disposed, resource } = disposals();
    const Make = token<() => unknown>('Make');
    class Service {
      @Factory(A) accessor fresh: unknown;
    }
    root.registerLazy(A, () => resource('made'), { lifetime: 'transient' });
    root.registerMaker(Make, () => resource('made'));
    root.registerLazy(
      B,
      (r) => {
        const [service, make] = [new Service(), r.requireResolve(Make)];
        return () => [service.fresh, make(), r.resolve(A)];
      },
      { lifetime: 'hierarchy' },
    );
    (root.resolve(B) as () => void)();
    (root.createScope().resolve(B) as () => void)();
    await root.dispose();
    expect(disposed).toHaveLength(3);
  });

  test('replacing, releasing and resetting dispose nothing until the container goes', async () => {
    const { disposed, resource } = disposals();
    for (const key of [A, B, C]) root.register(key, () => resource(key.name));
    root.registerInstance(A, 1);
    root.release(B);
    root.resetInstances();
    root.resolve(C);
    await settle();
    expect(disposed).toEqual([]);
    await root.dispose();
    expect(disposed).toEqual(['C', 'C', 'B', 'A']);
  });

  test('a transient built for a singleton that then failed is still disposed', async () => {
    const { disposed, resource } = disposals();
    root.registerLazy(A, () => resource('part'), { lifetime: 'transient' });
    expectFault(() => root.register(B, (r) => (r.resolve(A), fails()())), 'FACTORY_FAILED');
    await root.dispose();
    expect(disposed).toEqual(['part']);
  });

  test('contributions and defaults are disposed', async () => {
    const { disposed, resource } = disposals();
    const List = token<readonly unknown[]>('List');
    root.contribute(List, () => resource('item'));
    root.createScope().resolve(List);
    root.createScope().resolve(token('Default', { live: () => resource('default') }));
    await root.dispose();
    expect(disposed).toEqual(['default', 'item']);
  });

  test('a weak instance is disposed if it is still held, and does not have to be', async () => {
    const { disposed, resource } = disposals();
    for (const key of [A, B, C])
      root.registerLazy(key, () => resource(key.name), { lifetime: 'weak' });
    const held = [root.resolve(A)];
    for (const key of [B, C]) root.resolve(key);
    await settle();
    gc!();
    held.push(root.resolve(C));
    await root.dispose();
    expect(disposed).toEqual(['C', 'A']);
    expect(held).toHaveLength(2);
  });

  test('a parent holds a child only while it has something to dispose', async () => {
    const { resource } = disposals();
    root.registerLazy(A, () => resource('a'), { lifetime: 'scoped' });
    const use = async (dispose: boolean, key = A) => {
      const scope = root.createChild().createScope();
      const marker = new WeakRef(scope.registerInstance(B, {}) as object);
      scope.resolve(key);
      if (dispose) await scope.dispose();
      return marker;
    };
    const markers = [await use(false, B), await use(true), await use(false)];
    // Bun scans its stack conservatively, so one collection may leave a dead object standing.
    const held = () => (gc!(), markers.map((marker) => !!marker.deref()));
    await settle();
    await expect.poll(held, { timeout: 10_000 }).toEqual([false, false, true]);
  });
});
