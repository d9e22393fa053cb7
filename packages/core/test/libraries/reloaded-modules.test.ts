import { Container, token } from '@heddle/core';
import { expect, test, vi } from 'vitest';
import { expectFault } from '../support/expect-fault.js';

async function start() {
  vi.resetModules();
  const { Signup, Mailer } = await import('./fixtures/signup.js');
  await Container.bootstrapIfNeeded((c) => {
    c.registerClass(Signup);
    c.registerInstance(Mailer, 'smtp');
  });
  return { Signup, Mailer };
}

test('a key of a reloaded module is told the cause and the cure, which works', async () => {
  await start();
  const reloaded = await start();
  for (const key of [reloaded.Signup, reloaded.Mailer]) {
    expectFault(() => Container.shared.requireResolve<unknown>(key), 'NOT_REGISTERED', {
      words: [key.name, 'same name', /reload/, 'resetForTesting'],
    });
  }

  await Container.resetForTesting();
  const { Signup } = await start();
  expect(Container.shared.requireResolve(Signup)).toBeInstanceOf(Signup);
});

test('a key that nothing has registered is told that its module may not have been imported', () => {
  for (const key of [token('Mailer'), class Signup {}]) {
    expectFault(() => Container.shared.requireResolve(key), 'NOT_REGISTERED', {
      words: [/import/],
    });
  }
});
