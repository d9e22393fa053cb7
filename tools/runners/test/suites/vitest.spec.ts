import { isolate, testContainer } from '@heddle/core/testing';
import { expect, test, vi } from 'vitest';
import { Mailer } from './mailer.js';
import { Newsletter, NextId, setup, Signup, Users } from './shop.js';

test('fakes are set up and checked like any other spy', async () => {
  await using isolated = await isolate(Signup, { fn: vi.fn });
  const { unit, fake } = isolated;
  fake(Users)
    .has.mockReturnValueOnce(true)
    .mockImplementation((name) => name.length > 9);
  fake(NextId).mockReturnValue(7);
  fake(Mailer).send.mockResolvedValue('sent').mockRejectedValueOnce(new Error('offline'));

  expect(await unit.run('Ada')).toBe('taken');
  await expect(unit.run('Bo')).rejects.toThrow('offline');
  expect(await unit.run('Cy')).toBe('sent');
  expect(fake(Mailer).send).toHaveBeenLastCalledWith('Cy', 'Welcome, number 7');
  expect(fake(NextId)).toHaveBeenCalledTimes(2);
  expect(fake(Users).add.mock.calls).toEqual([['Bo'], ['Cy']]);
});

test("a fake has its service's types", async () => {
  const { fake } = await isolate(Signup, { fn: vi.fn });
  // @ts-expect-error -- An id is a string.
  fake(Mailer).send.mockResolvedValue(5);
  // @ts-expect-error -- `has` gives a boolean.
  fake(Users).has.mockReturnValue('yes');
  // @ts-expect-error -- A name is a string.
  fake(Users).add(5);
  // @ts-expect-error -- A mailer has no such method.
  expect(fake(Mailer).post).not.toHaveBeenCalled();
  const mailer: Mailer = fake(Mailer);
  expect(await mailer.send('Ada', 'Hello')).toBe(5);
});

test("the runner's own helpers take a fake", async () => {
  const { unit, fake } = await isolate(Signup, { fn: vi.fn, real: [Users] });
  vi.mocked(fake(Mailer).send).mockResolvedValue('sent');
  expect([await unit.run('Ada'), await unit.run('Ada')]).toEqual(['sent', 'taken']);
  vi.clearAllMocks();
  expect(fake(Mailer).send).not.toHaveBeenCalled();
  expect({ mailer: fake(Mailer) }).toEqual({ mailer: fake(Mailer) });
  expect(() => expect(fake(NextId)).toHaveBeenCalled()).toThrow(/call/);
  expect(() => expect([fake(Mailer)]).toEqual([])).toThrow(/equal/i);
});

test("a class is read from the app's setup, which connects to nothing", async () => {
  const { unit, fake } = await isolate(Newsletter, { fn: vi.fn, from: setup });
  fake(Mailer).send.mockResolvedValueOnce('sent');
  expect(await unit.publish()).toBe('sent');
});

test('testContainer runs the real setup with one key replaced, and disposes it', async () => {
  const send = vi.fn(async () => 'sent');
  let signup: Signup;
  {
    await using app = await testContainer(setup, (c) => c.registerInstance(Mailer, { send }));
    signup = app.requireResolve(Signup);
    expect([await signup.run('Ada'), await signup.run('Ada')]).toEqual(['sent', 'taken']);
  }
  expect(signup.isClosed).toBe(true);
  await expect(testContainer(setup)).rejects.toThrow('the real mail server');
});
