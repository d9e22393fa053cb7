import { Container, inject, Injected, token } from '@heddle/core';
import { EventEmitter } from 'node:events';
import { expect, test } from 'vitest';
import { expectFault } from '../../support/expect-fault.js';
import { onBothRoots, root } from '../../support/roots.js';

const User = token<string>('User');

function requestOf(name: string) {
  root.declareScoped(User);
  const scope = root.createScope();
  scope.registerInstance(User, name);
  return scope;
}

onBothRoots(() => {
  test('a bound listener runs as whoever bound it, across await too', async () => {
    const bus = new EventEmitter();
    const heard = new Promise((done) => {
      const listener = async function (this: unknown, news: string) {
        await Promise.resolve();
        done([inject(User), news, this === bus]);
      };
      requestOf('Ada').run(() => bus.on('news', Container.current.bind(listener) as () => void));
    });
    requestOf('Bob').run(() => bus.emit('news', 'rain'));
    expect(await heard).toEqual(['Ada', 'rain', true]);
  });

  test('it returns the result, keeps the length, and leaves the caller in its own scope', () => {
    const greet = requestOf('Ada').bind((word: string, mark: string) => word + inject(User) + mark);
    expect(greet).toHaveLength(2);
    expect(requestOf('Bob').run(() => [greet('Hi ', '!'), inject(User)])).toEqual([
      'Hi Ada!',
      'Bob',
    ]);
  });

  test("bound to the root or to an ended scope, it never reads the caller's user", async () => {
    const ada = requestOf('Ada');
    const [inRoot, inAda] = [root.bind(() => inject(User)), ada.bind(() => inject(User))];
    await ada.dispose();
    expectFault(() => requestOf('Bob').run(inRoot), 'NO_SCOPE');
    expectFault(() => requestOf('Bob').run(inAda), 'DISPOSED');
  });

  test('a generator that run or a bound function returns takes each step in that scope', async () => {
    const closed: string[] = [];
    async function* feed() {
      try {
        yield inject(User);
        yield inject(User);
      } finally {
        closed.push(inject(User));
      }
    }
    function* names() {
      yield inject(User);
    }
    const ada = requestOf('Ada');
    const [items, list] = [ada.run(feed), ada.bind(names)()];
    await requestOf('Bob').run(async () => {
      for await (const item of items) {
        expect(item).toBe('Ada');
        break;
      }
      expect([...list]).toEqual(['Ada']);
    });
    expect(closed).toEqual(['Ada']);
  });

  test('a shared generator is not tied to the first request that returns it', () => {
    const shared = (function* () {
      for (;;) yield inject(User);
    })();
    expect(
      requestOf('Ada')
        .run(() => shared)
        .next().value,
    ).toBe('Ada');
    expect(requestOf('Bob').run(() => shared.next().value)).toBe('Bob');
  });

  test('a timer of what a singleton keeps never sees the request that built it', async () => {
    class Ticker {
      seen = new Promise((done) => setTimeout(() => done(inject(User, { optional: true }))));
    }
    class ByMember {
      @Injected(Ticker) accessor ticker!: Ticker;
    }
    class ByDeps {
      constructor(readonly ticker: Ticker) {}
    }
    root.registerClass(Ticker, [], { lifetime: 'transient' });
    root.registerClass(ByMember);
    root.registerClass(ByDeps, [Ticker]);
    const ada = requestOf('Ada');
    expect(await ada.run(() => inject(ByMember).ticker.seen)).toBeUndefined();
    const byDeps = await ada.run(() => ada.requireResolveAsync(ByDeps));
    expect(await byDeps.ticker.seen).toBeUndefined();
  });
});

test('bind refuses what is no function', () => {
  expectFault(() => Container.shared.bind(1 as never), 'INVALID_ARGUMENT');
});
