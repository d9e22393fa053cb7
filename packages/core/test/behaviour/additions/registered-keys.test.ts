import { named, registeredKeys, token, UnifiedDI } from '@heddle/core';
import { expect, test } from 'vitest';
import { expectFault, fails } from '../../support/expect-fault.js';
import { onBothRoots, root } from '../../support/roots.js';

const [A, B, C] = [token<unknown>('A'), token<unknown>('B'), token<unknown>('C')];

const names = (container = root) => registeredKeys(container).map(({ name }) => name);

onBothRoots(() => {
  test('gives the keys themselves, of every kind of registration, and builds nothing', () => {
    class Page {}
    const List = token.list<unknown>('List');
    root.registerClass(Page);
    root.registerLazyAsync(A, fails());
    root.alias(named(A, 'other'), A);
    root.declareScoped(B);
    root.contribute(List, fails());
    root.contribute(List, fails());
    root.decorate(Page, fails());
    const keys = registeredKeys(root);
    expect(keys).toHaveLength(5);
    [Page, A, named(A, 'other'), B, List].forEach((key, at) => expect(keys[at]).toBe(key));
  });

  test("includes a parent's keys, each once, and not a child's", () => {
    const child = root.createChild();
    root.registerInstance(A, 1);
    root.registerInstance(B, 1);
    child.registerInstance(B, 2);
    child.registerInstance(C, 2);
    expect([names(), names(child), names(child.fork())]).toEqual([
      ['A', 'B'],
      ['A', 'B', 'C'],
      ['A', 'B', 'C'],
    ]);
  });

  test('leaves out released keys, and tokens that have only defaults', () => {
    root.registerLazy(A, fails())();
    root.resolve(token('Default', { live: () => 1 }));
    root.resolve(token.list('Empty'));
    expect(names()).toEqual([]);
  });

  test("the list is the caller's, and UnifiedDI gives the current container's", () => {
    root.registerInstance(A, 1);
    (registeredKeys(root) as unknown[]).pop();
    expect(root.run(() => UnifiedDI.registeredKeys())).toEqual([A]);
  });
});

test('needs a container', () => {
  expectFault(() => registeredKeys(undefined as never), 'INVALID_ARGUMENT');
});
