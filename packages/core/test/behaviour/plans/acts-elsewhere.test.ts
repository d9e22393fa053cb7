import { type Container, optimizedTypes, type Resolver, stats, token } from '@heddle/core';
import { override, withOverrides } from '@heddle/core/testing';
import { expect, test } from 'vitest';
import { newContainer, plans } from '../../support/containers.js';
import { expectFault } from '../../support/expect-fault.js';
import { gate } from '../../support/timing.js';

const [Log, Logger] = [token<string>('Log'), token<string>('Logger')];
class Job {
  constructor(readonly log: string) {}
}

const ACTS: Record<string, (root: Container) => unknown> = {
  'a scope that shadows its key': (root) => root.createScope().registerInstance(Log, 'own'),
  'an override': (root) => root.run(() => override(Log, 'fake')).restore(),
  withOverrides: (root) => root.run(() => withOverrides(() => {}, String)),
  disposeInstances: (root) => root.disposeInstances([token('Other')]),
};

test.each(Object.keys(ACTS))('a transient behind an alias has its plan after %s', async (act) => {
  const root = newContainer();
  const slow = gate();
  void root.registerAsync(token('Slow'), () => slow.promise);
  root.registerInstance(Log, 'root');
  root.alias(Logger, Log);
  root.registerClass(Job, [Logger], { lifetime: 'transient' });
  await ACTS[act]!(root);
  for (let count = 0; count < 4; count++) expect(root.resolve(Job)).toEqual({ log: 'root' });
  expect(optimizedTypes(root).includes('Job')).toBe(plans !== 'off');
  expect(stats(root).find(({ name }) => name === 'Logger')).toMatchObject({ resolves: 4 });

  const scope = root.createScope();
  scope.registerInstance(Log, 'request');
  expect(scope.resolve(Job)).toEqual({ log: 'request' });
  root.registerInstance(Log, 'replaced');
  expect(root.resolve(Job)).toEqual({ log: 'replaced' });
  slow.open();
});

test('the path of a hot failure leads through the alias', () => {
  const root = newContainer();
  let isBroken = false;
  class Flaky {
    constructor() {
      if (isBroken) throw new Error('broken');
    }
  }
  const [Part, Whole] = [token<Flaky>('Part'), token<object>('Whole')];
  root.registerClass(Flaky, [], { lifetime: 'transient' });
  root.alias(Part, Flaky);
  root.registerClass(Array, [Part, Part] as never, { as: Whole, lifetime: 'transient' });
  for (let count = 0; count < 4; count++) expect(root.resolve(Whole)).toHaveLength(2);
  isBroken = true;
  expectFault(() => root.resolve(Whole), 'FACTORY_FAILED', { path: ['Whole', 'Part', 'Flaky'] });
});

test('each run of a hot factory has a resolver of its own', () => {
  const root = newContainer();
  const seen = new Set<Resolver>();
  root.registerLazy(Log, (resolver) => (seen.add(resolver), ''), { lifetime: 'transient' });
  for (let count = 0; count < 40; count++) root.resolve(Log);
  expect(seen.size).toBe(40);
});
