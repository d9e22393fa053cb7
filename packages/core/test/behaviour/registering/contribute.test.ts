import { token } from '@heddle/core';
import { expect, test, vi } from 'vitest';
import { expectFault, fails } from '../../support/expect-fault.js';
import { onBothRoots, root } from '../../support/roots.js';

const List = token<readonly unknown[]>('List');
const Name = token<string>('Name');

onBothRoots(() => {
  test("keeps the order of registration, a parent's first", () => {
    const child = root.createChild();
    child.contribute(List, () => 'c');
    root.contribute(List, () => 'a');
    expect(child.resolve(List)).toEqual(['a', 'c']);
    root.contribute(List, () => 'b');
    expect(child.resolve(List)).toEqual(['a', 'b', 'c']);
    expect(child.createScope().resolve(List)).toEqual(['a', 'b', 'c']);
    expect(root.resolve(List)).toEqual(['a', 'b']);
  });

  test('each item is a lazy singleton of its own container', async () => {
    const factory = vi.fn((r: typeof root) => ({ name: r.resolve(Name) }));
    const child = root.createChild();
    root.registerInstance(Name, 'root');
    child.registerInstance(Name, 'child');
    root.contribute(List, factory as never);
    child.contribute(List, factory as never);
    expect(factory).not.toHaveBeenCalled();
    const items = await child.requireResolveAsync(List);
    expect(items).toEqual([{ name: 'root' }, { name: 'child' }]);
    root.contribute(List, () => 'later');
    expect(root.requireResolve(List)[0]).toBe(items[0]);
    expect(factory).toHaveBeenCalledTimes(2);
  });

  test('a release function removes one item, and the last leaves the key absent', () => {
    const [a, b, c] = ['a', 'b', 'c'].map((item) => root.contribute(List, () => item));
    expect(root.resolve(List)).toHaveLength(3);
    b!();
    b!();
    expect(root.resolve(List)).toEqual(['a', 'c']);
    a!();
    c!();
    expect(root.has(List)).toBe(false);
  });

  test('a registration replaces the list, and old release functions leave it alone', () => {
    const release = root.contribute(List, () => 'a');
    root.registerInstance(List, ['stored']);
    release();
    expect(root.resolve(List)).toEqual(['stored']);
  });

  test('a failed item is tried again, and the others are not rebuilt', () => {
    const first = vi.fn(() => 'a');
    root.contribute(List, first);
    root.contribute(List, vi.fn(() => 'b').mockImplementationOnce(fails()));
    expect(expectFault(() => root.resolve(List), 'FACTORY_FAILED').path[0]).toBe('List');
    expect(root.resolve(List)).toEqual(['a', 'b']);
    expect(first).toHaveBeenCalledOnce();
  });

  test('an item that needs its own list is a cycle', () => {
    root.contribute(List, (r) => r.requireResolve(List));
    expectFault(() => root.resolve(List), 'CYCLE', { words: ['List'] });
  });

  test('an item that is an array stays one item', () => {
    root.contribute(List, () => [1, 2]);
    expect(root.resolve(List)).toEqual([[1, 2]]);
  });

  test('a decorated list still takes and releases items', () => {
    const releaseFirst = root.contribute(List, () => 'a');
    root.decorate(List, (items) => [...items, 'last']);
    expect(root.resolve(List)).toEqual(['a', 'last']);
    root.contribute(List, () => 'b');
    expect([...root.requireResolve(List)].sort()).toEqual(['a', 'b', 'last']);
    releaseFirst();
    expect([...root.requireResolve(List)].sort()).toEqual(['b', 'last']);
  });
});
