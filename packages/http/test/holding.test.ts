import { Container } from '@heddle/core';
import { describe, expect, expectTypeOf, it, vi } from 'vitest';
import { withRequestScope } from '../src/fetch/index.js';
import { bindScope, drainScopes, holdScope } from '../src/index.js';
import { createGate, createWorld, narrow, silence, whoAmI } from './support/world.js';

/** Runs `code` as the handler of one request from Ada, and gives its result. */
async function inRequest<T>({ options }: ReturnType<typeof createWorld>, code: () => T) {
  let result!: T;
  const handler = withRequestScope(() => ((result = code()), new Response('ok')), options);
  await handler(new Request('http://localhost/', { headers: { 'x-user': 'ada' } }));
  return result;
}

describe('holdScope', () => {
  it('waits for work that held work starts, from a child too', async () => {
    const world = createWorld();
    const [first, second] = [createGate(), createGate()];
    const holdMore = () => narrow('child').run(() => holdScope(second.pass()));
    await inRequest(world, () => holdScope(first.pass().then(holdMore)));
    first.open();
    await world.expectOpen();
    second.open();
    await world.expectDisposed();
  });

  it('logs a failure, and disposes', async () => {
    const logged = silence();
    const world = createWorld();
    const error = new Error('Boom');
    await inRequest(world, () => holdScope(Promise.reject(error)));
    await world.expectDisposed();
    expect(logged).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('holdScope'), error);
  });

  it('starts a lazy thenable once', async () => {
    const world = createWorld();
    const then = vi.fn((resolve) => resolve());
    await inRequest(world, () => holdScope({ then }));
    await world.expectDisposed();
    expect(then).toHaveBeenCalledOnce();
  });

  it('says when there is nothing to hold, or nothing to wait for', async () => {
    const hold = () => holdScope(Promise.resolve());
    expect(hold).toThrow(expect.objectContaining({ code: 'NO_SCOPE' }));
    const late = await inRequest(createWorld(), () => bindScope(hold));
    expect(late).toThrow(expect.objectContaining({ code: 'DISPOSED' }));
    expect(() => holdScope(hold as never)).toThrow('holdScope(send())');
  });
});

describe('bindScope', () => {
  it('keeps `this`, the arguments, the arity and the types', () => {
    const container = new Container();
    function pick(this: { size: number }, mode: 'a' | 'b', range: [number, number]) {
      return [this.size, mode, range, Container.current] as const;
    }
    const bound = container.run(() => bindScope(pick));
    expect(bound.call({ size: 1 }, 'a', [1, 2])).toEqual([1, 'a', [1, 2], container]);
    expect([bound.name, bound.length]).toEqual(['pick', 2]);
    expectTypeOf(bound).toEqualTypeOf(pick);
    expect(() => bindScope('pick' as never)).toThrow('takes a function');
  });

  it('keeps the scope while a call is in flight, and passes on its failure', async () => {
    const world = createWorld();
    const [connection, message] = [createGate(), createGate()];
    const onMessage = await inRequest(world, () => {
      holdScope(connection.pass());
      return bindScope(() => message.pass().then(() => Promise.reject(new Error(whoAmI()))));
    });
    const call = onMessage();
    connection.open();
    await world.expectOpen();
    message.open();
    await expect(call).rejects.toThrow('ada');
    await world.expectDisposed();
  });
});

describe('drainScopes', () => {
  it('waits for the requests that are open, and not for later ones', async () => {
    const world = createWorld();
    const [early, late] = [createGate(), createGate()];
    await inRequest(world, () => holdScope(early.pass()));
    const drained = drainScopes().then(() => world.connections.map(({ returns }) => returns));
    await world.expectOpen();
    await inRequest(world, () => holdScope(late.pass()));
    early.open();
    expect(await drained).toEqual([1, 0]);
    late.open();
    await drainScopes();
    expect(world.connections[1]!.returns).toBe(1);
  });

  it('refuses to wait for its own request', async () => {
    await expect(inRequest(createWorld(), drainScopes)).rejects.toThrow('wait for itself');
  });
});
