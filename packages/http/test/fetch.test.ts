import { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { Container, token, UnifiedDI } from '@heddle/core';
import { withOverrides } from '@heddle/core/testing';
import { expect, expectTypeOf, it, onTestFinished, vi } from 'vitest';
import { withRequestScope } from '../src/fetch/index.js';
import { webStream } from './support/adapters.js';
import { createGate, createWorld, silence, whoAmI } from './support/world.js';

const request = (init?: RequestInit) =>
  new Request('http://localhost/', { headers: { 'x-user': 'ada' }, ...init });

function endless() {
  const cancel = vi.fn(() => void whoAmI());
  const body = new ReadableStream({ pull: (c) => c.enqueue(Buffer.from('.')), cancel });
  return { cancel, response: new Response(body) };
}

it('passes on further arguments, with their types', async () => {
  const GET = withRequestScope(
    (_request, { params }: { params: { id: string } }) => new Response(params.id),
  );
  expectTypeOf(GET).toEqualTypeOf<
    (request: Request, context: { params: { id: string } }) => Promise<Response>
  >();
  expect(await (await GET(request(), { params: { id: '7' } })).text()).toBe('7');
});

it('keeps the status and headers, and disposes though nobody reads a plain body', async () => {
  const world = createWorld();
  const headers: [string, string][] = [
    ['set-cookie', 'a=1'],
    ['set-cookie', 'b=2'],
  ];
  const handler = () => Response.json(whoAmI(), { status: 201, statusText: 'Made', headers });
  const response = await withRequestScope(handler, world.options)(request());
  await world.expectDisposed();
  expect([response.status, response.statusText]).toEqual([201, 'Made']);
  expect(response.headers.getSetCookie()).toEqual(['a=1', 'b=2']);
  expect(response.headers.get('content-type')).toBe('application/json');
  expect(await response.json()).toBe('ada');
});

it.each([new Response(null, { status: 204 }), Response.error(), undefined])(
  'returns a result without a body untouched (%#)',
  async (result) => {
    const world = createWorld();
    expect(await withRequestScope(() => result, world.options)(request())).toBe(result);
    await world.expectDisposed();
  },
);

class Tagged extends Response {
  #tag = 'kept';
  get tag() {
    return this.#tag;
  }
}

it.each(['text', 'stream'])('hands back the very response that holds %s', async (kind) => {
  const world = createWorld();
  async function* words() {
    await sleep(5);
    yield JSON.stringify(whoAmI());
  }
  const own = new Tagged(kind === 'text' ? '"ada"' : webStream(words()));
  const response = await withRequestScope(() => own, world.options)(request());
  expect(response).toBe(own);
  expect(response.bodyUsed).toBe(false);
  const clone = response.clone() as Tagged;
  expect([await response.json(), await clone.text()]).toEqual(['ada', '"ada"']);
  expect(response.bodyUsed).toBe(true);
  await expect(response.text()).rejects.toThrow();
  await world.expectDisposed();
});

it('gives a copy of the same class where the response cannot be changed', async () => {
  const world = createWorld();
  const own = Object.preventExtensions(new Tagged(endless().response.body, { status: 202 }));
  const response = (await withRequestScope(() => own, world.options)(request())) as Tagged;
  expect([response instanceof Tagged, response.tag, response.status]).toEqual([true, 'kept', 202]);
  await response.body!.cancel();
  await world.expectDisposedAfterGrace();
});

it('passes on a response whose body it cannot follow, with the grace period', async () => {
  const warned = silence('warn');
  const world = createWorld();
  const own = { status: 200, body: Readable.from(['a']) } as never;
  expect(await withRequestScope(() => own, world.options)(request())).toBe(own);
  await world.expectDisposedAfterGrace();
  expect(warned).toHaveBeenCalledOnce();
});

it('disposes, then rethrows what the handler threw', async () => {
  const world = createWorld();
  const error = new Error('Boom');
  const handler = withRequestScope(() => Promise.reject(error), world.options);
  await expect(handler(request())).rejects.toBe(error);
  expect(world.connections[0]!.returns).toBe(1);
});

it('cancels the source, in the scope, when the body is cancelled', async () => {
  const world = createWorld();
  const { cancel, response } = endless();
  const { body } = await withRequestScope(() => response, world.options)(request());
  await world.expectOpen();
  await body!.cancel('enough');
  expect(cancel).toHaveBeenCalledExactlyOnceWith('enough');
  expect(cancel).toHaveReturned();
  await world.expectDisposedAfterGrace();
});

it.each(['before', 'after'])('fails the body on an abort %s the handler returns', async (when) => {
  const world = createWorld();
  const { cancel, response } = endless();
  const client = new AbortController();
  const handler = () => (when === 'before' && client.abort(), response);
  const result = await withRequestScope(handler, world.options)(request({ signal: client.signal }));
  client.abort();
  await world.expectDisposedAfterGrace();
  expect(cancel).toHaveBeenCalledOnce();
  await expect(result.text()).rejects.toMatchObject({ name: 'AbortError' });
});

it.each([0, 3, 15, 16, 17, 100])('passes on a body of %i chunks unchanged', async (count) => {
  const world = createWorld();
  const words = Array.from({ length: count }, (_, index) => `${index},`);
  const body = new ReadableStream({
    start: (c) => (words.forEach((word) => c.enqueue(Buffer.from(word))), c.close()),
  });
  const response = await withRequestScope(() => new Response(body), world.options)(request());
  expect(await response.text()).toBe(words.join(''));
  await world.expectDisposed();
});

it('follows a stream of bytes, which looks like text at first, until it is cancelled', async () => {
  const world = createWorld();
  const cancel = vi.fn(() => void whoAmI());
  const pull = async (controller) =>
    controller.enqueue(new TextEncoder().encode(await sleep(5).then(whoAmI)));
  const handler = () => new Response(new ReadableStream({ type: 'bytes', pull, cancel }));
  const reader = (await withRequestScope(handler, world.options)(request())).body!.getReader();
  for (let read = 0; read < 3; read++) {
    expect(new TextDecoder().decode((await reader.read()).value)).toBe('ada');
  }
  await reader.cancel();
  expect(cancel).toHaveReturnedTimes(1);
  await world.expectDisposedAfterGrace();
});

it('cancels a streamed answer to HEAD', async () => {
  const world = createWorld();
  const { cancel, response } = endless();
  await withRequestScope(() => response, world.options)(request({ method: 'HEAD' }));
  expect(cancel).toHaveBeenCalledOnce();
  await world.expectDisposedAfterGrace();
});

it('answers before a slow stream has its first chunk, and passes on its failure', async () => {
  const world = createWorld();
  const gate = createGate();
  const pull = () => gate.pass().then(() => Promise.reject(new Error('Boom')));
  const handler = withRequestScope(() => new Response(new ReadableStream({ pull })), world.options);
  const response = await handler(request());
  await world.expectOpen();
  gate.open();
  await expect(response.text()).rejects.toThrow('Boom');
  await world.expectDisposed();
});

it('returns an untyped body untouched in a Bun that we do not know, and still streams', async () => {
  vi.stubGlobal('Bun', {});
  onTestFinished(() => void vi.unstubAllGlobals());
  const world = createWorld();
  const plain = new Response(Buffer.from('hello'));
  expect(await withRequestScope(() => plain, world.options)(request())).toBe(plain);
  expect(await plain.text()).toBe('hello');

  const { cancel, response } = endless();
  await (await withRequestScope(() => response, world.options)(request())).body!.cancel();
  expect(cancel).toHaveBeenCalledOnce();
  expect(world.endGrace()).toBe(1);
  await world.expectDisposed(2);
});

it('follows `withOverrides`, though wrapped before it', async () => {
  const Name = token<string>('Name', { live: () => 'live' });
  const GET = withRequestScope(() => new Response(UnifiedDI.requireResolve(Name)));
  const response = await withOverrides(
    (fork) => void fork.registerInstance(Name, 'fake'),
    () => GET(request()),
  );
  expect(await response.text()).toBe('fake');
});

it('logs a disposal error by default', async () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => undefined);
  onTestFinished(() => logged.mockRestore());
  const dispose = () => Promise.reject(new Error('Stuck'));
  const handler = withRequestScope(() => new Response('ok'), {
    setup: (scope) => scope.registerInstance(token<number>('Leaky'), 1, { dispose }),
  });
  expect(await (await handler(request())).text()).toBe('ok');
  expect(logged).toHaveBeenCalledExactlyOnceWith(expect.any(String), expect.any(AggregateError));
});

it.each([
  [new Container(), 'takes options'],
  [null, 'takes options'],
  [{ container: {} }, '"container" must be a Container'],
  [{ setup: true }, '"setup" must be a function'],
  [{ onDisposeError: 'log' }, '"onDisposeError" must be a function'],
  [{ graceMs: -1 }, '"graceMs" must be a number'],
  [{ graceMs: '5' }, '"graceMs" must be a number'],
  [{ graceMs: Infinity }, '"graceMs" must be a number'],
])('rejects bad options at once (%#)', (options, message) => {
  expect(() => withRequestScope(() => new Response(), options as never)).toThrow(message);
});

it('rejects a handler that is no function', () => {
  expect(() => withRequestScope({} as never)).toThrow('such as app.fetch');
});
