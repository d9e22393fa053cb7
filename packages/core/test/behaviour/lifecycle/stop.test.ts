import { Container, type HookContext, inject, token } from '@heddle/core';
import { stopFirst } from '@heddle/core/integration';
import { expect, test } from 'vitest';
import { expectFault, expectRejection, fails, reasonOf } from '../../support/expect-fault.js';
import { captureLog } from '../../support/recording.js';
import { onBothRoots, root } from '../../support/roots.js';
import { gate, never, settle, stateOf } from '../../support/timing.js';
import { aborted, services } from './services.js';

const [Pool, Tx, Consumer, Logs] = [
  token<object>('Pool'),
  token<object>('Tx'),
  token<object>('Consumer'),
  token<object>('Logs'),
];

onBothRoots(() => {
  test.each(['dispose', 'a rollback'])('in %s, a stop hook can still run a job', async (how) => {
    const { events, closers } = services();
    const job = async () => {
      await using scope = root.createScope();
      await scope.run(() => settle().then(() => inject(Tx)));
      events.push('job done');
    };
    const done = root.bootstrap((c) => {
      c.register(Consumer, () => ({}), { stop: job });
      c.registerLazy(Pool, () => ({}), { dispose: closers('pool').dispose });
      c.registerLazy(Tx, (r) => ({ pool: r.resolve(Pool) }), {
        lifetime: 'scoped',
        dispose: closers('tx').dispose,
      });
      if (how !== 'dispose') throw new Error('boom');
    });
    await done.then(() => root.dispose(), String);
    expect(events).toEqual(['job done', 'tx closed', 'pool closed']);
  });

  test("every stop, a child's too, comes before any disposer, and a failure holds up none", async () => {
    const { events, closers } = services();
    root.register(Pool, () => ({}), closers('pool'));
    root.registerInstance(Logs, {}, { stop: fails(new Error('not flushed')) });
    root.createChild().register(Consumer, (r) => [r.resolve(Pool)], closers('tenant'));
    const error = await reasonOf(root.dispose());
    expect(events).toEqual(['tenant stopped', 'pool stopped', 'tenant closed', 'pool closed']);
    expect(error).toMatchObject({ message: expect.stringMatching(/Logs: not flushed/) });
  });

  test.each([false, true])('stopFirst puts a child first (concurrent: %s)', async (concurrent) => {
    const { events, closers } = services();
    const server = root.createChild();
    stopFirst(server);
    server.registerInstance(Logs, {}, { stop: () => settle().then(closers('server').stop) });
    root.createChild().registerInstance(Consumer, {}, { stop: closers('tenant').stop });
    await root.dispose({ concurrent });
    expect(events).toEqual(['server stopped', 'tenant stopped']);
  });

  test('a service that a disposer builds is stopped too', async () => {
    const { events, closers } = services();
    root.registerLazy(Logs, () => ({}), closers('logs'));
    root.register(Pool, () => ({}), { dispose: () => inject(Logs) });
    await root.dispose();
    expect(events).toEqual(['logs stopped', 'logs closed']);
  });

  test("a factory's signal aborts as its container stops, and a request's only at its turn", async () => {
    const signals: AbortSignal[] = [];
    const keep = ({ signal }: HookContext) => ({ index: signals.push(signal) });
    const states = () => signals.map((signal) => signal.aborted);
    let atStop: boolean[] = [];
    root.register(Consumer, keep, { stop: () => (atStop = states()) });
    root.createChild().register(Pool, keep);
    root.registerLazy(Tx, keep, { lifetime: 'scoped' });
    root.createScope().resolve(Tx);
    signals.push(root.signal);
    expect(states()).toEqual([false, false, false, false]);
    await root.dispose();
    expect([atStop, states()]).toEqual([
      [true, true, false, true],
      [true, true, true, true],
    ]);
    expect([root.signal.aborted, signals[0]!.reason.code]).toEqual([true, 'DISPOSED']);
  });

  test('disposeInstances aborts the signals of just what it takes away', async () => {
    const [pool, logs] = [Pool, Logs].map(
      (key) => (root.register(key, ({ signal }) => ({ signal })) as HookContext).signal,
    );
    await root.disposeInstances([Pool]);
    expect([pool!.aborted, logs!.aborted]).toEqual([true, false]);
  });

  test('a rollback aborts first, and closes nothing under a factory that winds down', async () => {
    const { events, closers } = services();
    const failure = new Error('refused');
    const migrating = gate();
    const older = root.register(Logs, ({ signal }) => ({ signal })) as HookContext;
    const done = root.bootstrap((c) => {
      void c.registerAsync(Pool, async () => ({}), { dispose: closers('pool').dispose });
      const migrate = async (r) => {
        await r.requireResolveAsync(Pool);
        migrating.open();
        await aborted(r.signal);
        await settle();
        events.push(`wound down: ${r.signal.reason.message}`);
        return {};
      };
      void c.registerAsync(Tx, migrate, { dispose: closers('migration').dispose });
      return migrating.promise.then(fails(failure));
    });
    expect(await reasonOf(done)).toBe(failure);
    expect(events).toEqual(['wound down: refused', 'migration closed', 'pool closed']);
    expect([older.signal.aborted, root.signal.aborted]).toEqual([false, false]);
  });

  test('eachMs gives up on a hook, a disposer and a factory, names them, and goes on', async () => {
    const log = captureLog();
    const { events, closers } = services();
    const hang = (_: unknown, { signal }: HookContext) =>
      aborted(signal).then(() => (events.push('told'), never()));
    root.register(Pool, () => ({}), { dispose: () => events.push('pool closed') });
    root.register(Consumer, (r) => [r.resolve(Pool)], { stop: hang, dispose: hang });
    const late = gate<object>();
    void root.registerAsync(Logs, () => late.promise, { dispose: closers('late').dispose });
    const { message } = (await reasonOf(root.dispose({ eachMs: 10 }))) as Error;
    expect(message).toMatch(/stop hook of Consumer.*Logs.*disposer of Consumer/s);
    expect(events.splice(0)).toEqual(['told', 'told', 'pool closed']);
    late.open({});
    await expect.poll(() => events).toEqual(['late closed']);
    expect(log).toEqual([]);
  });

  test("eachMs also gives up on a request's own disposal that hangs", async () => {
    const { events, closers } = services();
    root.register(Pool, () => ({}), { dispose: () => events.push('pool closed') });
    const scope = root.createScope();
    scope.register(Logs, () => ({}), { dispose: closers('logs').dispose });
    scope.register(Tx, (r) => [r.resolve(Pool)], { dispose: never });
    const ended = scope.dispose();
    const { message } = (await reasonOf(root.dispose({ eachMs: 300 }))) as Error;
    await ended;
    expect(message).toContain('the disposer of Tx');
    expect(events).toEqual(['logs closed', 'pool closed']);
  });

  test.each(['stop', 'dispose'])(
    'at timeoutMs, all that a hanging %s does not use is closed',
    async (hook) => {
      captureLog();
      const { events, closers } = services();
      const hanging = gate();
      root.register(Logs, () => ({}), closers('logs'));
      root.register(Pool, () => ({}), { dispose: closers('pool').dispose });
      root.register(Consumer, (r) => [r.resolve(Pool)], { [hook]: () => hanging.promise });
      root.register(token('Outbox'), () => ({}), { dispose: fails(new Error('12 not sent')) });
      const { message } = await expectRejection(root.dispose({ timeoutMs: 300 }), 'TIMEOUT');
      expect(message).toMatch(/of Consumer.*Outbox: 12 not sent.*Left open: Pool$/s);
      expect(events.splice(0)).toEqual(['logs stopped', 'logs closed']);
      hanging.open();
      await root.dispose();
      expect(events).toEqual(['pool closed']);
    },
  );

  test('a second disposer that hangs after the deadline is named, and keeps what it uses', async () => {
    captureLog();
    const { events, closers } = services();
    const hanging = gate();
    const dispose = () => hanging.promise;
    root.register(Logs, () => ({}), { dispose: () => events.push('logs closed') });
    root.register(Pool, () => ({}), { dispose: closers('pool').dispose });
    root.register(Tx, (r) => [r.resolve(Pool)], { dispose });
    root.register(Consumer, () => ({}), { dispose });
    const { message } = await expectRejection(root.dispose({ timeoutMs: 10 }), 'TIMEOUT');
    expect(message).toMatch(/of Consumer, the disposer of Tx.*Left open: Pool$/s);
    expect(events).toEqual(['logs closed']);
    hanging.open();
  });

  test('reset ends a bootstrap that is under way, and tells its factories', async () => {
    const began = gate();
    const connect = ({ signal }: HookContext) => (began.open(), aborted(signal).then(() => ({})));
    const done = root.bootstrap((c) => c.registerAsync(Pool, connect));
    await began.promise;
    await Promise.all([expectRejection(done, 'DISPOSED', { words: ['reset()'] }), root.reset()]);
    expect([root.has(Pool), root.environment]).toEqual([false, 'live']);
  });

  test('a hook that ends when its signal aborts leaves nothing open', async () => {
    const { events, closers } = services();
    root.register(Pool, () => ({}), { dispose: closers('pool').dispose });
    root.register(Consumer, (r) => [r.resolve(Pool)], { stop: (_, { signal }) => aborted(signal) });
    const { message } = await expectRejection(root.dispose({ timeoutMs: 300 }), 'TIMEOUT');
    expect(message).not.toContain('Left open');
    expect(events).toEqual(['pool closed']);
  });

  test.each(['stop', 'dispose'])("concurrent runs siblings' %s side by side", async (hook) => {
    const finish = gate();
    let running = 0;
    for (let i = 0; i < 3; i++) {
      root.createChild().register(Pool, () => ({}), { [hook]: () => (running++, finish.promise) });
    }
    const done = root.dispose({ concurrent: true });
    expect([await stateOf(done), running]).toEqual(['pending', 3]);
    finish.open();
    await done;
  });

  test('refuses bad options', async () => {
    await expectRejection(root.dispose({ eachMs: -1 }), 'INVALID_ARGUMENT', { words: ['eachMs'] });
    await expectRejection(root.dispose({ concurrent: 1 as never }), 'INVALID_ARGUMENT');
    await expectRejection(root.disposeInstances([], { restart: 1 as never }), 'INVALID_ARGUMENT');
  });
});

test('reset lets shared start again in the same environment, and the error points to it', async () => {
  const { events, hooks } = services();
  const start = () => Container.bootstrap((c) => c.registerLazy(Pool, () => ({}), hooks('pool')));
  await start();
  await Container.shared.dispose();
  expectFault(() => Container.shared.resolve(Pool), 'DISPOSED', { words: ['Container.reset()'] });
  await Container.reset();
  await start();
  expect(events).toEqual(['pool started', 'pool stopped', 'pool closed', 'pool started']);
  expect([Container.shared.environment, Container.shared.signal.aborted]).toEqual(['live', false]);
});
