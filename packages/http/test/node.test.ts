import { once } from 'node:events';
import { Agent, createServer, get, type IncomingMessage } from 'node:http';
import { connect, createServer as createHttp2Server } from 'node:http2';
import type { Duplex } from 'node:stream';
import { text } from 'node:stream/consumers';
import { Container, UnifiedDI } from '@heddle/core';
import { expect, it, onTestFinished, vi } from 'vitest';
import { withRequestScope } from '../src/node/index.js';
import { ask, listen, sendPipelined } from './support/client.js';
import { createGate, createWorld, silence, User, whoAmI } from './support/world.js';

const headers = { connection: 'upgrade', upgrade: 'chat', 'x-user': 'ada' };

it.each([
  [401, '401 Unauthorized', 0],
  [undefined, '500 Internal Server Error', 1],
])('answers a failed setup of status %s, without its message', async (status, answer, logs) => {
  const logged = silence();
  const setup = () => Promise.reject(Object.assign(new Error('Secret'), { status }));
  const listener = vi.fn();
  const scoped = withRequestScope(listener, { setup });
  const port = await listen(createServer(scoped).on('upgrade', scoped));
  expect(await ask(port)).toBe(answer);
  const [refused] = await once(get({ host: '127.0.0.1', port, headers }), 'response');
  expect(refused.statusCode).toBe(status ?? 500);
  expect(listener).not.toHaveBeenCalled();
  expect(logged).toHaveBeenCalledTimes(2 * logs);
});

it('gives an upgraded connection one scope, and disposes it at the close', async () => {
  const world = createWorld();
  const upgrade = (_request: IncomingMessage, socket: Duplex) => {
    socket.write(
      'HTTP/1.1 101 Switching Protocols\r\nconnection: upgrade\r\nupgrade: chat\r\n\r\n',
    );
    socket.on('data', () => socket.write(whoAmI())).on('end', () => socket.end());
  };
  const port = await listen(createServer().on('upgrade', withRequestScope(upgrade, world.options)));
  const [, socket] = await once(get({ host: '127.0.0.1', port, headers }), 'upgrade');
  await world.expectOpen();
  socket.end('hello');
  expect(await text(socket)).toBe('ada');
  await world.expectDisposed();
});

it('leaves no scope on a connection whose upgrade was ignored', async () => {
  const world = createWorld();
  const seen: unknown[] = [];
  const scoped = withRequestScope((_request, response) => response.end(), world.options);
  const server = createServer((...args) => (seen.push(UnifiedDI.resolve(User)), scoped(...args)));
  const port = await listen(server);
  const agent = new Agent({ keepAlive: true, maxSockets: 1 });
  onTestFinished(() => agent.destroy());
  const [response] = await once(get({ host: '127.0.0.1', port, headers, agent }), 'response');
  await text(response);
  await ask(port, { agent });
  expect(seen).toEqual([undefined, undefined]);
  await world.expectDisposed(2);
});

it('leaves a listener’s rejection to the server', async () => {
  const world = createWorld();
  const scoped = withRequestScope(() => Promise.reject(new Error('Boom')), world.options);
  const server = createServer((request, response) => {
    const outcome = scoped(request, response) as unknown as Promise<void>;
    outcome.catch(({ message }) => response.end(message));
  });
  expect(await ask(await listen(server))).toBe('200 Boom');
  await world.expectDisposed();
});

it('runs the callbacks of a queued response in its own scope', async () => {
  const world = createWorld();
  const gate = createGate();
  const seen: string[] = [];
  const listener = withRequestScope(async (request, response) => {
    const note = () => seen.push(`${request.headers['x-user'] as string} ${whoAmI()}`);
    await (whoAmI() === 'ada' ? gate.pass() : gate.open());
    response.writeEarlyHints({ link: '</a.css>; rel=preload' }, note);
    response.write('a', note);
    response.write('b', 'utf8', note);
    response.end('c', note);
  }, world.options);
  sendPipelined(await listen(createServer(listener)), ['ada', 'bob']);
  await world.expectDisposed(2);
  expect(seen).toEqual([...Array(4).fill('ada ada'), ...Array(4).fill('bob bob')]);
});

it('works over HTTP/2', async () => {
  const world = createWorld();
  const server = createHttp2Server(
    withRequestScope((_request, response) => response.end(whoAmI()), world.options),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const session = connect(`http://127.0.0.1:${(server.address() as { port: number }).port}`);
  onTestFinished(() => void (session.destroy(), server.close()));
  expect(await text(session.request({ 'x-user': 'bob' }))).toBe('bob');
  await world.expectDisposed();
});

it('runs the callbacks of an HTTP/2 response in its scope, whoever writes', async () => {
  const world = createWorld();
  const seen: string[] = [];
  const note = () => seen.push(whoAmI());
  const server = createHttp2Server(
    withRequestScope((_request, response) => {
      Container.shared.run(() => (response.write('a', note), response.end('b', note)));
    }, world.options),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const session = connect(`http://127.0.0.1:${(server.address() as { port: number }).port}`);
  onTestFinished(() => void (session.destroy(), server.close()));
  expect(await text(session.request({ 'x-user': 'bob' }))).toBe('ab');
  await world.expectDisposed();
  expect(seen).toEqual(['bob', 'bob']);
});

it('rejects a listener that is no function', () => {
  expect(() => withRequestScope({} as never)).toThrow('takes a function');
});
