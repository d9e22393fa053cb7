// With Jest's globals, whose types come from @types/jest and differ from those of @jest/globals.
import { isolate, testContainer } from '@heddle/core/testing';
import { connect, Mailer } from './mailer.js';
import { Newsletter, setup, Signup } from './shop.js';

jest.mock('./mailer.js');

test('a token survives jest.mock of its file', async () => {
  jest.mocked(connect).mockResolvedValue({ send: async () => 'mocked' });
  await using app = await testContainer(setup);
  expect(await app.requireResolve(Newsletter).publish()).toBe('mocked');
});

test('such a token has a typed fake', async () => {
  const { unit, fake } = await isolate(Signup, { fn: jest.fn });
  // @ts-expect-error -- An id is a string.
  fake(Mailer).send.mockResolvedValue(5);
  fake(Mailer).send.mockResolvedValue('sent');
  expect(await unit.run('Ada')).toBe('sent');
  expect(fake(Mailer).send).toHaveBeenCalledTimes(1);
});
