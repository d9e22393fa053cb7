import { token, UnifiedDI } from '@heddle/core';
import { describe, expect, test } from 'vitest';
import { expectFault, fails, reasonOf } from '../../support/expect-fault.js';
import { captureLog, disposals } from '../../support/recording.js';
import { onBothRoots, root } from '../../support/roots.js';

const Client = token<object>('Client');
const Other = token<object>('Other');
const BORROWED = { dispose: false } as const;

onBothRoots(() => {
  describe('dispose: false', () => {
    test.each([
      ['register', (client) => root.register(Client, () => client, BORROWED)],
      ['registerInstance', (client) => root.registerInstance(Client, client, BORROWED)],
      ['registerLazy', (client) => root.registerLazy(Client, () => client, BORROWED)],
      ['registerAsync', (client) => root.registerAsync(Client, async () => client, BORROWED)],
      [
        'registerLazyAsync',
        (client) => root.registerLazyAsync(Client, async () => client, BORROWED),
      ],
      [
        'UnifiedDI',
        (client) => root.run(() => UnifiedDI.registerLazy(Client, () => client, BORROWED)),
      ],
    ] satisfies [string, (client: object) => unknown][])(
      'holds for %s, in forks too',
      async (_form, register) => {
        const { disposed, resource } = disposals();
        await Promise.resolve(register(resource('client')));
        for (const container of [root.fork(), root]) {
          expect(await container.resolveAsync(Client)).toMatchObject({ name: 'client' });
          await container.dispose();
        }
        expect(disposed).toEqual([]);
      },
    );

    test.each(['singleton', 'transient', 'graph', 'hierarchy', 'scoped', 'weak'] as const)(
      'holds for a class whose lifetime is %s',
      async (lifetime) => {
        let closed = 0;
        class Pool {
          [Symbol.dispose]() {
            closed++;
          }
        }
        root.registerClass(Pool, [], { lifetime, dispose: false });
        for (let request = 0; request < 4; request++) {
          const scope = root.createScope();
          scope.requireResolve(Pool);
          await scope.dispose();
        }
        await root.dispose();
        expect(closed).toBe(0);
      },
    );

    test("holds among a token's defaults, in every environment, and not for a registration", async () => {
      const { disposed, resource } = disposals();
      const Lent = token('Lent', {
        live: () => resource('live'),
        test: () => resource('test'),
        dispose: false,
      });
      expect(root.requireResolve(Lent).name).toBe('live');
      root.environment = 'test';
      expect(root.requireResolve(Lent).name).toBe('test');
      root.register(Lent, () => resource('own'));
      await root.dispose();
      expect(disposed).toEqual(['own']);
    });

    test('holds when a factory, a decorator or a list passes the object on', async () => {
      const { disposed, resource } = disposals();
      const List = token.list<object>('List');
      root.registerLazy(Client, () => resource('client'), BORROWED);
      root.decorate(Client, (client) => client);
      root.registerLazy(Other, (r) => r.requireResolve(Client), { lifetime: 'scoped' });
      root.contribute(List, (r) => r.requireResolve(Client));
      root.createScope().requireResolve(Other);
      root.requireResolve(List);
      await root.dispose();
      expect(disposed).toEqual([]);
    });

    test('leaves the object to its owner, whichever is built first', async () => {
      const { disposed, resource } = disposals();
      const [early, late] = [resource('early'), resource('late')];
      root.register(token('Owner'), () => early);
      root.register(Client, () => early, BORROWED);
      root.register(Other, () => late, BORROWED);
      root.register(token('Owner'), () => late, { dispose: () => disposed.push('late') });
      await root.dispose();
      expect(disposed.sort()).toEqual(['early', 'late']);
    });

    test('holds in a failed bootstrap, and in disposeInstances', async () => {
      const { disposed, resource } = disposals();
      await reasonOf(
        root.bootstrap((c) => (c.register(Client, () => resource('client'), BORROWED), fails()())),
      );
      const first = root.register(Client, () => resource('client'), BORROWED);
      await root.disposeInstances([Client]);
      expect(root.resolve(Client)).not.toBe(first);
      expect(disposed).toEqual([]);
    });

    test('what the object was built from is still disposed', async () => {
      const { disposed, resource } = disposals();
      root.registerLazy(Other, () => resource('part'), { lifetime: 'transient' });
      root.register(Client, (r) => (r.resolve(Other), resource('client')), BORROWED);
      await root.dispose();
      expect(disposed).toEqual(['part']);
    });

    test.each([true, 0, 'no'])('dispose: %o is refused', (dispose) => {
      const options = { dispose } as never as typeof BORROWED;
      const expected = { words: ['dispose', 'false'] };
      expectFault(
        () => root.registerLazy(Client, () => ({}), options),
        'INVALID_ARGUMENT',
        expected,
      );
      expectFault(() => token('Lent', { live: () => 1, ...options }), 'INVALID_ARGUMENT', expected);
    });
  });

  describe('a scoped factory that gives the same disposable to each request', () => {
    async function serveThree(options: object) {
      const { disposed, resource } = disposals();
      const log = captureLog();
      const clients = { acme: resource('acme') };
      root.registerLazy(Client, () => clients.acme, { lifetime: 'scoped', ...options });
      for (let request = 0; request < 3; request++) {
        const scope = root.createScope();
        expect(scope.resolve(Client)).toBe(clients.acme);
        await scope.dispose();
      }
      return { disposed, log };
    }

    test('is logged as an error, with the cure', async () => {
      const { log } = await serveThree({});
      expect(log[0]).toMatch(/Client.*dispose: false/s);
    });

    test('is right with dispose: false', async () => {
      expect(await serveThree(BORROWED)).toEqual({ disposed: [], log: [] });
    });

    test('is right with a dispose option, as for a pool that lends it again', async () => {
      let returned = 0;
      expect(await serveThree({ dispose: () => returned++ })).toEqual({ disposed: [], log: [] });
      expect(returned).toBe(3);
    });
  });
});
