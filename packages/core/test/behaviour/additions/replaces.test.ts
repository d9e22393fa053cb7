import { type Container, type Module, token, UnifiedDI } from '@heddle/core';
import { describe, expect, test } from 'vitest';
import { expectRejection, fails, reasonOf } from '../../support/expect-fault.js';
import { disposals } from '../../support/recording.js';
import { onBothRoots, root } from '../../support/roots.js';
import { settle } from '../../support/timing.js';

const Theme = token<unknown>('Theme');
const Font = token<unknown>('Font');

const themed = (name: string, more: Partial<Module> = {}): Module => ({
  name,
  register: (c) => c.registerLazy(Theme, () => name),
  ...more,
});

const library = themed('library');
const app = themed('app', { replaces: [Theme] });

const addAll = (container: Container, modules: Module[]) =>
  modules.forEach((module) => container.addModule(module));

const WAYS: Record<string, (modules: Module[]) => Promise<unknown>> = {
  assemble: async (modules) => root.assemble(modules),
  'one assemble each': async (modules) => modules.forEach((module) => root.assemble([module])),
  buildModules: (modules) => (addAll(root, modules), root.buildModules()),
  bootstrap: (modules) => root.bootstrap((c) => addAll(c, modules)),
};

onBothRoots(() => {
  describe.each(Object.entries(WAYS))('with %s', (_way, build) => {
    describe.each([
      ['first', (replacer: Module, other: Module) => build([replacer, other])],
      ['last', (replacer: Module, other: Module) => build([other, replacer])],
    ])('a module that replaces a key, and runs %s', (_order, buildBoth) => {
      test('wins', async () => {
        await buildBoth(app, library);
        expect([root.resolve(Theme), root.fork().resolve(Theme)]).toEqual(['app', 'app']);
      });

      test.each([
        ['registerInstance', (c) => c.registerInstance(Theme, 'library')],
        ['register', (c) => c.register(Theme, () => 'library')],
        ['registerClass', (c) => c.registerClass(class Dark {}, [], { as: Theme })],
        ['registerLazyAsync', (c) => c.registerLazyAsync(Theme, async () => 'library')],
        ['alias', (c) => c.alias(Theme, Font)],
        ['UnifiedDI', () => UnifiedDI.registerLazy(Theme, () => 'library')],
      ] satisfies [string, Module['register']][])('wins over %s', async (_form, register) => {
        await buildBoth(app, { name: 'library', register });
        expect(root.resolve(Theme)).toBe('app');
      });

      test("is not undone by the loser's release function", async () => {
        let release!: () => void;
        await buildBoth(app, {
          name: 'library',
          register: (c) => (release = c.registerLazy(Theme, () => 'library')),
        });
        release();
        expect(root.resolve(Theme)).toBe('app');
      });

      test('leaves what the loser built to be disposed', async () => {
        const { disposed, resource } = disposals();
        let built: unknown;
        await buildBoth(app, {
          name: 'library',
          register: (c) => (built = c.register(Theme, () => resource('library'))),
        });
        await root.dispose();
        expect(built).toMatchObject({ name: 'library' });
        expect(disposed).toEqual(['library']);
      });

      test('may not replace other keys', async () => {
        const greedy = themed('greedy', { replaces: [Font] });
        await expectRejection(buildBoth(greedy, library), 'DUPLICATE', {
          words: ['greedy', 'library', 'replaces'],
        });
      });

      test('leaves the key alone if it does not register it', async () => {
        await buildBoth({ name: 'idle', replaces: [Theme], register() {} }, library);
        expect(root.resolve(Theme)).toBe('library');
      });

      test('clashes with another such module', async () => {
        await expectRejection(buildBoth(app, themed('rival', { replaces: [Theme] })), 'DUPLICATE');
      });
    });

    test('it needs nothing to replace', async () => {
      await build([app]);
      expect(root.resolve(Theme)).toBe('app');
    });

    test('of two that replace a key, the one that depends on the other wins', async () => {
      await build([themed('brand', { replaces: [Theme], dependsOn: [app] }), library]);
      expect(root.resolve(Theme)).toBe('brand');
    });

    test.each([0, 1, 2])('at place %i, it hides no clash between two others', async (place) => {
      const modules = [library, themed('rival')];
      modules.splice(place, 0, app);
      await expectRejection(build(modules), 'DUPLICATE', { words: ['library', 'rival'] });
    });

    test.each([
      [Theme, 'INVALID_ARGUMENT'],
      [[undefined], 'INVALID_KEY'],
      [['Theme'], 'INVALID_KEY'],
    ] as const)('replaces: %o is refused', async (replaces, code) => {
      const building = Promise.resolve().then(() =>
        build([themed('broken', { replaces: replaces as never })]),
      );
      await expectRejection(building, code, { words: ['replaces', 'broken'] });
      expect(root.has(Theme)).toBe(false);
    });
  });

  test.each([
    ['app', app, library],
    ['library', library, app],
  ])('it wins when %s registers after an await', async (_name, slow, quick) => {
    root.addModule({ ...slow, register: (c) => settle().then(() => slow.register(c)) });
    await root.addModule(quick).buildModules();
    expect(root.resolve(Theme)).toBe('app');
  });

  test("the loser's registerAsync settles, and does not take the key", async () => {
    let loser!: Promise<unknown>;
    const register = (c: Container) => (loser = c.registerAsync(Theme, async () => 'library'));
    await root.bootstrap((c) => c.addModule(app).addModule({ name: 'library', register }));
    await loser;
    expect(root.resolve(Theme)).toBe('app');
  });

  test('a failed batch puts back what was replaced', async () => {
    root.assemble([library]);
    await reasonOf(
      root.addModule(app).addModule({ name: 'bad', register: fails() }).buildModules(),
    );
    expect(root.resolve(Theme)).toBe('library');
  });

  test('a fork can replace the key of a module without changing the original', () => {
    root.assemble([library]);
    const fork = root.fork();
    fork.assemble([app]);
    expect([fork.resolve(Theme), root.resolve(Theme)]).toEqual(['app', 'library']);
  });

  test('a later module may decorate the winner, and code outside modules may replace it', () => {
    const bold: Module = { name: 'bold', register: (c) => c.decorate(Theme, (theme) => [theme]) };
    root.assemble([app, bold, library]);
    expect(root.resolve(Theme)).toEqual(['app']);
    root.registerInstance(Theme, 'test');
    expect(root.resolve(Theme)).toBe('test');
  });
});
