import { Injected, token, UnifiedDI } from '@heddle/core';
import { beforeEach, expect, test } from 'vitest';
import { expectRejection, fails, reasonOf } from '../../support/expect-fault.js';
import { disposals, type Resource } from '../../support/recording.js';
import { onBothRoots, root } from '../../support/roots.js';
import { gate, settle, stateOf } from '../../support/timing.js';

const [Db, Session, Cart, Clock] = ['Db', 'Session', 'Cart', 'Clock'].map((name) =>
  token<Resource>(name),
) as [Key, Key, Key, Key];
type Key = ReturnType<typeof token<Resource>>;

let disposed: string[];
let resource: (name: string) => Resource;

/** Registers a disposable that is built from `needs`, and named like its key. */
function provide(key: Key, needs: Key[] = [], options = {}, container = root) {
  container.registerLazy(
    key,
    (r) => (needs.forEach((need) => r.requireResolve(need)), resource(key.name)),
    options,
  );
}

onBothRoots(() => {
  beforeEach(() => {
    ({ disposed, resource } = disposals());
    provide(Db);
    provide(Session, [Db]);
    provide(Cart, [Session]);
    provide(Clock);
  });

  test('disposes the dependents first, spares the rest, and builds anew', async () => {
    const keys = [Db, Session, Cart, Clock];
    const before = keys.map((key) => root.resolve(key));
    await root.disposeInstances([Session]);
    expect(disposed).toEqual(['Cart', 'Session']);
    expect(keys.map((key, at) => root.resolve(key) === before[at])).toEqual([
      true,
      false,
      false,
      true,
    ]);
    await root.dispose();
    expect(disposed.slice(2).sort()).toEqual(['Cart', 'Clock', 'Db', 'Session']);
  });

  test('builds nothing, and accepts no keys, absent keys and repeated ones', async () => {
    await root.disposeInstances([Cart, token('Absent')]);
    root.resolve(Session);
    await root.disposeInstances([]);
    expect(disposed).toEqual([]);
    await root.disposeInstances([Db, Session, Db]);
    expect(disposed).toEqual(['Session', 'Db']);
  });

  test('a dependent that is not disposable is forgotten, and passes the effect on', async () => {
    root.registerLazy(Session, (r) => ({ db: r.resolve(Db) }) as never);
    const session = root.resolve(Session);
    root.resolve(Cart);
    await root.disposeInstances([Db]);
    expect(disposed).toEqual(['Cart', 'Db']);
    expect(root.resolve(Session)).not.toBe(session);
  });

  test.each([
    ['replaced', () => provide(Session)],
    ['released', () => root.release(Session)],
    ['reset', () => root.resetInstances()],
  ])('reaches an instance that was %s, and its dependents', async (_how, change) => {
    root.resolve(Cart);
    change();
    await root.disposeInstances([Session]);
    expect(disposed).toEqual(['Cart', 'Session']);
  });

  test('a stored value stays, and what was built from it goes', async () => {
    const stored = root.registerInstance(Session, resource('stored'));
    root.resolve(Cart);
    await root.disposeInstances([Session]);
    expect(disposed).toEqual(['Cart']);
    expect(root.resolve(Session)).toBe(stored);
  });

  test('follows an alias and a decorator', async () => {
    root.alias(Session, Db);
    root.decorate(Db, () => resource('wrapper'));
    root.resolve(Cart);
    await root.disposeInstances([Db]);
    expect(disposed).toEqual(['Cart', 'wrapper', 'Db']);
  });

  test('follows members that were read, and a surviving object reads the new instance', async () => {
    class Page {
      @Injected(Session) accessor session!: Resource;
    }
    const plain = root.run(() => new Page());
    const first = plain.session;
    root.registerClass(Page, [], { dispose: () => disposed.push('Page') });
    expect(root.requireResolve(Page).session).toBe(first);
    await root.disposeInstances([Session]);
    expect(disposed).toEqual(['Page', 'Session']);
    expect(plain.session).not.toBe(first);
    expect(plain.session).toBe(root.resolve(Session));
  });

  test('a transient that was hot gets the new instance', async () => {
    class Handler {
      constructor(readonly db: Resource) {}
    }
    root.registerClass(Handler, [Db], { lifetime: 'transient' });
    const [old] = Array.from({ length: 4 }, () => root.requireResolve(Handler).db);
    await root.disposeInstances([Db]);
    expect(root.requireResolve(Handler).db).not.toBe(old);
  });

  test('reaches dependents in children and scopes, which stay usable', async () => {
    provide(Cart, [Session], { lifetime: 'scoped' });
    const scope = root.createChild().createScope();
    const cart = scope.resolve(Cart);
    await root.disposeInstances([Session]);
    expect(disposed).toEqual(['Cart', 'Session']);
    expect(scope.requireResolve(Cart)).not.toBe(cart);
  });

  test('reaches a dependent in a scope that has nothing to dispose', async () => {
    root.registerLazy(Cart, (r) => ({ db: r.resolve(Db) }) as never, { lifetime: 'scoped' });
    const scope = root.createScope();
    const cart = scope.resolve(Cart);
    await root.disposeInstances([Db]);
    expect(scope.resolve(Cart)).not.toBe(cart);
  });

  test("on a scope, it leaves other scopes' instances alone", async () => {
    provide(Session, [Db], { lifetime: 'scoped' });
    const [mine, other] = [root.createScope(), root.createScope()];
    const [, theirs] = [mine.resolve(Session), other.resolve(Session)];
    await mine.disposeInstances([Session]);
    expect(disposed).toEqual(['Session']);
    expect(other.resolve(Session)).toBe(theirs);
  });

  test('on a fork, it leaves the original alone', async () => {
    const cart = root.resolve(Cart);
    const fork = root.fork();
    fork.resolve(Session);
    await fork.disposeInstances([Db]);
    expect(disposed).toEqual(['Session', 'Db']);
    expect(root.resolve(Cart)).toBe(cart);
  });

  test("reaches a token's default, and works through UnifiedDI", () =>
    root.run(async () => {
      const Socket = token('Socket', { live: () => resource('Socket') });
      const socket = UnifiedDI.resolve(Socket);
      await UnifiedDI.disposeInstances([Socket]);
      expect(disposed).toEqual(['Socket']);
      expect(UnifiedDI.resolve(Socket)).not.toBe(socket);
    }));

  test("in a request, UnifiedDI disposes that request's scoped instance, and the root's singleton", async () => {
    provide(Session, [Db], { lifetime: 'scoped' });
    const [mine, other] = [root.createScope(), root.createScope()];
    const [, theirs] = [mine.resolve(Session), other.resolve(Session), root.resolve(Clock)];
    await mine.run(() => UnifiedDI.disposeInstances([Session]));
    expect(disposed).toEqual(['Session']);
    await mine.run(() => UnifiedDI.disposeInstances([Clock, token('Absent')]));
    expect(disposed).toEqual(['Session', 'Clock']);
    expect(other.resolve(Session)).toBe(theirs);
    await expectRejection(
      mine.run(() => UnifiedDI.disposeInstances([undefined as never])),
      'INVALID_KEY',
    );
  });

  test('a disposed container refuses', async () => {
    const scope = root.createScope();
    await scope.dispose();
    await expectRejection(scope.disposeInstances([Db]), 'DISPOSED');
  });

  test.each(['registerAsync', 'registerLazyAsync'] as const)('%s connects again', async (form) => {
    let connections = 0;
    void root[form](Db, async () => resource(`Db ${++connections}`));
    await root.resolveAsync(Db);
    await root.disposeInstances([Db]);
    expect(disposed).toEqual(['Db 1']);
    expect((await root.requireResolveAsync(Db)).name).toBe('Db 2');
  });

  test('a build in flight that has read the key is not left holding a disposed instance', async () => {
    const slow = gate();
    const used: Resource[] = [];
    root.registerLazyAsync(Session, async (r) => {
      used.push(r.requireResolve(Db));
      await slow.promise;
      return resource('Session');
    });
    const building = root.resolveAsync(Session).catch(() => {});
    await settle();
    const disposing = root.disposeInstances([Db]);
    slow.open();
    await Promise.all([building, disposing]);
    expect(disposed).toEqual(['Session', 'Db']);
    await root.resolveAsync(Session);
    expect(used).toHaveLength(2);
    expect(used[1]).toBe(root.resolve(Db));
  });

  test('waits for each async disposer, and overlapping calls dispose once', async () => {
    const slow = gate();
    provide(Session, [Db], { dispose: () => slow.promise.then(() => disposed.push('Session')) });
    root.resolve(Session);
    const calls = [root.disposeInstances([Db]), root.disposeInstances([Db])];
    expect([await stateOf(Promise.race(calls)), disposed]).toEqual(['pending', []]);
    slow.open();
    await Promise.all(calls);
    expect(disposed).toEqual(['Session', 'Db']);
  });

  test('a dispose that comes meanwhile keeps the order', async () => {
    const slow = gate();
    provide(Session, [Db], { dispose: () => slow.promise.then(() => disposed.push('Session')) });
    root.resolve(Session);
    const calls = [root.disposeInstances([Session]), settle().then(() => root.dispose())];
    await settle().then(settle);
    slow.open();
    await Promise.all(calls);
    expect(disposed).toEqual(['Session', 'Db']);
  });

  test("a disposer's member still gives the old dependency", async () => {
    const flushedTo: Resource[] = [];
    class Outbox {
      @Injected(Db) accessor db!: Resource;
      [Symbol.dispose]() {
        flushedTo.push(this.db);
      }
    }
    root.registerClass(Outbox);
    const { db } = root.requireResolve(Outbox);
    await root.disposeInstances([Db]);
    expect(flushedTo[0]).toBe(db);
  });

  test('so do members that the disposer is the first to read', async () => {
    const seen: unknown[] = [];
    class Outbox {
      @Injected(Db) accessor db!: Resource;
      @Injected(Clock) accessor clock!: Resource;
      constructor(readonly session: Resource) {}
      [Symbol.dispose]() {
        seen.push(this.db, this.clock);
      }
    }
    root.registerClass(Outbox, [Session]);
    root.resolve(Outbox);
    const db = root.resolve(Db);
    await root.disposeInstances([Db]);
    expect(seen[0]).toBe(db);
    expect(seen[1]).toBe(root.resolve(Clock));
  });

  test('a disposer that throws stops nothing, and is reported', async () => {
    const failure = new Error('stuck');
    provide(Session, [Db], { dispose: fails(failure) });
    const session = root.resolve(Session);
    root.resolve(Cart);
    expect(await reasonOf(root.disposeInstances([Db]))).toMatchObject({ errors: [failure] });
    expect(disposed).toEqual(['Cart', 'Db']);
    expect(root.resolve(Session)).not.toBe(session);
    expect(await reasonOf(root.dispose())).toMatchObject({ errors: [failure] });
  });

  test.each([
    [undefined, 'INVALID_ARGUMENT'],
    [Db, 'INVALID_ARGUMENT'],
    [[Db, undefined], 'INVALID_KEY'],
  ] as const)('%o is refused, and nothing is disposed', async (keys, code) => {
    root.resolve(Db);
    await expectRejection(
      Promise.resolve().then(() => root.disposeInstances(keys as never)),
      code,
    );
    expect(disposed).toEqual([]);
  });
});
