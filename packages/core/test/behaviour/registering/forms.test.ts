import { Container, token } from '@heddle/core';
import { expect, test, vi } from 'vitest';
import { expectFault, fails } from '../../support/expect-fault.js';
import { onBothRoots, root } from '../../support/roots.js';
import { never } from '../../support/timing.js';

const Value = token<unknown>('Value');
const Name = token<string>('Name');

onBothRoots(() => {
  test('register builds a singleton now, and gives it', () => {
    const factory = vi.fn(() => ({}));
    const instance = root.register(Value, factory);
    expect(factory).toHaveBeenCalledOnce();
    expect(root.resolve(Value)).toBe(instance);
    expect(factory).toHaveBeenCalledOnce();
  });

  test.each([undefined, null, 0, '', false, NaN, never(), () => 1, Date])(
    'registerInstance stores %s untouched',
    (value) => {
      expect(root.registerInstance(Value, value)).toBe(value);
      expect(root.has(Value)).toBe(true);
      expect(root.requireResolve(Value)).toBe(value);
      expect(root.createScope().resolve(Value, { default: () => 'default' })).toBe(value);
    },
  );

  test.each(['singleton', 'hierarchy', 'scoped', 'weak'] as const)(
    'a lazy %s that gives undefined runs once, when needed',
    (lifetime) => {
      const factory = vi.fn();
      root.registerLazy(Value, factory, { lifetime });
      expect(factory).not.toHaveBeenCalled();
      const scope = root.createScope();
      expect(scope.requireResolve(Value)).toBeUndefined();
      expect(scope.resolve(Value, { default: () => 1 })).toBeUndefined();
      expect(factory).toHaveBeenCalledOnce();
    },
  );

  test.each([0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 20])(
    'registerClass passes exactly its %i deps, in order',
    (count) => {
      class Collector {
        readonly args: number[];
        constructor(...args: number[]) {
          this.args = args;
        }
      }
      const numbers = Array.from({ length: count }, (_, i) => i);
      const deps = numbers.map((i) => {
        const key = token<number>(`N${i}`);
        root.registerLazy(key, () => i, { lifetime: i % 2 ? 'transient' : 'singleton' });
        return key;
      });
      for (const lifetime of ['singleton', 'transient', 'scoped'] as const) {
        root.registerClass(Collector, deps, { lifetime });
        for (const asker of [root, root, root, root.createScope(), root.createScope()]) {
          if (lifetime === 'scoped' && asker === root) continue;
          expect(asker.requireResolve(Collector).args).toEqual(numbers);
        }
      }
    },
  );

  test('registerClass is not affected by later changes to its deps array', () => {
    class Greeter {
      constructor(readonly name: string) {}
    }
    const deps: [typeof Name] = [Name];
    root.registerInstance(Name, 'a');
    root.registerClass(Greeter, deps);
    deps[0] = token('Other');
    expect(root.requireResolve(Greeter).name).toBe('a');
  });

  test('a maker mixes arguments with the keys of the container it was resolved from', () => {
    const Greet = token<(greeting: string, mark: string) => [string, Container]>('Greet');
    root.registerMaker(Greet, (r, greeting, mark) => [
      `${greeting} ${r.requireResolve(Name)}${mark}`,
      Container.current,
    ]);
    root.registerInstance(Name, 'root');
    const child = root.createChild();
    child.registerInstance(Name, 'child');
    const [fromRoot, fromChild] = [root.requireResolve(Greet), child.requireResolve(Greet)];
    expect(child.run(() => fromRoot('hi', '!'))[0]).toBe('hi root!');
    expect(fromChild('bye', '.')[0]).toBe('bye child.');
    expect(fromChild('', '')[1]).toBe(child);
  });

  test('a maker may call itself, and its faults carry its name', () => {
    const Sum = token<(n: number) => number>('Sum');
    root.registerMaker(Sum, (r, n) =>
      n < 0 ? r.requireResolve(Name).length : n && n + r.requireResolve(Sum)(n - 1),
    );
    expect(root.requireResolve(Sum)(4)).toBe(10);
    expectFault(() => root.requireResolve(Sum)(-1), 'NOT_REGISTERED', { path: ['Sum', 'Name'] });
    expectFault(() => root.requireResolve(Sum)(1e6), 'TOO_DEEP');
    root.registerMaker(Sum, fails());
    expectFault(() => root.requireResolve(Sum)(1), 'FACTORY_FAILED', { path: ['Sum'] });
  });

  test.each([
    [true, 'yes'],
    [false, 'no'],
    [() => true, 'yes'],
    [() => false, 'no'],
  ])('registerIf runs one factory: %s gives %s', (condition, expected) => {
    const [factory, fallback] = [vi.fn(() => 'yes'), vi.fn(() => 'no')];
    expect(root.registerIf(Name, { condition, factory, fallback })).toBe(expected);
    expect(root.resolve(Name)).toBe(expected);
    expect(factory.mock.calls.length + fallback.mock.calls.length).toBe(1);
  });

  test('an alias gives the same instance, and follows its target', () => {
    const Alias = token<unknown>('Alias');
    const release = root.alias(Alias, Value);
    expectFault(() => root.requireResolve(Alias), 'NOT_REGISTERED', { path: ['Alias', 'Value'] });
    root.registerLazy(Value, () => ({}));
    expect(root.resolve(Alias)).toBe(root.resolve(Value));
    root.registerInstance(Value, 2);
    expect(root.resolve(Alias)).toBe(2);
    const child = root.createChild();
    child.registerInstance(Value, 3);
    expect(child.resolve(Alias)).toBe(3);
    root.registerLazy(Value, () => ({}), { lifetime: 'transient' });
    expect(root.resolve(Alias)).not.toBe(root.resolve(Alias));
    release();
    expect([root.has(Alias), root.has(Value)]).toEqual([false, true]);
  });

  test('registering again replaces, but a failed register leaves the old one', () => {
    root.register(Name, () => 'first');
    root.registerLazy(Name, () => 'second');
    expect(root.resolve(Name)).toBe('second');
    expectFault(() => root.register(Name, fails()), 'FACTORY_FAILED', { path: ['Name'] });
    expect(root.resolve(Name)).toBe('second');
    expectFault(() => root.register(Value, fails()), 'FACTORY_FAILED');
    expect(root.has(Value)).toBe(false);
  });

  test('a release function removes only its own registration', () => {
    const first = root.registerLazy(Name, () => 'first');
    const second = root.registerLazy(Name, () => 'second');
    first();
    expect(root.resolve(Name)).toBe('second');
    second();
    expect(root.has(Name)).toBe(false);
    root.registerInstance(Name, 'third');
    second();
    expect(root.resolve(Name)).toBe('third');
  });

  test("release and releaseAll remove this container's registrations only", () => {
    const child = root.createChild();
    root.registerInstance(Name, 'root');
    child.release(Name);
    child.releaseAll();
    child.registerInstance(Name, 'child');
    child.registerInstance(Value, 1);
    child.releaseAll();
    expect([child.resolve(Name), child.has(Value)]).toEqual(['root', false]);
    root.release(Name);
    expect(child.has(Name)).toBe(false);
  });

  test.each(['singleton', 'hierarchy', 'weak'] as const)(
    'resetInstances forgets a %s',
    (lifetime) => {
      root.registerLazy(Value, () => ({}), { lifetime });
      const before = root.resolve(Value);
      root.resetInstances();
      expect(root.resolve(Value)).not.toBe(before);
      expect(root.resolve(Value)).toBe(root.resolve(Value));
    },
  );

  test('resetInstances keeps stored values and those of registerAsync, and nothing else', async () => {
    const [Started, Lazy, Eager] = [
      token<object>('Started'),
      token<object>('Lazy'),
      token<object>('Eager'),
    ];
    const List = token<readonly object[]>('List');
    const Default = token('Default', { live: () => ({}) });
    root.registerInstance(Name, 'kept');
    root.registerLazyAsync(Lazy, async () => ({}));
    root.contribute(List, () => ({}));
    const eager = root.register(Eager, () => ({}));
    const started = await root.registerAsync(Started, async () => ({}));
    const [lazy, item, byDefault] = [
      await root.resolveAsync(Lazy),
      root.requireResolve(List)[0],
      root.resolve(Default),
    ];
    root.resetInstances();
    expect(root.resolve(Name)).toBe('kept');
    expect(root.resolve(Started)).toBe(started);
    expect(root.requireResolve(Eager)).not.toBe(eager);
    expect(root.requireResolve(List)[0]).not.toBe(item);
    expect(root.requireResolve(Default)).not.toBe(byDefault);
    expect(await root.requireResolveAsync(Lazy)).not.toBe(lazy);
  });

  test('a factory that replaces its own key leaves the replacement in place', () => {
    root.registerLazy(Name, () => {
      root.registerInstance(Name, 'replacement');
      return 'original';
    });
    expect(root.resolve(Name)).toBe('original');
    expect(root.resolve(Name)).toBe('replacement');
  });
});
