import { Container, Factory, inject, Injected, optional, Service, token } from '@heddle/core';
import { isolate } from '@heddle/core/testing';
import { expect, test, vi } from 'vitest';
import { expectFault, expectRejection, fails } from '../../support/expect-fault.js';

const { fn } = vi;
interface Mailer {
  send(to: string): Promise<string>;
  host: string;
}
const Mailer = token<Mailer>('Mailer', { live: fails() });
const Now = token<() => number>('Now');
const Steps = token.list<string>('Steps');
const Db = token<{ url: string }>('Db');
const Url = token<string>('Url');

@Service()
class Audit {
  constructor() {
    fails()();
  }
  record(_line: string) {}
}

@Service([Mailer, optional(Steps)], { init: (it) => (it.isReady = true) })
class Signup {
  @Injected(Audit) accessor audit!: Audit;
  @Factory(Audit) accessor newAudit!: Audit;
  isReady = false;
  closes = 0;
  constructor(
    readonly mailer: Mailer,
    readonly steps: string[] | undefined,
    readonly now = inject(Now),
  ) {}

  async run(to: string) {
    this.audit.record(`${await this.mailer.send(to)} at ${this.now()} by ${this.mailer.host}`);
  }

  [Symbol.dispose]() {
    this.closes++;
  }
}

class Users {
  @Injected(Mailer) accessor mailer!: Mailer;
  constructor(readonly db: { url: string }) {}
}

test('everything that the class asks for is a fake of spies', async () => {
  const isolated = await isolate(Signup, { fn });
  const { unit, fake } = isolated;
  fake(Mailer).send.mockResolvedValue('sent');
  fake(Mailer).host = 'mail.test';
  fake(Now).mockReturnValue(7);
  fake(Steps).push('welcome');
  await unit.run('ada');
  expect(fake(Mailer).send).toHaveBeenCalledExactlyOnceWith('ada');
  expect(fake(Now)).toHaveBeenCalledOnce();
  expect(fake(Audit).record).toHaveBeenCalledWith('sent at 7 by mail.test');
  expect([unit.isReady, unit.steps, unit.newAudit === fake(Audit)]).toEqual([
    true,
    ['welcome'],
    true,
  ]);
  expect(fake(Audit)).toBeInstanceOf(Audit);
  await isolated[Symbol.asyncDispose]();
  expect(unit.closes).toBe(1);
});

test('a fake makes no spy until it is used, and can be awaited and printed', async () => {
  const counted = fn(() => fn());
  await using isolated = await isolate(Signup, { fn: counted });
  const mailer = isolated.fake(Mailer);
  expect((await Promise.resolve(mailer)) === mailer).toBe(true);
  expect(`${mailer as unknown as string}`).toBe('[Fake of Mailer]');
  expectFault(() => Number(mailer), 'INVALID_ARGUMENT', { words: ['Mailer', 'real'] });
  expect([mailer.constructor, 'host' in mailer, 'mock' in isolated.fake(Audit)]).toEqual([
    Function,
    false,
    false,
  ]);
  expect([mailer[Symbol.iterator], (isolated.fake(Audit) as unknown as URL).toString()]).toEqual([
    undefined,
    '[Fake of Audit]',
  ]);
  expect(counted).not.toHaveBeenCalled();
});

function setupWith(connect: (url: string) => { url: string }, start = fails()) {
  return (c: Container) => {
    c.registerInstance(Url, 'real');
    c.register(token('Eager'), (r) => connect(r.requireResolve(Url)));
    void c.registerAsync(Db, async (r) => connect(r.requireResolve(Url)));
    c.contribute(Steps, () => connect('step').url);
    c.addModule({
      name: 'users',
      register: (c) => c.registerClass(Users, [Db], { as: token('UserStore'), start }),
      loaded: (r) => [r.resolve(Audit), r.resolve(Mailer), r.resolve(Steps)],
    });
  };
}

test('a setup is only read, and the class is not started', async () => {
  const connect = fn((url: string) => ({ url }));
  await using isolated = await isolate(Users, { fn, from: setupWith(connect) });
  expect(isolated.unit.db === isolated.fake(Db)).toBe(true);
  expect(connect).not.toHaveBeenCalled();
});

test('real keys are built from a setup, and borrowed from a running container', async () => {
  const connect = fn((url: string) => ({ url }));
  await using built = await isolate(Users, { fn, from: setupWith(connect), real: [Db, Url] });
  expect([built.unit.db, connect.mock.calls]).toEqual([{ url: 'real' }, [['real']]]);
  expectFault(() => built.fake(Db), 'INVALID_ARGUMENT', { words: ['Db', 'real'] });

  const app = new Container();
  const dispose = fn();
  const db = await app.registerAsync(Db, async () => ({ url: 'app' }), { dispose });
  app.registerClass(Users, [Db], { lifetime: 'scoped' });
  app.decorate(Users, fails());
  {
    await using borrowed = await isolate(Users, { fn, from: app, real: [Db] });
    expect(borrowed.unit.db).toBe(db);
    expect(borrowed.unit.mailer === borrowed.fake(Mailer)).toBe(true);
  }
  expect(dispose).not.toHaveBeenCalled();
});

test('a real alias keeps what it stands for, whose own needs are faked', async () => {
  @Service([Url])
  class Pool {
    constructor(readonly url: string) {}
  }
  const from = (c: Container) => [
    c.alias(Db, Pool),
    c.registerLazy(Users, (r) => new Users(r.requireResolve(Db))),
  ];
  await using isolated = await isolate(Users, { fn, from, real: [Db] });
  expect(isolated.unit.db).toBeInstanceOf(Pool);
  expect(isolated.unit.db.url === isolated.fake(Url)).toBe(true);
});

test('a class with no parameters needs no from, and any other says what it needs', async () => {
  class Page {
    mailer = inject(Mailer);
  }
  await using isolated = await isolate(Page, { fn });
  expect(isolated.unit.mailer === isolated.fake(Mailer)).toBe(true);
  await expectRejection(isolate(class Admins extends Users {}, { fn }), 'NOT_REGISTERED', {
    words: ['Admins', '@Service', 'from'],
  });
  await expectRejection(isolate(Page, { fn, real: [Db] }), 'NOT_REGISTERED', { path: ['Db'] });
  await expectRejection(isolate(Audit, { fn }), 'FACTORY_FAILED');
  for (const options of [{}, { fn, real: Db }, { fn, from: 1 }, undefined]) {
    await expectRejection(isolate(Page, options as never), 'INVALID_ARGUMENT');
  }
  await expectRejection(isolate(Db as never, { fn }), 'INVALID_ARGUMENT');
});
