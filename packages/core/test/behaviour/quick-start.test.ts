import { Container, Factory, Injected, token, UnifiedDI } from '@heddle/core';
import { withOverrides } from '@heddle/core/testing';
import { expect, test } from 'vitest';

test('registers, bootstraps, injects, overrides and disposes', async () => {
  const events: string[] = [];
  const Url = token<string>('Url');
  const User = token<string>('User');
  class Database {
    constructor(readonly url: string) {}
    [Symbol.dispose]() {
      events.push(`closed ${this.url}`);
    }
  }
  class Draft {
    constructor(readonly database: Database) {}
  }
  class Welcome {
    @Injected(Database) accessor database!: Database;
    @Injected(User) accessor user!: string;
    @Factory(Draft) accessor draft!: Draft;
  }

  UnifiedDI.register(Url, () => 'live');
  await Container.bootstrap(
    (c) => {
      void c.registerAsync(Database, async (r) => new Database(await r.requireResolveAsync(Url)));
      c.registerClass(Draft, [Database], { lifetime: 'transient' });
      c.registerClass(Welcome);
      c.declareScoped(User);
    },
    { validate: true },
  );

  const welcome = UnifiedDI.requireResolve(Welcome);
  expect(welcome.database.url).toBe('live');
  expect(welcome.draft).not.toBe(welcome.draft);
  expect(UnifiedDI.requireResolve(Draft)).not.toBe(UnifiedDI.requireResolve(Draft));
  expect(UnifiedDI.requireResolve(Draft).database).toBe(welcome.database);

  const asUser = async (name: string) => {
    await using scope = Container.shared.createScope();
    scope.registerInstance(User, name);
    return await scope.run(async () => {
      await Promise.resolve();
      return welcome.user;
    });
  };
  expect(await Promise.all([asUser('a'), asUser('b')])).toEqual(['a', 'b']);

  const url = await withOverrides(
    (fork) => fork.registerInstance(Url, 'test'),
    () => welcome.database.url,
  );
  expect(url).toBe('test');
  expect(welcome.database.url).toBe('live');
  await Container.shared.dispose();
  expect(events).toEqual(['closed test', 'closed live']);
});
