import { token } from '@heddle/core';
import { expect, test, vi } from 'vitest';
import { expectFault, fails } from '../../support/expect-fault.js';
import { disposals } from '../../support/recording.js';
import { onBothRoots, root } from '../../support/roots.js';

const Text = token<string>('Text');
const Thing = token<object>('Thing');

onBothRoots(() => {
  test('wraps in order, with a resolver, and releasing restores the inner one', () => {
    const Mark = token('Mark', { live: () => '!' });
    root.registerInstance(Text, 'a');
    const first = root.decorate(Text, (inner) => `(${inner})`);
    const second = root.decorate(Text, (inner, r) => inner + r.requireResolve(Mark));
    expect(root.resolve(Text)).toBe('(a)!');
    second();
    second();
    expect(root.resolve(Text)).toBe('(a)');
    first();
    expect(root.resolve(Text)).toBe('a');
  });

  test('releasing a wrapper in the middle leaves the others', () => {
    root.registerInstance(Text, 'a');
    const middle = root.decorate(Text, (inner) => `(${inner})`);
    const outer = root.decorate(Text, (inner) => `[${inner}]`);
    expect(root.resolve(Text)).toBe('[(a)]');
    middle();
    expect(root.resolve(Text)).toBe('[a]');
    outer();
    expect(root.resolve(Text)).toBe('a');
  });

  test('wraps an instance that is already built, and gives that one back', () => {
    const inner = root.register(Thing, () => ({}));
    const release = root.decorate(Thing, (it) => ({ it }));
    expect((root.resolve(Thing) as { it: object }).it).toBe(inner);
    release();
    expect(root.resolve(Thing)).toBe(inner);
  });

  test.each([
    ['singleton', 1],
    ['weak', 1],
    ['scoped', 2],
    ['hierarchy', 3],
    ['graph', 4],
    ['transient', 4],
  ] as const)('keeps the %s lifetime', (lifetime, count) => {
    const factory = vi.fn(() => ({}));
    root.registerLazy(Thing, factory, { lifetime });
    root.decorate(Thing, (it) => ({ it }));
    const scope = root.createScope();
    const askers = [scope, scope, scope.createChild(), root.createScope()];
    expect(new Set(askers.map((asker) => asker.resolve(Thing))).size).toBe(count);
    expect(factory).toHaveBeenCalledTimes(count);
  });

  test("a child's wrapper is its own", () => {
    root.registerLazy(Text, () => 'a');
    const child = root.createChild();
    const release = child.decorate(Text, (inner) => `(${inner})`);
    expect([child.resolve(Text), root.resolve(Text)]).toEqual(['(a)', 'a']);
    release();
    root.registerInstance(Text, 'b');
    expect(child.resolve(Text)).toBe('b');
  });

  test('wraps a default, an alias and a maker', () => {
    const Default = token('Default', { live: () => 'd' });
    const Make = token<(text: string) => string>('Make');
    const release = root.decorate(Default, (inner) => `(${inner})`);
    root.alias(Text, Default);
    root.decorate(Text, (inner) => `[${inner}]`);
    root.registerMaker(Make, (r, text) => text + r.requireResolve(Text));
    root.decorate(Make, (make) => (text) => make(text).toUpperCase());
    expect(root.requireResolve(Make)('x')).toBe('X[(D)]');
    release();
    expect(root.resolve(Default)).toBe('d');
  });

  test('wraps an async value once it is ready', async () => {
    root.registerLazyAsync(Text, async () => 'a');
    root.decorate(Text, (inner) => `(${inner})`);
    expectFault(() => root.resolve(Text), 'NOT_READY', { path: ['Text'] });
    expect(await root.resolveAsync(Text)).toBe('(a)');
    expect(root.resolve(Text)).toBe('(a)');
  });

  test('a scope can wrap what it supplies for a declared key', () => {
    root.declareScoped(Text);
    const scope = root.createScope();
    scope.registerInstance(Text, 'a');
    scope.decorate(Text, (inner) => `(${inner})`);
    expect(scope.resolve(Text)).toBe('(a)');
  });

  test('a later registration replaces wrappers too', () => {
    root.registerInstance(Text, 'a');
    const release = root.decorate(Text, (inner) => `(${inner})`);
    root.registerInstance(Text, 'b');
    release();
    expect(root.resolve(Text)).toBe('b');
  });

  test('needs something to wrap, and reports a wrapper that throws', () => {
    expectFault(() => root.decorate(Text, (inner) => inner), 'NOT_REGISTERED', { words: ['Text'] });
    root.registerInstance(Text, 'a');
    root.decorate(Text, fails());
    expectFault(() => root.resolve(Text), 'FACTORY_FAILED', { path: ['Text'] });
  });

  test('the wrapper is disposed before the inner one, and a passed-on one only once', async () => {
    const { disposed, resource } = disposals();
    root.registerLazy(Thing, () => resource('inner'));
    root.decorate(Thing, (inner) => inner);
    root.decorate(Thing, () => resource('outer'));
    root.resolve(Thing);
    await root.dispose();
    expect(disposed).toEqual(['outer', 'inner']);
  });
});
