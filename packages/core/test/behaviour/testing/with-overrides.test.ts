import { Container, Factory, Injected, token, UnifiedDI } from '@heddle/core';
import { withOverrides } from '@heddle/core/testing';
import { expect, test } from 'vitest';
import { newContainer } from '../../support/containers.js';
import { expectRejection, fails, reasonOf } from '../../support/expect-fault.js';
import { captureLog, disposals } from '../../support/recording.js';
import { onBothRoots, root } from '../../support/roots.js';
import { fromTimer, settle } from '../../support/timing.js';

const [Url, Db] = [token<string>('Url'), token<unknown>('Db')];

class Page {
  @Injected(Url) accessor url!: string;
  @Injected(Db) accessor db: unknown;
  @Factory(Db) accessor fresh: unknown;
}

function withUrl<T>(url: string, body: (fork: Container) => T | PromiseLike<T>, source = root) {
  return source.run(() => withOverrides((fork) => fork.registerInstance(Url, url), body));
}

onBothRoots(() => {
  test('runs the body in a changed fork, disposes it and gives the result', async () => {
    const { disposed, resource } = disposals();
    root.registerInstance(Url, 'live');
    const live = root.register(Db, (r) => resource(r.requireResolve(Url)));
    const result = await withUrl('fake', async (fork) => {
      await settle();
      expect(Container.current).toBe(fork);
      UnifiedDI.registerClass(Page);
      return UnifiedDI.resolve(Db);
    });
    expect(result).toMatchObject({ name: 'fake' });
    expect(disposed).toEqual(['fake']);
    expect(root.resolve(Db)).toBe(live);
    expect(root.has(Page)).toBe(false);
  });

  test('earlier objects read from the fork, and concurrent calls do not see each other', async () => {
    root.registerInstance(Url, 'live');
    root.registerLazy(Db, (r) => [r.resolve(Url)], { lifetime: 'transient' });
    const page = root.run(() => new Page());
    const before = page.db;
    const read = () => [page.url, page.db, page.fresh, page.db === page.db];
    const calls = ['a', 'b'].map((url) => withUrl(url, async () => (read(), fromTimer(read))));
    expect(await Promise.all([...calls, fromTimer(read)])).toEqual(
      ['a', 'b', 'live'].map((url) => [url, [url], [url], true]),
    );
    expect(page.db).toBe(before);
  });

  test('assigned members, and objects of other roots, are left alone', async () => {
    const other = newContainer();
    other.registerInstance(Url, 'other');
    const [assigned, foreign] = [root.run(() => new Page()), other.run(() => new Page())];
    assigned.url = 'assigned';
    expect(await withUrl('fake', () => [assigned.url, foreign.url])).toEqual(['assigned', 'other']);
  });

  test('calls nest, and work from a scope', async () => {
    root.registerInstance(Url, 'live');
    const page = root.run(() => new Page());
    const seen = await withUrl(
      'outer',
      async (fork) => [await withUrl('inner', () => page.url, fork), page.url],
      root.createScope(),
    );
    expect(seen).toEqual(['inner', 'outer']);
  });

  test('an earlier object of a child reads from the fork too', async () => {
    root.registerInstance(Url, 'live');
    const page = root.run(() => new Page());
    const child = root.createChild();
    const inChild = child.run(() => new Page());
    expect(await withUrl('fake', () => [page.url, inChild.url], child)).toEqual(['fake', 'fake']);
  });

  test("a request inside it gives earlier objects that request's values", async () => {
    root.declareScoped(Db);
    const page = root.run(() => new Page());
    const seen = await withUrl('fake', (fork) => {
      const scope = fork.createScope();
      scope.registerInstance(Db, 'mine');
      return scope.run(() => [page.url, page.db]);
    });
    expect(seen).toEqual(['fake', 'mine']);
  });

  test('async values that were ready, or that setup adds, are ready for the body', async () => {
    root.registerInstance(Url, 'live');
    await root.registerAsync(Db, async (r) => [await r.resolveAsync(Url)]);
    const result = await root.run(() =>
      withOverrides(
        (fork) => void fork.registerAsync(Url, () => fromTimer(() => 'fake')),
        () => UnifiedDI.resolve(Db),
      ),
    );
    expect(result).toEqual(['fake']);
  });

  test('a lazy thenable does its work in the fork', async () => {
    const query = { then: (ok: (url: unknown) => void) => ok(UnifiedDI.resolve(Url)) };
    expect(await withUrl('fake', () => query)).toBe('fake');
  });

  test("the body's error wins over a disposer's, which otherwise is thrown", async () => {
    const log = captureLog();
    const error = new Error('assertion');
    const setup = (fork: Container) => fork.register(Db, () => 1, { dispose: fails() });
    expect(await reasonOf(withOverrides(setup, fails(error)))).toBe(error);
    expect(log).toHaveLength(1);
    expect(await reasonOf(withOverrides(setup, () => 1))).toBeInstanceOf(AggregateError);
  });

  test('refuses what is not a function', async () => {
    await expectRejection(
      withOverrides({} as never, () => 1),
      'INVALID_ARGUMENT',
      { words: ['setup'] },
    );
    await expectRejection(
      withOverrides(() => {}, undefined as never),
      'INVALID_ARGUMENT',
      { words: ['body'] },
    );
  });
});
