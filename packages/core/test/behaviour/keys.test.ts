import { forwardRef, named, token } from '@heddle/core';
import { describe, expect, test, vi } from 'vitest';
import { newContainer } from '../support/containers.js';
import { expectFault, expectRejection, fails } from '../support/expect-fault.js';
import { onBothRoots, root } from '../support/roots.js';

onBothRoots(() => {
  test('tokens of one name are different keys', () => {
    const [first, second] = [token<number>('Port'), token<number>('Port')];
    root.registerInstance(first, 1);
    expect(root.has(second)).toBe(false);
    root.registerInstance(second, 2);
    expect([root.resolve(first), root.resolve(second)]).toEqual([1, 2]);
  });

  test('classes that a minifier gave one name resolve to their own instances', () => {
    const classes = [class a {}, class a {}];
    for (const Class of classes) root.registerClass(Class);
    for (const Class of classes) expect(root.requireResolve(Class)).toBeInstanceOf(Class);
  });

  test('an abstract class is a key, and its subclass a different one', () => {
    abstract class Store {}
    class Disk extends Store {}
    root.registerClass(Disk, [], { as: Store });
    const store = root.requireResolve(Store);
    expect(store).toBeInstanceOf(Disk);
    expect(root.resolve(Disk)).toBeUndefined();
    root.registerClass(Disk);
    expect(root.requireResolve(Disk)).not.toBe(store);
    expect(root.requireResolve(Store)).toBe(store);
  });

  test('frozen keys work, and a class gains no visible property', () => {
    class Plain {}
    const Frozen = Object.freeze(class Frozen {});
    const Name = Object.freeze(token<string>('Name'));
    root.registerClass(Plain);
    root.registerClass(Frozen);
    root.registerInstance(Name, 'a');
    expect(root.requireResolve(Plain)).toBe(root.requireResolve(Plain));
    expect(root.requireResolve(Frozen)).toBe(root.requireResolve(Frozen));
    expect(root.requireResolve(Name)).toBe('a');
    expect(Object.keys(Plain)).toEqual([]);
  });

  test('roots that register the same keys in another order keep them apart', () => {
    const keys = [token<string>('A'), token<string>('B'), class C {}] as ReturnType<
      typeof token<string>
    >[];
    const other = newContainer();
    for (const key of keys) root.registerInstance(key, `root ${key.name}`);
    for (const key of [...keys].reverse()) other.registerInstance(key, `other ${key.name}`);
    for (const key of [...keys, ...keys]) {
      expect([root.resolve(key), other.resolve(key)]).toEqual([
        `root ${key.name}`,
        `other ${key.name}`,
      ]);
    }
  });

  test('token.for gives one token for a name', () => {
    expect(token.for('keys.Hot')).toBe(token.for('keys.Hot'));
    expect(token.for('keys.Hot')).not.toBe(token.for('keys.Cold'));
    expect(token.for('keys.Hot')).not.toBe(token('keys.Hot'));
    token.for('keys.Defaulted', { live: () => 1 });
    expect(root.resolve(token.for('keys.Defaulted'))).toBe(1);
  });

  test('named gives a stable, separate key', () => {
    class Db {}
    const Replica = named(Db, 'replica');
    expect(named(Db, 'replica')).toBe(Replica);
    expect(named(Db, 'primary')).not.toBe(Replica);
    expect(named(class Db {}, 'replica')).not.toBe(Replica);
    root.registerClass(Db);
    expectFault(() => root.requireResolve(Replica), 'NOT_REGISTERED', { words: ['Db', 'replica'] });
    root.registerClass(Db, [], { as: Replica });
    expect(root.requireResolve(Replica)).not.toBe(root.requireResolve(Db));
  });

  test('forwardRef defers a key in a deps list', async () => {
    class Early {
      constructor(readonly late: object) {}
    }
    root.registerClass(Early, [forwardRef(() => Late)], { lifetime: 'transient' });
    class Late {}
    root.registerClass(Late);
    expect((await root.requireResolveAsync(Early)).late).toBeInstanceOf(Late);
    for (let i = 0; i < 3; i++) expect(root.requireResolve(Early).late).toBeInstanceOf(Late);
  });

  describe('defaults', () => {
    const clock = () => token('Clock', { live: () => 'live', test: () => 'test' });

    test('are built lazily, once for each root', () => {
      const live = vi.fn(() => ({}));
      const Clock = token('Clock', { live });
      expect(root.has(Clock)).toBe(true);
      expect(live).not.toHaveBeenCalled();
      expect(root.createScope().requireResolve(Clock)).toBe(root.requireResolve(Clock));
      expect(newContainer().requireResolve(Clock)).not.toBe(root.requireResolve(Clock));
      expect(live).toHaveBeenCalledTimes(2);
    });

    test('follow the environment of the root, and fall back to live', () => {
      const Clock = clock();
      const child = root.createChild();
      expect([root.environment, child.resolve(Clock)]).toEqual(['live', 'live']);
      root.environment = 'test';
      expect([child.environment, child.resolve(Clock)]).toEqual(['test', 'test']);
      root.environment = 'preview';
      expect(child.resolve(Clock)).toBe('live');
    });

    test('lose to a registration, and return when it is released', () => {
      const Clock = clock();
      expect(root.resolve(Clock, { default: () => 'unused' })).toBe('live');
      const release = root.registerLazy(Clock, () => 'registered');
      expect(root.resolve(Clock)).toBe('registered');
      release();
      expect(root.resolve(Clock)).toBe('live');
    });

    test("never see a child's overrides", () => {
      const Zone = token<string>('Zone');
      const Clock = token('Clock', { live: (r) => r.requireResolve(Zone) });
      root.registerInstance(Zone, 'root');
      const child = root.createChild();
      child.registerInstance(Zone, 'child');
      expect(child.resolve(Clock)).toBe('root');
    });

    test('that throw are reported like any factory', () => {
      const Clock = token('Clock', { live: fails() });
      expectFault(() => root.resolve(Clock), 'FACTORY_FAILED', { path: ['Clock'] });
    });
  });

  test.each([null, 'Logger', 7, Symbol('s'), {}, [], () => {}, forwardRef(() => Date)])(
    'refuses non-key number %# everywhere',
    async (value) => {
      const key = value as never;
      for (const use of [
        () => root.resolve(key),
        () => root.requireResolve(key),
        () => root.has(key),
        () => root.create(key),
        () => root.createScope().resolve(key),
        () => root.register(key, () => 1),
        () => root.registerInstance(key, 1),
        () => root.registerLazy(key, () => 1),
        () => root.registerLazyAsync(key, () => 1),
        () => root.registerMaker(key, () => 1),
        () => root.alias(key, Date),
        () => root.alias(Date, key),
        () => root.contribute(key, () => 1),
        () => root.decorate(key, () => 1),
        () => root.declareScoped(key),
        () => root.release(key),
        () => root.observe(key, () => {}),
        () => root.view({ key }),
        () => named(key, 'n'),
      ]) {
        expectFault(use, 'INVALID_KEY');
      }
      await expectRejection(root.resolveAsync(key), 'INVALID_KEY');
      await expectRejection(root.requireResolveAsync(key), 'INVALID_KEY');
      expect(root.has(Date)).toBe(false);
    },
  );

  test('points to circular imports when a key is undefined', () => {
    class Needy {
      constructor(readonly other: unknown) {}
    }
    const words = [/circular import/i];
    expectFault(() => root.resolve(undefined as never), 'INVALID_KEY', { words });
    expectFault(() => root.registerClass(Needy, [undefined as never]), 'INVALID_KEY', {
      words: [...words, 'Needy', 'forwardRef'],
    });
    root.registerClass(Needy, [forwardRef(() => undefined as never)]);
    expectFault(() => root.resolve(Needy), 'INVALID_KEY', { words });
  });
});
