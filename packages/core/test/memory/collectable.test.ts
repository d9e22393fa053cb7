import { Container, Factory, Injected, injectLazy, type Resolver, token } from '@heddle/core';
import { override, withOverrides } from '@heddle/core/testing';
import { beforeEach, describe, expect, test } from 'vitest';
import { newContainer } from '../support/containers.js';
import { collectGarbage, survivorsOf } from './heap.js';

const User = token<object>('User');
const Value = token<object>('Value');

class Clock {}
class Connection {
  [Symbol.dispose]() {}
}

describe.each([
  { name: 'the shared root', makeRoot: () => Container.shared },
  { name: 'an isolated root', makeRoot: newContainer },
])('under $name', ({ makeRoot }) => {
  let root: Container;

  beforeEach(() => {
    root = makeRoot();
    root.registerClass(Clock);
    root.declareScoped(User);
  });

  test('a built singleton is held', async () => {
    expect(await survivorsOf(() => ({ clock: root.requireResolve(Clock) }))).toEqual(['clock']);
  });

  describe('nothing holds', () => {
    const cases: Record<string, Parameters<typeof survivorsOf>[0]> = {
      'a cancelled observer'() {
        const [child, listener] = [root.createChild(), () => {}];
        child.observe(Clock, listener)();
        return { child, listener };
      },
      async 'the observer of a disposed scope'() {
        const [scope, listener] = [root.createScope(), () => {}];
        scope.observe(Clock, listener);
        await scope.dispose();
        return { scope, listener };
      },
      'a dropped child'() {
        root.registerLazy(Value, (resolver) => [resolver.resolve(User)], { lifetime: 'hierarchy' });
        const child = root.createChild();
        const user = child.registerInstance(User, {});
        child.requireResolve(Clock);
        return { child, user, value: child.requireResolve(Value) };
      },
      'a dropped fork'() {
        root.registerInstance(Value, {});
        const fork = root.fork();
        fork.requireResolve(Value);
        return { fork, clock: fork.requireResolve(Clock) };
      },
      'a replaced registration'() {
        const factory = () => ({});
        root.registerLazy(Value, factory);
        const instance = root.requireResolve(Value);
        const stored = root.registerInstance(Value, {});
        root.registerInstance(Value, {});
        return { factory, instance, stored };
      },
      async 'a replaced async registration'() {
        const instance = await root.registerAsync(Value, async () => ({}));
        await root.registerAsync(Value, async () => ({}));
        return { instance };
      },
      async 'what a bootstrap replaced'() {
        const stored = root.registerInstance(Value, {});
        await root.bootstrap((container) => container.registerInstance(Value, {}));
        return { stored };
      },
      'a released transient that ran on a plan'() {
        class Draft {
          constructor(readonly clock: Clock) {}
        }
        const release = root.registerClass(Draft, [Clock], { lifetime: 'transient' });
        for (let count = 0; count < 5; count++) root.requireResolve(Draft);
        release();
        return { Draft };
      },
      'a replaced singleton that a member once gave'() {
        const clock = root.run(() => new Page()).clock;
        root.registerClass(Clock);
        return { clock };
      },
      'transient, graph and created objects'() {
        root.registerClass(Connection, [], { lifetime: 'transient' });
        root.registerLazy(Value, () => new Connection(), { lifetime: 'graph' });
        const [transient, graph] = [root.requireResolve(Connection), root.requireResolve(Value)];
        return { transient, graph, created: root.create(Clock) };
      },
      'an object with members'() {
        const page = root.run(() => new Page());
        void page.clock;
        return { page };
      },
      async 'the fork of withOverrides'() {
        const page = root.run(() => new Page());
        const setup = (fork: Container) => fork.registerClass(Clock);
        return root.run(() => withOverrides(setup, (fork) => ({ fork, fake: page.clock })));
      },
      'an override that has ended'() {
        const fake = new Clock();
        using _ = root.run(() => override(Clock, fake));
        void root.run(() => new Page()).clock;
        return { fake };
      },
    };

    test.each(Object.entries(cases))('%s', async (_, make) => {
      expect(await survivorsOf(make)).toEqual([]);
    });
  });

  describe('a request is not held by a singleton that it was the first to use', () => {
    const Helper = token<object>('Helper');
    const Draft = token<object>('Draft');
    const Slow = token<object>('Slow');
    const Kept = token<Resolver>('Kept');

    class Reader {
      @Injected(User) accessor user!: object;
    }
    class Service {
      @Injected(User) accessor user!: object;
      @Injected(Clock) accessor clock!: Clock;
      @Injected(Helper) accessor helper!: object;
      @Factory(Draft) accessor draft!: object;
      readonly lazyUser = injectLazy(User);
      reader?: Reader;
    }

    const uses: Record<string, (service: Service, scope: Container) => unknown> = {
      'by resolving it': () => {},
      'by reading its scoped member': (service) => service.user,
      'by reading its singleton member': (service) => service.clock,
      'by reading its transient member': (service) => service.helper,
      'by reading its @Factory member': (service) => service.draft,
      'by calling its injectLazy': (service) => service.lazyUser(),
      'by having it make a helper': (service) => (service.reader ??= new Reader()).user,
      'by awaiting its async factory': (_, scope) => scope.requireResolveAsync(Slow),
      'by using the resolver that it kept': (_, scope) =>
        scope.requireResolve(Kept).resolve(Helper),
      'by reading its members in a scoped factory': (_, scope) => scope.requireResolve(Value),
    };

    test.each(Object.entries(uses))('%s', async (_, use) => {
      root.registerClass(Service);
      root.registerClass(Connection, [], { lifetime: 'scoped' });
      root.registerLazy(Helper, () => new Connection(), { lifetime: 'transient' });
      root.registerLazy(Draft, (resolver) => [resolver.resolve(User)], { lifetime: 'transient' });
      root.registerLazy(Kept, (resolver) => resolver);
      // The promise stands for whatever a singleton starts and keeps, such as a timer or a socket.
      root.registerLazyAsync(Slow, async () => ({ started: Promise.resolve() }));
      const readMembers = (resolver: Resolver) => {
        const { user, clock, helper } = resolver.requireResolve(Service);
        return [user, clock, helper];
      };
      root.registerLazy(Value, readMembers, { lifetime: 'scoped' });

      const survivors = await survivorsOf(async () => {
        await using scope = root.createScope();
        const user = scope.registerInstance(User, {});
        const connection = scope.requireResolve(Connection);
        await scope.run(() => use(scope.requireResolve(Service), scope));
        return { scope, user, connection };
      });
      expect(survivors).toEqual([]);
    });
  });

  describe('a weak instance', () => {
    let builds: number;

    beforeEach(() => {
      builds = 0;
      root.registerLazy(Value, () => (builds++, new Connection()), { lifetime: 'weak' });
    });

    test('stays the same while something holds it', async () => {
      const held = root.requireResolve(Value);
      await collectGarbage();
      expect(root.createChild().requireResolve(Value)).toBe(held);
    });

    test('is collected, though disposable, and then built anew', async () => {
      expect(await survivorsOf(() => ({ value: root.requireResolve(Value) }))).toEqual([]);
      expect(root.requireResolve(Value)).toBeInstanceOf(Connection);
      expect(builds).toBe(2);
    });

    test('goes with the object whose member gave it', async () => {
      expect(await survivorsOf(() => ({ value: root.run(() => new Page()).value }))).toEqual([]);
    });

    test('goes with the transient that was given it on a plan', async () => {
      root.registerClass(Holder, [Value], { lifetime: 'transient' });
      const survivors = await survivorsOf(() => {
        for (let count = 0; count < 5; count++) root.requireResolve(Holder);
        return { value: root.requireResolve(Holder).value };
      });
      expect(survivors).toEqual([]);
    });

    test('is collected when it has members of its own', async () => {
      root.registerClass(Page, [], { lifetime: 'weak' });
      const survivors = await survivorsOf(() => {
        const page = root.requireResolve(Page);
        void page.clock;
        return { page, value: page.value };
      });
      expect(survivors).toEqual([]);
    });
  });
});

class Page {
  @Injected(Clock) accessor clock!: Clock;
  @Injected(Value) accessor value!: object;
}

class Holder {
  constructor(readonly value: object) {}
}

test('a dropped root is not held by the keys and classes that it used', async () => {
  const survivors = await survivorsOf(() => {
    const root = newContainer();
    root.registerClass(Clock);
    root.registerClass(Page);
    root.registerLazy(Value, () => new Connection());
    const page = root.requireResolve(Page);
    return { root, page, clock: page.clock, value: page.value };
  });
  expect(survivors).toEqual([]);
});
