// A query builder runs its query when it is awaited, so it must not be awaited by accident.
import { type Container, token } from '@heddle/core';
import { withOverrides } from '@heddle/core/testing';
import knex from 'knex';
import { describe, expect, test } from 'vitest';
import { reasonOf } from '../support/expect-fault.js';
import { onBothRoots, root } from '../support/roots.js';
import { settle } from '../support/timing.js';

const Users = token<unknown>('Users');
const Ready = token<boolean>('Ready');

/** A real builder with no database behind it: running it fails, and is counted. */
function usersQuery() {
  const builder = knex({ client: 'pg' })('users');
  const runs: string[] = [];
  const { client } = builder as unknown as { client: { runner(query: unknown): unknown } };
  const runner = client.runner.bind(client);
  client.runner = (query) => (runs.push('run'), runner(query));
  return { builder, runs };
}

type Setup = (container: Container) => unknown;

const PLACES: [string, (setup: Setup) => unknown][] = [
  ['bootstrap', (setup) => root.bootstrap(setup)],
  ['bootstrapIfNeeded', (setup) => root.bootstrapIfNeeded(setup)],
  ['the sync part of bootstrapMixed', (setup) => root.bootstrapMixed({ sync: setup })],
  ['the async part of bootstrapMixed', (setup) => root.bootstrapMixed({ async: setup })],
  ['registerAllDependencies', (setup) => root.registerAllDependencies({ registerUseCases: setup })],
  ['buildModules', (register) => root.addModule({ name: 'users', register }).buildModules()],
  ['assemble', (register) => root.assemble([{ name: 'users', register }])],
  ['withOverrides', (setup) => root.run(() => withOverrides(setup, () => {}))],
];

onBothRoots(() => {
  describe.each(PLACES)('the set-up of %s', (place, run) => {
    test('may return the query that it has just registered', async () => {
      const { builder, runs } = usersQuery();
      await run((c) => c.register(Users, () => builder));
      expect(runs).toEqual([]);
    });

    test('may return the query that it has just stored', async () => {
      const { builder, runs } = usersQuery();
      await run((c) => {
        return c.registerInstance(Users, builder);
      });
      expect(runs).toEqual([]);
    });

    test('is awaited if it returns any other thenable', async () => {
      const { builder, runs } = usersQuery();
      const error = await reasonOf(
        Promise.resolve().then(() =>
          run((c) => {
            c.registerInstance(Ready, true);
            return builder;
          }),
        ),
      );
      if (place === 'assemble') expect(error).toMatchObject({ code: 'NOT_READY' });
      else expect(runs).toContain('run');
    });
  });

  test('a set-up that returns what registerAsync gave is still waited for', async () => {
    await root.bootstrap((c) => c.registerAsync(Ready, () => settle().then(() => true)));
    expect(root.resolve(Ready)).toBe(true);
  });

  test('a query that an earlier set-up registered is awaited when this one returns it', async () => {
    const { builder, runs } = usersQuery();
    void root.registerInstance(Users, builder);
    await reasonOf(root.bootstrap((c) => c.requireResolve(Users)));
    expect(runs).toContain('run');
  });

  test('building, observing and disposing a query do not run it', async () => {
    const { builder, runs } = usersQuery();
    const seen: unknown[] = [];
    root.observe(Users, (users) => void seen.push(users === builder));
    root.registerLazy(Users, () => builder, { initCompleted() {} });
    void root.create(Users);
    await root.dispose();
    await settle();
    expect([seen, runs]).toEqual([[true], []]);
  });

  test('run gives a query back without running it', async () => {
    const { builder, runs } = usersQuery();
    expect(root.run(() => builder) === builder).toBe(true);
    await settle();
    expect(runs).toEqual([]);
  });
});
