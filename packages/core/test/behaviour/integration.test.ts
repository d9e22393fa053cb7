import { Container, Factory, Injected, optional, token, UnifiedDI } from '@heddle/core';
import {
  identifyKey,
  instanceOwner,
  isDisposed,
  parentOf,
  passErrorsThrough,
  setScopeSource,
} from '@heddle/core/integration';
import { AsyncLocalStorage } from 'node:async_hooks';
import { afterEach, expect, test } from 'vitest';
import { expectFault, fails, reasonOf } from '../support/expect-fault.js';
import { captureLog } from '../support/recording.js';
import { onBothRoots, root } from '../support/roots.js';

const [User, A] = [token<string>('User'), token<unknown>('A')];

afterEach(() => setScopeSource(undefined));

onBothRoots(() => {
  class Greeter {
    @Injected(User) accessor user!: string;
  }

  function requestOf(name: string) {
    const scope = root.createScope();
    scope.registerInstance(User, name);
    return scope;
  }

  test("a source's scope is current where nothing else is", () => {
    root.declareScoped(User);
    root.registerClass(Greeter);
    const greeter = root.requireResolve(Greeter);
    const [ada, lin] = [requestOf('Ada'), requestOf('Lin')];
    setScopeSource({ current: () => ada, refusal: () => undefined });
    expect(Container.current).toBe(ada);
    expect([UnifiedDI.resolve(User), greeter.user]).toEqual(['Ada', 'Ada']);
    expect(lin.run(() => greeter.user)).toBe('Lin');
    expect(root.register(A, () => UnifiedDI.resolve(User))).toBeUndefined();
  });

  test("while the source refuses, a scope's values cannot be read by any road", () => {
    root.declareScoped(User);
    root.registerClass(Greeter, [], { lifetime: 'scoped' });
    const scope = requestOf('Ada');
    const greeter = scope.requireResolve(Greeter);
    expect(greeter.user).toBe('Ada');
    let refusal: string | undefined = 'This is a cache.';
    setScopeSource({ current: () => undefined, refusal: () => refusal });
    for (const read of [
      () => root.requireResolve(User),
      () => scope.requireResolve(User),
      () => scope.requireResolve(Greeter),
      () => scope.run(() => UnifiedDI.requireResolve(User)),
      () => greeter.user,
    ]) {
      expectFault(read, 'NO_SCOPE', { words: ['This is a cache.'] });
    }
    refusal = undefined;
    expect(greeter.user).toBe('Ada');
  });

  test("what outlives requests is built outside the framework's request", async () => {
    const framework = new AsyncLocalStorage<string | undefined>();
    const scope = requestOf('Ada');
    setScopeSource({
      current: () => (framework.getStore() ? scope : undefined),
      refusal: () => undefined,
      outside: (build) => framework.run(undefined, build),
    });
    const look = () => framework.getStore();
    const lookLater = () => Promise.resolve().then(look);
    const seen = async (register: () => unknown) => {
      await framework.run('request', register);
      return framework.run('request', () => UnifiedDI.resolveAsync(A));
    };
    expect(await seen(() => root.registerLazy(A, look))).toBeUndefined();
    expect(await seen(() => root.registerLazyAsync(A, lookLater))).toBeUndefined();
    expect(await seen(() => root.registerAsync(A, lookLater))).toBeUndefined();
    expect(await seen(() => root.registerLazyAsync(A, lookLater, { lifetime: 'scoped' }))).toBe(
      'request',
    );
    expect(await seen(() => scope.registerLazyAsync(A, lookLater))).toBe('request');
  });

  test('the source can refuse an optional read that finds nothing', () => {
    class Menu {
      @Injected(User, { optional: true }) accessor user: string | undefined;
      constructor(readonly name?: string) {}
    }
    root.declareScoped(User);
    root.registerClass(Menu, [optional(User)], { lifetime: 'transient' });
    const menu = root.requireResolve(Menu);
    setScopeSource({
      current: () => undefined,
      refusal: () => undefined,
      refusalOfAbsence: (_key, isScoped) => (isScoped ? 'This page is static.' : undefined),
    });
    for (const read of [() => root.resolve(User), () => root.resolve(Menu), () => menu.user]) {
      expectFault(read, 'NO_SCOPE', { words: ['This page is static.'] });
    }
    expect(root.resolve(A)).toBeUndefined();
  });

  test("the source brings back a scope's request for what runs or is built in it", async () => {
    const framework = new AsyncLocalStorage<Container>();
    const [ada, bob] = [requestOf('Ada'), requestOf('Bob')];
    setScopeSource({
      current: () => framework.getStore(),
      refusal: () => undefined,
      inside: (scope, work) => framework.run(scope, work),
    });
    const look = () => framework.getStore();
    const Later = token<unknown>('Later');
    root.registerLazy(A, look, { lifetime: 'scoped' });
    root.registerLazyAsync(Later, () => Promise.resolve().then(look), { lifetime: 'scoped' });
    const asBob = () => [ada.bind(look)(), ada.resolve(A), ada.resolveAsync(Later)];
    for (const seen of await Promise.all(framework.run(bob, asBob))) expect(seen).toBe(ada);
  });

  test('the source hears of scopes and of what they register, and can refuse that', () => {
    const heard: unknown[] = [];
    setScopeSource({
      current: () => undefined,
      refusal: () => undefined,
      created: (scope) => heard.push(scope),
      registering: (_, key) => (key === A ? fails()() : heard.push(key)),
    });
    root.registerInstance(A, 'root');
    const scope = requestOf('Ada');
    expect(() => scope.registerInstance(A, 'own')).toThrow('boom');
    expect([heard, scope.resolve(A)]).toEqual([[scope, User], 'root']);
  });

  test("in a cache, a write is refused or warned of, and a scope's transient is not built", () => {
    const log = captureLog();
    root.declareScoped(User);
    const scope = requestOf('Ada');
    scope.registerLazy(A, () => 'of Ada', { lifetime: 'transient' });
    setScopeSource({ current: () => root, refusal: () => 'This is a cache.' });
    const words = ['This is a cache.'];
    expectFault(() => UnifiedDI.registerInstance(User, 'Lin'), 'NO_SCOPE', { words });
    expectFault(() => scope.resolve(A), 'NO_SCOPE', { words });
    UnifiedDI.registerInstance(A, 'for all');
    expect(log).toEqual([expect.stringContaining('changed A for every user')]);
  });

  test("a singleton's @Factory builds in the plain child that stands in for a request", () => {
    class Maker {
      @Factory(A) accessor fresh: unknown;
    }
    root.registerLazy(A, (r) => r.resolve(User));
    const maker = root.register(Maker, () => new Maker());
    const child = root.createChild();
    child.registerInstance(User, 'stand-in');
    expect(child.run(() => maker.fresh)).toBeUndefined();
    setScopeSource({ current: () => child, refusal: () => undefined });
    expect(maker.fresh).toBe('stand-in');
  });

  test('an adapter can ask for the parent, the owner of an instance, and the end', async () => {
    const [Alias, Draft] = [token<unknown>('Alias'), token<unknown>('Draft')];
    root.registerLazy(A, fails(), { lifetime: 'scoped' });
    root.registerLazy(Draft, fails(), { lifetime: 'transient' });
    root.alias(Alias, A);
    const scope = root.createScope();
    const child = scope.createChild();
    expect([parentOf(child), parentOf(root)]).toEqual([scope, undefined]);
    expect(instanceOwner(child, Alias)).toBe(scope);
    for (const key of [A, Draft, User]) expect(instanceOwner(root, key)).toBeUndefined();
    await scope.dispose();
    expect([isDisposed(child), isDisposed(root)]).toEqual([true, false]);
  });

  test('keys with one id are one key, under its own name', () => {
    const id = `store ${root === Container.shared}`;
    const [first, second] = [class a {}, class b {}].map((it) => identifyKey(it, id, 'Store'));
    expectFault(() => root.requireResolve(second!), 'NOT_REGISTERED', { path: ['Store'] });
    root.registerClass(second!);
    expect(root.requireResolve(first!)).toBeInstanceOf(second);
    expect(root.requireResolve(second!)).toBe(root.requireResolve(first!));
  });

  test("an error that passes a scope's test is thrown as it is, in that scope alone", async () => {
    const redirect = new Error('redirect');
    const scope = root.createScope();
    passErrorsThrough(scope, (error) => error === redirect);
    root.registerLazy(A, fails(redirect));
    root.registerLazyAsync(User, async (r) => r.requireResolve(A) as string);
    expect(await scope.run(() => reasonOf(scope.resolveAsync(A)))).toBe(redirect);
    expectFault(() => root.resolve(A), 'FACTORY_FAILED');
    root.registerLazy(A, fails());
    expectFault(() => scope.run(() => scope.resolve(A)), 'FACTORY_FAILED');
  });
});

test('refuses bad input', () => {
  expectFault(() => setScopeSource({} as never), 'INVALID_ARGUMENT');
  expectFault(() => identifyKey(A, 1 as never), 'INVALID_ARGUMENT');
  expectFault(() => passErrorsThrough(Container.shared, 1 as never), 'INVALID_ARGUMENT');
});
