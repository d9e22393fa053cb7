import { setTimeout as sleep } from 'node:timers/promises';
import { Container, token, UnifiedDI } from '@heddle/core';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { bindScope, holdScope, scopeOf } from '../src/index.js';
import { adapters } from './support/adapters.js';
import { answerOf, ask, begin, send, sendPipelined } from './support/client.js';
import { Connection, createGate, createWorld, silence, User, whoAmI } from './support/world.js';

describe.each(adapters)('%s', (name, serve) => {
  it('shows a singleton the user of each of two interleaved requests', async () => {
    const world = createWorld();
    const gate = createGate();
    const port = await serve(world.options, async () => {
      const before = whoAmI();
      if (before === 'ada') await gate.pass();
      return `${before} ${whoAmI()}`;
    });
    const first = ask(port, { user: 'ada' });
    await gate.reached;
    expect(await ask(port, { user: 'bob' })).toBe('200 bob bob');
    gate.open();
    expect(await first).toBe('200 ada ada');
    await world.expectDisposed(2);
  });

  it('keeps the scope through a body that arrives in pieces', async () => {
    const world = createWorld();
    const port = await serve(world.options, async ({ word }) => [word, whoAmI()].join(' '));
    const call = begin(port);
    call.outgoing.write('{"word":');
    await world.expectOpen();
    call.outgoing.end('"hello"}');
    expect(await answerOf(call)).toBe('200 hello ada');
    await world.expectDisposed();
  });

  it('keeps the scope in the error handler', async () => {
    const world = createWorld();
    const port = await serve(world.options, () => Promise.reject(new Error('Boom')));
    expect(await ask(port)).toBe('500 Boom for ada');
    const malformed = begin(port);
    malformed.outgoing.end('{');
    expect(await answerOf(malformed)).toMatch(/^500 .* for ada$/);
    await world.expectDisposed(2);
  });

  it('disposes after a request that no route takes', async () => {
    const world = createWorld();
    const port = await serve(world.options, async () => 'ok');
    expect(await ask(port, { path: '/nowhere' })).toMatch(/^404/);
    await world.expectDisposed();
  });

  it.each(['returns', 'throws'])('waits for a handler that %s after a hang-up', async (how) => {
    const world = createWorld();
    const gate = createGate();
    let seen;
    const port = await serve(world.options, async () => {
      await gate.pass();
      UnifiedDI.requireResolve(Connection).use();
      seen = whoAmI();
      if (how === 'throws') throw new Error('Boom');
      return 'too late';
    });
    const call = send(port);
    await gate.reached;
    call.hangUp();
    await world.expectOpen();
    gate.open();
    await world.expectDisposed();
    expect(seen).toBe('ada');
  });

  it('disposes when the client hangs up in the middle of its upload', async () => {
    const world = createWorld();
    const port = await serve(world.options, async () => 'ok');
    const call = begin(port);
    call.outgoing.write('{"word":');
    await world.expectOpen();
    call.hangUp();
    await world.expectDisposed();
  });

  it('keeps the scope current and open until a streamed body ends', async () => {
    const world = createWorld();
    const gate = createGate();
    async function* body() {
      yield whoAmI();
      await gate.pass();
      yield ` ${whoAmI()}`;
    }
    const answer = ask(await serve(world.options, async () => body()));
    await gate.reached;
    await world.expectOpen();
    gate.open();
    expect(await answer).toBe('200 ada ada');
    await world.expectDisposed();
  });

  it('lets a stream wind down after a hang-up', async () => {
    silence();
    const world = createWorld();
    const gate = createGate();
    let seen;
    async function* body() {
      try {
        yield 'first';
        await gate.pass();
        for (;;) yield 'more';
      } finally {
        UnifiedDI.requireResolve(Connection).use();
        seen = whoAmI();
      }
    }
    const call = send(await serve(world.options, async () => body()));
    await Promise.all([call.response, gate.reached]);
    call.hangUp();
    await world.expectOpen();
    gate.open();
    // A web stream does not show that a generator is all there is behind it.
    await (name === 'Hono' ? world.expectDisposedAfterGrace() : world.expectDisposed());
    expect(seen).toBe('ada');
  });

  it('gives up on a stream that never winds down', async () => {
    silence();
    const world = createWorld();
    async function* body() {
      yield 'first';
      await createGate().pass();
    }
    const call = send(await serve({ ...world.options, graceMs: 20 }, async () => body()));
    await call.response;
    call.hangUp();
    await world.expectDisposed();
  });

  it('disposes when a streamed body fails', async () => {
    silence();
    const world = createWorld();
    const gate = createGate();
    async function* body() {
      yield 'first';
      await gate.pass();
      throw new Error('Boom');
    }
    const call = send(await serve(world.options, async () => body()));
    await call.response;
    gate.open();
    await answerOf(call).catch(() => undefined);
    await world.expectDisposed();
  });

  it('waits for an async setup, even after a hang-up', async () => {
    const world = createWorld();
    const gate = createGate();
    const setup = async (scope, request) => {
      world.options.setup(scope, request);
      await gate.pass();
      expect(Container.current).toBe(scope);
    };
    const call = send(await serve({ ...world.options, setup }, async () => 'ok'));
    await gate.reached;
    call.hangUp();
    await world.expectOpen();
    gate.open();
    await world.expectDisposed();
  });

  it.each([new Error('No entry'), undefined])('stops when setup throws %s', async (thrown) => {
    silence();
    const world = createWorld();
    const handler = vi.fn(async () => 'ok');
    const setup = (scope, request) => {
      world.options.setup(scope, request);
      throw thrown as Error;
    };
    expect(await ask(await serve({ ...world.options, setup }, handler))).toMatch(/^500/);
    expect(handler).not.toHaveBeenCalled();
    await world.expectDisposed();
  });

  it('reports a disposal error and goes on serving, even if the report fails', async () => {
    silence();
    const world = createWorld();
    const Leaky = token<object>('Leaky');
    const dispose = () => Promise.reject(new Error('Stuck'));
    world.container.registerLazy(Leaky, () => ({}), { lifetime: 'scoped', dispose });
    const onDisposeError = vi.fn((_error, _request) => Promise.reject(new Error('So is this')));
    const port = await serve({ ...world.options, onDisposeError }, async () => {
      UnifiedDI.requireResolve(Leaky);
      return 'ok';
    });
    expect([await ask(port), await ask(port)]).toEqual(['200 ok', '200 ok']);
    await world.expectDisposed(2);
    expect(onDisposeError).toHaveBeenCalledTimes(2);
    expect(onDisposeError.mock.calls[0]![0]).toBeInstanceOf(AggregateError);
    expect(onDisposeError.mock.calls[0]![1]).toHaveProperty('headers');
  });

  it('holds the scope for later work, without delaying the response', async () => {
    const world = createWorld();
    const gate = createGate();
    let seen;
    const port = await serve(world.options, async () => {
      const work = gate.pass();
      holdScope(work);
      void work.then(async () => (seen = whoAmI()));
      return 'ok';
    });
    expect(await ask(port)).toBe('200 ok');
    await world.expectOpen();
    gate.open();
    await world.expectDisposed();
    expect(seen).toBe('ada');
  });

  it('runs a bound callback in its own scope, though another request calls it', async () => {
    const world = createWorld();
    const gate = createGate();
    let ofAda: (() => string) | undefined;
    const port = await serve(world.options, async () => {
      if (ofAda) return `${ofAda()} ${whoAmI()}`;
      ofAda = bindScope(whoAmI);
      return gate.pass().then(() => 'ok');
    });
    const first = ask(port, { user: 'ada' });
    await gate.reached;
    expect(await ask(port, { user: 'bob' })).toBe('200 ada bob');
    gate.open();
    await first;
    await world.expectDisposed(2);
  });

  it("gives the error handler a factory's 401 as it was thrown", async () => {
    const world = createWorld();
    const Account = token<string>('Account');
    const refuse = () => {
      throw Object.assign(new Error('Sign in'), { status: 401 });
    };
    world.container.registerLazy(Account, refuse, { lifetime: 'scoped' });
    const port = await serve(world.options, async () => UnifiedDI.requireResolve(Account));
    expect(await ask(port)).toBe('500 Sign in for ada');
  });

  it('lets a function pick the parent, such as a tenant', async () => {
    const world = createWorld();
    const Tenant = token<string>('Tenant');
    const tenants = ['north', 'south'].map((name) => {
      const child = world.container.createChild();
      child.registerInstance(Tenant, name);
      return child;
    });
    const options = { ...world.options, container: () => tenants.shift()! };
    const port = await serve(options, async () => UnifiedDI.requireResolve(Tenant));
    expect([await ask(port), await ask(port)]).toEqual(['200 north', '200 south']);
    silence();
    expect(await ask(port)).toMatch(/^500/);
    await world.expectDisposed(2);
  });

  it('opens scopes under the shared container by default', async () => {
    const Name = token<string>('Name');
    onTestFinished(Container.shared.registerLazy(Name, () => 'shared', { lifetime: 'scoped' }));
    const port = await serve({}, async () => UnifiedDI.requireResolve(Name));
    expect(await ask(port)).toBe('200 shared');
  });

  it('disposes every pipelined request when their connection drops', async () => {
    const world = createWorld();
    const gate = createGate();
    const seen: string[] = [];
    const port = await serve(world.options, async () => {
      await gate.pass();
      seen.push(whoAmI());
      return 'too late';
    });
    const users = Array.from({ length: 15 }, (_, index) => `user${index}`);
    const socket = sendPipelined(port, users);
    await expect.poll(() => world.connections.length).toBe(15);
    await sleep(40);
    socket.resetAndDestroy();
    await sleep(40);
    gate.open();
    await world.expectDisposed(15);
    expect(seen.sort()).toEqual(users.sort());
  });

  it.each(['before', 'after'])(
    'ends a queued stream that is dropped %s it starts',
    async (when) => {
      silence();
      const world = createWorld();
      const gate = createGate();
      let arrived = 0;
      async function* rows() {
        for (;;) yield await sleep(1, 'x'.repeat(20_000));
      }
      const port = await serve({ ...world.options, graceMs: 20 }, async () => {
        arrived++;
        if (when === 'before') await gate.pass();
        return rows();
      });
      const socket = sendPipelined(port, ['ada', 'bob', 'cy']);
      await expect.poll(() => arrived).toBe(3);
      await sleep(20);
      socket.destroy();
      await sleep(20);
      gate.open();
      await world.expectDisposed(3);
    },
  );

  it('finds the scope of a request from inside another', async () => {
    const world = createWorld();
    const gate = createGate();
    let ofAda: object | undefined;
    const port = await serve(world.options, async (_json, request) => {
      expect(scopeOf(request)).toBe(Container.current);
      if (ofAda) scopeOf(ofAda).registerInstance(User, 'Lady Ada');
      else await ((ofAda = request), gate.pass());
      return whoAmI();
    });
    const first = ask(port, { user: 'ada' });
    await gate.reached;
    expect(await ask(port, { user: 'bob' })).toBe('200 bob');
    gate.open();
    expect(await first).toBe('200 Lady Ada');
    await world.expectDisposed(2);
    expect(() => scopeOf(ofAda!).requireResolve(User)).toThrow(
      expect.objectContaining({ code: 'DISPOSED' }),
    );
  });
});
