import assert from 'node:assert/strict';
import { mock, test } from 'node:test';
import { isolate, testContainer } from '@heddle/core/testing';
import { Mailer } from './mailer.js';
import { Newsletter, NextId, setup, Signup, Users } from './shop.js';

void test('fakes are set up and checked like any other spy', async (t) => {
  await using isolated = await isolate(Signup, { fn: () => t.mock.fn() });
  const { unit, fake } = isolated;
  fake(Users).has.mock.mockImplementationOnce(() => true);
  fake(NextId).mock.mockImplementation(() => 7);
  fake(Mailer).send.mock.mockImplementation(async (to) => `sent to ${to.toUpperCase()}`);

  assert.equal(await unit.run('Ada'), 'taken');
  assert.equal(await unit.run('Bo'), 'sent to BO');
  assert.deepEqual(fake(Mailer).send.mock.calls[0]?.arguments, ['Bo', 'Welcome, number 7']);
  assert.equal(fake(NextId).mock.callCount(), 1);
  // @ts-expect-error -- An id is a string.
  fake(Mailer).send.mock.mockImplementation(async () => 5);
});

void test("a class is read from the app's setup, which connects to nothing", async () => {
  const { unit, fake } = await isolate(Newsletter, { fn: () => mock.fn(), from: setup });
  await unit.publish();
  assert.equal(fake(Mailer).send.mock.callCount(), 1);
});

void test('testContainer runs the real setup with one key replaced, and disposes it', async () => {
  const send = mock.fn(async () => 'sent');
  let signup: Signup;
  {
    await using app = await testContainer(setup, (c) => c.registerInstance(Mailer, { send }));
    signup = app.requireResolve(Signup);
    assert.deepEqual([await signup.run('Ada'), await signup.run('Ada')], ['sent', 'taken']);
  }
  assert.equal(signup.isClosed, true);
  await assert.rejects(testContainer(setup), /the real mail server/);
});
