import { type Container, type Module, token, UnifiedDI } from '@heddle/core';
import { expect, test, vi } from 'vitest';
import { expectFault, expectRejection, fails, reasonOf } from '../../support/expect-fault.js';
import { onBothRoots, root } from '../../support/roots.js';
import { gate, settle } from '../../support/timing.js';

const [A, B] = [token<unknown>('A'), token<unknown>('B')];

function module(
  name: string,
  register: Module['register'] = () => {},
  ...dependsOn: Module[]
): Module {
  return { name, register, dependsOn };
}

const provides = (value: unknown) => (c: Container) => void c.registerInstance(A, value);

onBothRoots(() => {
  test('a module and its dependsOn are queued once, built once, and counted', async () => {
    const register = vi.fn();
    const base = module('Base', register);
    expect([root.isEmpty, root.moduleCount]).toEqual([true, 0]);
    root
      .addModule(module('Left', register, base))
      .addModule(module('Right', register, base))
      .addModule(base);
    expect([root.isEmpty, root.moduleCount, register.mock.calls.length]).toEqual([false, 3, 0]);
    const { moduleCount, durationMs, modulesPerSecond } = await root.buildModules();
    expect(moduleCount).toBe(3);
    expect((modulesPerSecond * durationMs) / 1000).toBeCloseTo(3);
    expect(await root.addModule(base).buildModules()).toMatchObject({
      moduleCount: 0,
      modulesPerSecond: 0,
    });
    expect(register).toHaveBeenCalledTimes(3);
    expect([root.isEmpty, root.isBootstrapped]).toEqual([true, false]);
  });

  test('modules run concurrently as far as dependsOn allows, and then the loaded hooks', async () => {
    const events: unknown[] = [];
    const slow = gate();
    const step = (name: string) => () => (events.push(name), slow.promise);
    root.addModule({
      ...module('Top', step('top'), module('Base', step('base'))),
      loaded: async (r) => (await settle(), events.push(r.resolve(A))),
    });
    root.addModule(
      module(
        'Side',
        (c) =>
          void c.registerAsync(A, () =>
            step('side')()
              .then(settle)
              .then(() => 'loaded'),
          ),
      ),
    );
    const done = root.buildModules();
    await settle();
    expect(events).toEqual(['base', 'side']);
    slow.open();
    await done;
    expect(events).toEqual(['base', 'side', 'top', 'loaded']);
  });

  test('a module may be a class instance, and may use the whole container', async () => {
    class Mail implements Module {
      readonly name = 'Mail';
      #seen: unknown[] = [];
      register(c: Container) {
        c.environment = 'preview';
        c.view({ a: A }).a = 1;
        this.#seen.push(c.createChild().resolve(A), c.root === root);
      }
      loaded() {
        root.registerInstance(B, this.#seen);
      }
    }
    await root.addModule(new Mail()).buildModules();
    expect([root.resolve(B), root.environment]).toEqual([[1, true], 'preview']);
  });

  test('a bootstrap builds modules added before it, by it, and by modules and hooks', async () => {
    const register = vi.fn();
    root.addModule(module('Before', register));
    await root.bootstrap((c) =>
      c.addModule({
        name: 'Outer',
        register: (inner) => inner.addModule(module('Nested', register)),
        loaded: () => c.addModule(module('Last', register)),
      }),
    );
    expect(register).toHaveBeenCalledTimes(3);
  });

  test('a setup may await buildModules, and a failure there fails it even if caught', async () => {
    await root.bootstrap(async (c) => {
      await settle();
      await c
        .addModule(module('M', (m) => void m.registerAsync(A, () => settle().then(() => 1))))
        .buildModules();
      c.registerInstance(B, c.resolve(A));
    });
    expect(root.resolve(B)).toBe(1);
    const done = root.bootstrap((c) =>
      c
        .addModule(module('Bad', fails()))
        .buildModules()
        .catch(() => {}),
    );
    await expect(done).rejects.toThrow('boom');
  });

  test('a second buildModules, or bootstrapIfNeeded, waits for the first', async () => {
    const first = root
      .addModule(module('Slow', (c) => settle().then(() => provides(1)(c))))
      .buildModules();
    const after = () => root.resolve(A);
    const results = await Promise.all([
      root.buildModules().then(after),
      root.bootstrapIfNeeded(() => {}).then(after),
      first,
    ]);
    expect(results.slice(0, 2)).toEqual([1, 1]);
    expect(root.isBootstrapped).toBe(true);
  });

  test('a failure undoes all modules, starts no dependent, and leaves them for a retry', async () => {
    const top = vi.fn();
    const flaky = module(
      'Flaky',
      vi.fn(settle).mockImplementationOnce(() => settle().then(fails())),
    );
    root.addModule(module('Good', provides(1))).addModule(module('Top', top, flaky));
    await reasonOf(root.buildModules());
    expect([root.has(A), root.moduleCount, top.mock.calls.length]).toEqual([false, 3, 0]);
    await root.buildModules();
    expect(root.resolve(A)).toBe(1);
  });

  test.each<[string, Module['register']]>([
    ['at once', provides(2)],
    ['after an await', async (c) => (await settle(), provides(2)(c))],
    ['through UnifiedDI', () => UnifiedDI.registerLazy(A, () => 2)],
    ['as an alias', (c) => c.alias(A, B)],
    ['as scoped', (c) => c.declareScoped(A)],
    ['through a view, after an await', async (c) => (await settle(), (c.view({ a: A }).a = 2))],
  ])('a key that a second module registers %s is a duplicate', async (_how, register) => {
    root.addModule(module('First', provides(1))).addModule(module('Second', register));
    await expectRejection(root.buildModules(), 'DUPLICATE', {
      words: ['First', 'Second', /\bA\b/],
    });
    expect(root.has(A)).toBe(false);
  });

  test('a duplicate is found across builds, and beneath a wrapper', () => {
    root.assemble([module('First', provides(1)), module('Wrap', (c) => c.decorate(A, (n) => [n]))]);
    expectFault(() => root.assemble([module('Second', provides(2))]), 'DUPLICATE', {
      words: ['First', 'Second'],
    });
    expect(root.resolve(A)).toEqual([1]);
  });

  test("a module may replace its own keys, a dependency's at any remove, and the app's", async () => {
    root.registerInstance(A, 'app');
    const base = module('Base', (c) => [provides(1)(c), provides(2)(c)]);
    await root
      .addModule(module('Top', provides(3), module('Middle', undefined, base)))
      .buildModules();
    expect(root.resolve(A)).toBe(3);
  });

  test('contribute and decorate are never duplicates', () => {
    const List = token<readonly string[]>('List');
    root.assemble(
      ['a', 'b'].map((name) =>
        module(name, (c) => {
          c.contribute(List, () => name);
          c.decorate(List, (items) => items);
        }),
      ),
    );
    expect(root.resolve(List)).toEqual(['a', 'b']);
  });

  test('a dependsOn cycle is a CYCLE with its path', async () => {
    const dependsOn: Module[] = [];
    const first = { ...module('First'), dependsOn };
    dependsOn.push(module('Second', undefined, module('Third', undefined, first)));
    for (const { path } of [
      expectFault(() => root.assemble([first]), 'CYCLE'),
      await expectRejection(root.addModule(first).buildModules(), 'CYCLE'),
    ]) {
      expect(path).toHaveLength(4);
      expect('First Second Third First Second Third').toContain(path.join(' '));
    }
  });

  test('assemble is synchronous, in a bootstrap too', async () => {
    const loaded = vi.fn();
    root.assemble([
      {
        ...module('Top', undefined, module('Base', provides(1))),
        loaded: (r) => void loaded(r.resolve(A)),
      },
    ]);
    expect(loaded.mock.calls).toEqual([[1]]);
    const other = module('Other', (c) => c.registerInstance(B, 2));
    await reasonOf(
      root.bootstrap((c) => (c.assemble([other]), c.assemble([module('Bad', fails())]))),
    );
    expect(root.has(B)).toBe(false);
    await root.bootstrap((c) => c.assemble([other]));
    expect(root.resolve(B)).toBe(2);
  });

  test('assemble refuses an async module, and keeps nothing of it, then or later', async () => {
    const slow = module('Slow', async (c) => (await settle(), c.registerInstance(B, 1)));
    expectFault(() => root.assemble([module('Good', provides(1)), slow]), 'NOT_READY', {
      words: ['Slow', 'buildModules'],
    });
    await settle();
    await settle();
    expect([root.has(A), root.has(B)]).toEqual([false, false]);
  });
});
