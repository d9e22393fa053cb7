import { Container, Factory, Injected, token, UnifiedDI } from '@heddle/core';
import { override } from '@heddle/core/testing';
import { expect, test } from 'vitest';
import { expectRejection, fails } from '../../support/expect-fault.js';
import { disposals } from '../../support/recording.js';
import { fromTimer, settle } from '../../support/timing.js';

// Another container would keep AsyncLocalStorage on for good, so no test in this file may use one.
const [A, B] = [token<unknown>('A'), token<unknown>('B')];

test('an app that uses only shared can boot, override, run and dispose', async () => {
  const { disposed, resource } = disposals();
  class Page {
    @Injected(A) accessor a: unknown;
    @Factory(B) accessor b: unknown;
  }
  UnifiedDI.observe(A, () => {});
  await Container.bootstrapAsync(async (c) => {
    await settle();
    void c.registerAsync(A, () => fromTimer(() => resource('a')), { initCompleted() {} });
    c.addModule({ name: 'M', register: (m) => fromTimer(() => m.registerLazy(B, () => 'b')) });
  });
  using _ = override(token('Other'), 1);
  expect(await Container.shared.run(() => fromTimer(() => new Page().b))).toBe('b');
  await expect(Container.bootstrap(fails())).rejects.toThrow();
  await Container.shared.dispose();
  expect(disposed).toEqual(['a']);
});

test('async factories that use their resolver still find their cycle', async () => {
  const done = Container.bootstrap((c) => {
    void c.registerAsync(A, (r) => fromTimer(() => r.resolveAsync(B)));
    void c.registerAsync(B, (r) => fromTimer(() => r.resolveAsync(A)));
  });
  await expectRejection(done, 'CYCLE');
});

test('waiting for the bootstrap from inside it still rejects, and from outside does not', async () => {
  const outside = fromTimer(() => Container.whenBootstrapped());
  const done = Container.bootstrap(async () => {
    await settle();
    await settle();
    await Container.whenBootstrapped();
  });
  await expectRejection(done, 'BOOTSTRAP_IN_PROGRESS');
  await Container.bootstrap(() => {});
  await outside;
});

test('modules that register through UnifiedDI after an await are still told apart', async () => {
  for (const name of ['First', 'Second']) {
    Container.shared.addModule({
      name,
      async register() {
        await settle();
        UnifiedDI.registerInstance(A, name);
      },
    });
  }
  await expectRejection(Container.shared.buildModules(), 'DUPLICATE', {
    words: ['First', 'Second'],
  });
});

test('an object made after an await in an async factory is disposed before its members', async () => {
  const { disposed, resource } = disposals();
  class Repo {
    @Injected(A) accessor db: unknown;
    [Symbol.dispose] = () => void disposed.push('repo');
  }
  UnifiedDI.registerLazy(A, () => resource('db'));
  const repo = await UnifiedDI.registerAsync(Repo, () => fromTimer(() => new Repo()));
  expect(repo.db).toBeDefined();
  await Container.shared.dispose();
  expect(disposed).toEqual(['repo', 'db']);
});
