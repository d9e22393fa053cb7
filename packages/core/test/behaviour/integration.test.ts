import { Container, Injected, optional, token, UnifiedDI } from '@heddle/core';
import { identifyKey, passErrorsThrough, setScopeSource } from '@heddle/core/integration';
import { AsyncLocalStorage } from 'node:async_hooks';
import { afterEach, expect, test } from 'vitest';
import { expectFault, fails, reasonOf } from '../support/expect-fault.js';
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
