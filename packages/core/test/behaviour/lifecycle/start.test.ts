import { type Container, inject, Injected, token, UnifiedDI } from '@heddle/core';
import { withOverrides } from '@heddle/core/testing';
import { expect, test } from 'vitest';
import { expectFault, expectRejection, fails, reasonOf } from '../../support/expect-fault.js';
import { captureLog } from '../../support/recording.js';
import { onBothRoots, root } from '../../support/roots.js';
import { gate, settle, stateOf } from '../../support/timing.js';
import { services } from './services.js';

const [Db, Cache, Worker] = [token<object>('Db'), token<object>('Cache'), token<object>('Worker')];

class Service {
  readonly needs: unknown[];
  constructor(...needs: unknown[]) {
    this.needs = needs;
  }
}

onBothRoots(() => {
  test('a bootstrap starts what nobody asks for, after what it needs, and stops it before', async () => {
    const { events, hooks } = services();
    await root.bootstrap((c) => {
      c.registerClass(Service, [Cache], { as: Worker, ...hooks('worker') });
      c.registerClass(Service, [Db], { as: Cache, ...hooks('cache') });
      void c.registerAsync(Db, () => settle().then(() => ({})), {
        dispose: () => events.push('db closed'),
      });
    });
    expect(events.splice(0)).toEqual(['cache started', 'worker started']);
    expect(root.resolve(Worker)).toEqual({ needs: [{ needs: [{}] }] });
    await root.dispose();
    expect(events).toEqual([
      ...['worker stopped', 'cache stopped'],
      ...['worker closed', 'cache closed', 'db closed'],
    ]);
  });

  test.each<[string, (c: Container, options: object) => unknown]>([
    ['a factory', (c, options) => c.registerLazy(Worker, (r) => r.requireResolve(Cache), options)],
    [
      'inject',
      (c, options) =>
        c.registerClass(
          class {
            cache = inject(Cache);
          },
          [],
          { as: Worker, ...options },
        ),
    ],
    [
      'a member',
      (c, options) =>
        c.registerClass(
          class {
            @Injected(Cache) accessor cache!: object;
          },
          [],
          { as: Worker, ...options },
        ),
    ],
  ])('what is needed through %s starts first, though registered later', async (_, register) => {
    const { events, hooks } = services();
    await root.bootstrap((c) => {
      register(c, hooks('worker'));
      c.registerLazy(Cache, () => ({}), hooks('cache'));
      c.decorate(Cache, (cache) => ({ cache }));
    });
    expect(events).toEqual(['cache started', 'worker started']);
  });

  test('nobody is given a service before it has started', async () => {
    const started = gate();
    let starts = 0;
    root.registerClass(Service, [], { start: () => (starts++, started.promise) });
    expectFault(() => root.resolve(Service), 'NOT_READY', { words: ['Service', 'starting'] });
    const service = root.requireResolveAsync(Service);
    expect(await stateOf(service)).toBe('pending');
    started.open();
    expect(await service).toBe(root.resolve(Service));
    root.resetInstances();
    expect([root.resolve(Service), starts]).toEqual([await service, 1]);
    expectFault(() => root.create(Service), 'NOT_READY', { words: ['start'] });
  });

  test('a synchronous start needs no await, and its failure is not cached', () => {
    const events: string[] = [];
    root.registerClass(Service, [], {
      start: () => events.push('start') === 1 && fails()(),
      dispose: () => events.push('closed'),
    });
    expectFault(() => root.resolve(Service), 'FACTORY_FAILED', { words: ['start', 'boom'] });
    expect(root.resolve(Service)).toBeInstanceOf(Service);
    expect(events).toEqual(['start', 'closed', 'start']);
  });

  test('a failure that nobody waits for is logged', async () => {
    const log = captureLog();
    root.registerClass(Service, [], { start: () => settle().then(fails()) });
    expectFault(() => root.resolve(Service), 'NOT_READY');
    await expect.poll(() => log).toEqual([expect.stringMatching(/Service.*boom/s)]);
  });

  test('one that fails is disposed but not stopped, and the rollback stops the others', async () => {
    const { events, hooks } = services();
    root.registerLazy(Db, () => ({}), hooks('db'));
    const done = root.bootstrap((c) => {
      c.registerClass(Service, [Db], { as: Cache, ...hooks('cache') });
      c.registerClass(Service, [Cache], { ...hooks('worker'), start: async () => fails()() });
      c.registerLazy(token('Late'), () => ({}), hooks('late'));
    });
    await expectRejection(done, 'FACTORY_FAILED', { path: ['Service'] });
    expect(events).toEqual([
      ...['db started', 'cache started', 'worker closed'],
      ...['cache stopped', 'db stopped', 'cache closed', 'db closed'],
    ]);
  });

  test('nothing starts if the wiring is invalid', async () => {
    const { events, hooks } = services();
    const setup = (c: Container) => {
      c.registerClass(Service, [], hooks('worker'));
      c.alias(Cache, Db);
    };
    await expectRejection(root.bootstrap(setup, { validate: true }), 'INVALID_GRAPH');
    expect(events).toEqual([]);
  });

  test('with start: false, a service starts only if it is resolved', async () => {
    const { events, hooks } = services();
    await root.bootstrap((c) => c.registerClass(Service, [], hooks('worker')), { start: false });
    expect(events).toEqual([]);
    await root.resolveAsync(Service);
    expect(events).toEqual(['worker started']);
  });

  test('a module that is built later starts its services', async () => {
    const { events, hooks } = services();
    await root.bootstrap(() => {});
    root.addModule({ name: 'jobs', register: (c) => c.registerClass(Service, [], hooks('jobs')) });
    await root.buildModules();
    expect(events).toEqual(['jobs started']);
  });

  test('a service that is starting at dispose is told, and is stopped before what it uses', async () => {
    const { events, hooks } = services();
    const starting = gate();
    const done = root.bootstrap((c) => {
      c.registerLazy(Db, () => ({}), hooks('db'));
      c.registerClass(Service, [Db], {
        ...hooks('worker'),
        start: (_, { signal }) =>
          new Promise((resolve) => (signal.addEventListener('abort', resolve), starting.open())),
      });
    });
    await starting.promise;
    const [failure] = await Promise.all([reasonOf(done), root.dispose()]);
    expect(failure).toMatchObject({ code: 'DISPOSED' });
    expect(events.slice(1)).toEqual(['worker stopped', 'db stopped', 'worker closed', 'db closed']);
  });

  test('a fork borrows a started service and never stops it, unless it has to make its own', async () => {
    const { events, hooks } = services();
    root.registerInstance(Db, {}, { stop: () => events.push('db stopped') });
    await root.bootstrap((c) => c.registerClass(Service, [Db], hooks('worker')));
    const inFork = (setup: (fork: Container) => unknown) =>
      root.run(() => withOverrides(setup, () => UnifiedDI.requireResolve(Service)));
    expect(await inFork(() => {})).toBe(root.resolve(Service));
    expect(events.splice(0)).toEqual(['worker started']);
    const own = await inFork((fork) => fork.registerInstance(Db, { fake: true }));
    expect(own.needs).toEqual([{ fake: true }]);
    expect(events).toEqual(['worker started', 'worker stopped', 'worker closed']);
  });

  test('restart builds and starts again what rested on the key', async () => {
    const { events, hooks } = services();
    let connections = 0;
    await root.bootstrap((c) => {
      void c.registerAsync(Db, async () => ({ id: ++connections }));
      void c.registerAsync(Cache, (r) => r.requireResolveAsync(Db));
      c.registerClass(Service, [Db], {
        ...hooks('worker'),
        stop: () => events.push(`stopped with ${JSON.stringify(inject(Db))}`),
      });
    });
    await root.run(() => UnifiedDI.disposeInstances([Db], { restart: true }));
    expect(events.slice(1)).toEqual(['stopped with {"id":1}', 'worker closed', 'worker started']);
    expect([root.resolve(Cache), root.resolve(Service)]).toEqual([
      { id: 2 },
      { needs: [{ id: 2 }] },
    ]);
  });

  test('the options are refused where they could not hold', () => {
    const hook = () => {};
    for (const option of ['start', 'stop', 'check']) {
      const register = (options: object) => () => root.registerClass(Service, [], options);
      const words = ['Service', option];
      expectFault(register({ [option]: hook, lifetime: 'scoped' }), 'INVALID_ARGUMENT', { words });
      expectFault(register({ [option]: 1 }), 'INVALID_ARGUMENT', { words });
    }
    for (const method of ['register', 'registerInstance', 'registerAsync', 'registerLazyAsync']) {
      expectFault(() => root[method](Db, hook, { start: hook }), 'INVALID_ARGUMENT', {
        words: ['registerClass'],
      });
    }
  });
});
