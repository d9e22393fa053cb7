import { Container, Factory, Injected, token, UnifiedDI } from '@heddle/core';
import { AsyncLocalStorage } from 'node:async_hooks';
import { expect, test, vi } from 'vitest';
import { expectRejection } from '../../support/expect-fault.js';
import { fromTimer, gate, settle } from '../../support/timing.js';

// An AsyncLocalStorage slows every `await` in the process from its first use until `disable()`.
// The tests run in order, and only the last ones use a container other than `shared`.

const enabled = new Set<unknown>();
for (const method of ['run', 'enterWith', 'disable'] as const) {
  const original = Reflect.get(AsyncLocalStorage.prototype, method);
  vi.spyOn(AsyncLocalStorage.prototype, method).mockImplementation(function (
    this: unknown,
    ...args: unknown[]
  ) {
    if (method === 'disable') enabled.delete(this);
    else enabled.add(this);
    return Reflect.apply(original, this, args);
  } as never);
}

const [Db, Draft, Mailer] = [token<string>('Db'), token<object>('Draft'), token<object>('Mailer')];

class Page {
  @Injected(Db) accessor db!: string;
  @Injected(Mailer) accessor mailer!: object;
  @Factory(Draft) accessor draft!: object;
}

function startApp() {
  return Container.bootstrap(async (c) => {
    await settle();
    void c.registerAsync(Db, () => fromTimer(() => 'db'));
    c.registerLazy(Mailer, () => ({}), { initCompleted() {} });
    c.registerClass(Page);
    c.addModule({
      name: 'drafts',
      register: (m) => fromTimer(() => m.registerLazy(Draft, () => ({}))),
    });
  });
}

test('an app that uses only shared stops paying once its bootstrap has succeeded', async () => {
  await startApp();
  expect(enabled.size).toBe(0);

  for (const page of [UnifiedDI.requireResolve(Page), new Page()]) {
    expect([page.db, page.mailer, page.draft]).toEqual(['db', {}, {}]);
  }
  UnifiedDI.register(token('Later'), () => 1);
  UnifiedDI.registerLazyAsync(Db, () => fromTimer(() => 'lazy'));
  expect(await UnifiedDI.resolveAsync(Db)).toBe('lazy');
  expect(await Container.shared.run(() => fromTimer(() => new Page().db))).toBe('lazy');
  expect(enabled.size).toBe(0);
});

test('a later bootstrap has its guarantees again, and then stops paying too', async () => {
  await startApp();
  await Container.bootstrap(async () => {
    await expectRejection(
      fromTimer(() => Container.bootstrapIfNeeded(() => {})),
      'BOOTSTRAP_IN_PROGRESS',
    );
  });
  expect(enabled.size).toBe(0);
});

test('modules built outside a bootstrap stop paying too', async () => {
  Container.shared.addModule({ name: 'db', register: (m) => m.registerInstance(Db, 'db') });
  await Container.shared.buildModules();
  expect(enabled.size).toBe(0);
});

test('a request that is under way when a bootstrap succeeds keeps its scope', async () => {
  const [scope, slow] = [Container.shared.createScope(), gate()];
  const started = startApp();
  const request = scope.run(() => slow.promise.then(() => fromTimer(() => Container.current)));
  await started;
  slow.open();
  expect(await request).toBe(scope);
  expect(enabled.size).toBe(1);
});
