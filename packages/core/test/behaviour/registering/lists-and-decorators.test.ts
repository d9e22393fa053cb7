import { token } from '@heddle/core';
import { override } from '@heddle/core/testing';
import { expect, test, vi } from 'vitest';
import { expectFault } from '../../support/expect-fault.js';
import { onBothRoots, root } from '../../support/roots.js';

const [Thing, Part] = [token<unknown>('Thing'), token<unknown>('Part')];
const Tools = token.list<unknown>('Tools');

onBothRoots(() => {
  test('a list that is decorated while empty still follows its items', () => {
    root.decorate(Tools, (tools) => [...tools, 'last']);
    root.declareScoped(Thing);
    root.contribute(Tools, { key: Thing });
    for (const name of ['ada', 'lin']) {
      const scope = root.createScope();
      scope.registerInstance(Thing, name);
      expect(scope.resolve(Tools)).toEqual([name, 'last']);
    }
  });

  test('a decorator outlasts the contributions that came after it', () => {
    root.decorate(Tools, (tools) => [...tools, 'root']);
    const child = root.createChild();
    child.decorate(Tools, (tools) => [...tools, 'child']);
    for (const container of [root, child]) container.contribute(Tools, () => 'pen')();
    expect([root.resolve(Tools), child.resolve(Tools)]).toEqual([['root'], ['root', 'child']]);
  });

  test('create of a decorated key is one resolve, with one graph and its hooks at the end', () => {
    const events: string[] = [];
    root.registerLazy(Part, () => ({}), { lifetime: 'graph' });
    root.registerLazy(Thing, (r) => r.resolve(Part), { initCompleted: () => events.push('hook') });
    root.decorate(Thing, (inner, r) => (events.push('wrap'), inner === r.resolve(Part)));
    expect(root.create(Thing)).toBe(true);
    expect(events).toEqual(['wrap', 'hook']);
  });

  test('a fork builds a default once, though a child decorates it', () => {
    const Clock = token('Clock', { live: () => ({}) });
    const child = root.createChild();
    child.decorate(Clock, (clock) => clock);
    const fork = child.fork();
    expect(fork.resolve(Clock)).toBe(fork.root.resolve(Clock));
  });

  test('a release function acts beneath an override', () => {
    root.registerInstance(Thing, 'plain');
    const release = root.decorate(Thing, () => 'wrapped');
    const fake = root.run(() => override(Thing, 'fake'));
    release();
    fake.restore();
    expect(root.resolve(Thing)).toBe('plain');
  });

  test('resetInstances reaches what an override hides', () => {
    const before = root.register(Thing, () => ({}));
    const fake = root.run(() => override(Thing, 'fake'));
    root.resetInstances();
    fake.restore();
    expect(root.resolve(Thing)).not.toBe(before);
  });

  test("a disposed scope's own alias creates nothing", async () => {
    root.registerLazy(Thing, () => ({}));
    const scope = root.createScope();
    scope.alias(Part, Thing);
    await scope.dispose();
    expectFault(() => scope.create(Part), 'DISPOSED');
  });

  test('no hook runs on an instance that a disposed scope has refused', async () => {
    const initCompleted = vi.fn();
    root.registerLazy(Thing, () => ({}), { lifetime: 'transient', dispose() {}, initCompleted });
    const scope = root.createScope();
    await scope.dispose();
    expectFault(() => scope.resolve(Thing), 'DISPOSED');
    expect(initCompleted).not.toHaveBeenCalled();
  });
});
