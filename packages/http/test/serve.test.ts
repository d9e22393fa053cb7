import { once } from 'node:events';
import { Agent, createServer, get } from 'node:http';
import { connect, type AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { Container, inject, token, type Module } from '@heddle/core';
import { isolate, testContainer, withOverrides } from '@heddle/core/testing';
import { getRequestListener } from '@hono/node-server';
import express from 'express';
import Fastify from 'fastify';
import Koa from 'koa';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import * as forExpress from '../src/express/index.js';
import * as forFastify from '../src/fastify/index.js';
import * as forFetch from '../src/fetch/index.js';
import { drainScopes, holdScope } from '../src/index.js';
import * as forKoa from '../src/koa/index.js';
import { HttpServer, serve, withRequestScope, type ServeOptions } from '../src/node/index.js';

const local = { port: 0, host: '127.0.0.1' };
const Name = token<string>('Name');
const Worker = token<object>('Worker');

function gate() {
  let open!: () => void;
  const opened = new Promise<void>((resolve) => (open = resolve));
  return { open, opened };
}

function newContainer() {
  const container = new Container();
  onTestFinished(() => container.dispose({ timeoutMs: 1000 }).catch(() => {}));
  return container;
}

function quiet() {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => void vi.restoreAllMocks());
  return warn;
}

async function start(module: Module, more = (_c: Container): unknown => undefined) {
  const container = newContainer();
  await container.bootstrap((c) => void more(c.addModule(module)));
  const server = container.requireResolve(HttpServer);
  return { container, server, url: server.url };
}

const ask = (url: string) =>
  fetch(url).then(
    async (response) => `${response.status} ${await response.text()}`,
    () => 'refused',
  );
const hello = () => (_request, response) => response.end('hello');

type Form = (handle: () => Promise<string>, options: ServeOptions) => Module;
const forms: Record<string, Form> = {
  node: (handle, options) =>
    serve(() => withRequestScope(async (_, response) => response.end(await handle())), options),
  express: (handle, options) =>
    serve(
      () =>
        express()
          .use(forExpress.requestScope())
          .use(async (_, response) => void response.end(await handle())),
      options,
    ),
  koa: (handle, options) =>
    serve(
      () =>
        new Koa()
          .use(forKoa.requestScope())
          .use(async (context) => (context.body = await handle()))
          .callback(),
      options,
    ),
  fetch: (handle, options) =>
    serve(
      () =>
        getRequestListener(
          forFetch.withRequestScope(async () => new Response(await handle())),
          { overrideGlobalObjects: false },
        ),
      options,
    ),
  fastify: (handle, options) =>
    forFastify.serve(
      () => Fastify().register(forFastify.requestScope, { graceMs: 5 }).get('/', handle),
      options,
    ),
};

describe.each(Object.entries(forms))('serve with %s', (_name, form) => {
  it('finishes requests and held work before a worker stops, however late that was built', async () => {
    const [log, entered, answer] = [[] as string[], gate(), gate()];
    const handle = async () => {
      inject(Worker);
      entered.open();
      await answer.opened;
      holdScope(sleep(40).then(() => log.push('held work')));
      return inject(Name);
    };
    const { container, url } = await start(form(handle, local), (c) => {
      c.registerInstance(Name, 'Ada');
      c.registerLazy(Worker, () => ({}), { stop: () => log.push('worker') });
    });
    const response = ask(url);
    await entered.opened;
    const stopped = container.dispose();
    await expect.poll(() => ask(url)).toBe('refused');
    answer.open();
    expect(await response).toBe('200 Ada');
    await stopped;
    expect(log).toEqual(['held work', 'worker']);
  });

  it('answers probes while starting and lingering, and the app only once started', async () => {
    const [container, worker] = [newContainer(), gate()];
    const started = container.bootstrap((c) => {
      c.addModule(form(async () => 'hello', { ...local, probes: true, lingerMs: 60_000 }));
      c.registerLazy(Worker, () => ({}), { start: () => worker.opened });
    });
    const { url } = await container.requireResolveAsync(HttpServer);
    const all = () => Promise.all(['/livez', '/readyz?x', '/'].map((path) => ask(url + path)));
    expect(await all()).toEqual(['200 ok', '503 starting', '503 starting']);
    worker.open();
    await started;
    expect(await all()).toEqual(['200 ok', '200 ok', '200 hello']);
    const stopped = container.dispose({ eachMs: 500 }).catch((error) => error.message);
    expect(await all()).toEqual(['200 ok', '503 stopping', '200 hello']);
    expect(await stopped).toContain('the stop hook of HttpServer');
    expect(await ask(url)).toBe('refused');
  });
});

describe('starting', () => {
  it('keeps the port closed until the other services have started, without probes', async () => {
    let wasListening;
    const look = () => (wasListening = inject(HttpServer).server.listening);
    const { url } = await start(serve(hello, local), (c) =>
      c.addModule({ name: 'w', register: (m) => m.registerLazy(Worker, Object, { start: look }) }),
    );
    expect([wasListening, await ask(`${url}/readyz`)]).toEqual([false, '200 hello']);
  });

  it('closes the port when the bootstrap fails, and can be tried again', async () => {
    const [container, module] = [newContainer(), serve(hello, { ...local, probes: true })];
    let url = '';
    const fail = () => ((url = inject(HttpServer).url), Promise.reject(new Error('No queue')));
    await expect(
      container.bootstrap((c) => c.addModule(module).registerLazy(Worker, Object, { start: fail })),
    ).rejects.toThrow('No queue');
    expect(await ask(`${url}/livez`)).toBe('refused');
    await container.bootstrap((c) => c.addModule(module));
    expect(await ask(container.requireResolve(HttpServer).url)).toBe('200 hello');
  });

  it.each([true, false])('fails on a port that is taken (probes: %s)', async (probes) => {
    const other = createServer().listen(local);
    onTestFinished(() => void other.close());
    await once(other, 'listening');
    const { port } = other.address() as AddressInfo;
    await expect(start(serve(hello, { ...local, port, probes }))).rejects.toThrow('EADDRINUSE');
  });

  it('does not open the port for an app that arrives after the bootstrap gave up', async () => {
    const [container, made] = [newContainer(), gate()];
    let server!: HttpServer;
    const makeSlowly = (r) => ((server = r.requireResolve(HttpServer)), made.opened.then(hello));
    await expect(
      container.bootstrap((c) => c.addModule(serve(makeSlowly, local)), { timeoutMs: 200 }),
    ).rejects.toThrow('the app of serve');
    made.open();
    await sleep(30);
    expect(server.server.listening).toBe(false);
  });

  it('answers probes during an async setup that assembles it', async () => {
    const container = newContainer();
    let url = '';
    await container.bootstrap(async (c) => {
      c.assemble([serve(hello, { ...local, probes: true })]);
      ({ url } = await c.requireResolveAsync(HttpServer));
      expect(await ask(`${url}/livez`)).toBe('200 ok');
    });
    expect(await ask(url)).toBe('200 hello');
  });

  it('closes a Fastify app whose plugin fails, and takes one that is ready already', async () => {
    const closed = vi.fn(async () => {});
    const failing = () =>
      Fastify()
        .register(async (app) => void app.addHook('onClose', closed))
        .register(() => Promise.reject(new Error('No plugin')));
    await expect(start(forFastify.serve(failing, local))).rejects.toThrow('No plugin');
    expect(closed).toHaveBeenCalledOnce();

    const ready = Fastify().get('/', () => 'hello');
    await ready.ready();
    const { container, url } = await start(forFastify.serve(() => ready, local));
    expect(await ask(url)).toBe('200 hello');
    await container.dispose();
  });

  it('runs two servers', async () => {
    const Admin = token<HttpServer>('Admin');
    const admin = serve(() => (_, response) => response.end('admin'), { ...local, as: Admin });
    const { container, url } = await start(serve(hello, local), (c) => c.addModule(admin));
    expect(await ask(url)).toBe('200 hello');
    expect(await ask(container.requireResolve(Admin).url)).toBe('200 admin');
  });

  it('names what is wrong with its arguments', async () => {
    expect(() => serve(express() as never, local)).toThrow('serve(() => app');
    expect(() => serve(hello, { ...local, port: '80' as never })).toThrow('"port"');
    expect(() => serve(hello, { ...local, lingerMs: -1 })).toThrow('"lingerMs"');
    expect(() => new Container().assemble([serve(hello, local)])).toThrow('needs a bootstrap');
    await expect(start(serve(() => new Koa() as never, local))).rejects.toThrow('app.callback()');
    const http2 = forFastify.serve(() => Fastify({ http2: true }) as never, local);
    await expect(start(http2)).rejects.toThrow('plain HTTP/1.1');
  });
});

describe('running', () => {
  const greeter = (r) => {
    const name = r.requireResolve(Name);
    return (_request, response) => response.end(name);
  };

  it('is unready while a check fails, and keeps the error to itself', async () => {
    const warn = quiet();
    const check = () => Promise.reject(new Error('postgres://secret'));
    const { url } = await start(serve(hello, { ...local, probes: true }), (c) =>
      c.register(Worker, Object, { check }),
    );
    expect(await ask(`${url}/readyz`)).toBe('503 unhealthy');
    expect(await ask(`${url}/livez`)).toBe('200 ok');
    expect(warn.mock.calls).toEqual([[expect.stringMatching(/unhealthy: Worker\.$/)]]);
  });

  it('makes the listener again, on the same port, when what it was built from restarts', async () => {
    let count = 0;
    const { container, url } = await start(serve(greeter, local), (c) =>
      c.registerAsync(Name, async () => `connection ${++count}`),
    );
    await container.disposeInstances([Name], { restart: true });
    expect(await ask(url)).toBe('200 connection 2');
  });

  it('is left alone by a fork and by isolate, and gives a test its port', async () => {
    const make = vi.fn(greeter);
    class Unit {}
    let port = 0;
    const setup = (c: Container) => {
      c.registerInstance(Name, 'live');
      c.addModule(serve(make, { ...local, port, probes: true }));
    };
    await using app = await testContainer(setup, (c) => void c.registerInstance(Name, 'test'));
    const { url } = app.requireResolve(HttpServer);
    port = app.requireResolve(HttpServer).port;
    const inFork = await app.run(() =>
      withOverrides(
        (fork) => void fork.registerInstance(Name, 'fork'),
        () => ask(url),
      ),
    );
    await using isolated = await isolate(Unit, { fn: vi.fn, from: setup });
    expect(isolated.unit).toBeInstanceOf(Unit);
    expect([inFork, await ask(url), make.mock.calls.length]).toEqual(['200 test', '200 test', 1]);
  });
});

describe('stopping', () => {
  it.each([true, false])("goes before a tenant's worker (concurrent: %s)", async (concurrent) => {
    const [log, entered] = [[] as string[], gate()];
    const listener = async (_request, response) => {
      entered.open();
      await sleep(30);
      response.end(String(log.push('answer')));
    };
    const { container, url } = await start(serve(() => listener, local));
    container.createChild().register(Worker, Object, { stop: () => log.push('worker') });
    const response = ask(url);
    await entered.opened;
    await container.dispose({ concurrent });
    expect([await response, log]).toEqual(['200 1', ['answer', 'worker']]);
  });

  it('tells streams and sockets to finish, and ends a keep-alive connection after them', async () => {
    const { container, server, url } = await start(
      serve((r) => {
        const { signal, server } = r.requireResolve(HttpServer);
        server.on('upgrade', (_request, socket) => {
          socket.resume().write('HTTP/1.1 101 Switching Protocols\r\n\r\n');
          signal.addEventListener('abort', () => socket.end('bye'));
        });
        return (_request, response) => {
          response.write('first ');
          signal.addEventListener('abort', () => response.end('last'));
        };
      }, local),
    );
    const [stream] = await once(get(url, { agent: new Agent({ keepAlive: true }) }), 'response');
    const socket = connect(server.port, local.host);
    socket.write('GET / HTTP/1.1\r\nHost: a\r\nConnection: upgrade\r\nUpgrade: chat\r\n\r\n');
    await once(socket, 'data');
    const received = Promise.all([text(stream), text(socket)]);
    await container.dispose({ timeoutMs: 4000 });
    expect(await received).toEqual(['first last', 'bye']);
  });

  it('sends the whole of a large response to a slow reader', async () => {
    const body = Buffer.alloc(20e6, 'a');
    const { container, url } = await start(serve(() => (_, response) => response.end(body), local));
    const [response] = await once(get(url), 'response');
    const stopped = container.dispose();
    await sleep(20);
    expect((await text(response)).length).toBe(body.length);
    await stopped;
  });

  it('answers every pipelined request that it has taken', async () => {
    const answer = gate();
    const listener = vi.fn((request, response) =>
      answer.opened.then(() => response.end(request.url)),
    );
    const { container, server } = await start(serve(() => listener, local));
    const socket = connect(server.port, local.host);
    socket.write('GET /one HTTP/1.1\r\nHost: a\r\n\r\nGET /two HTTP/1.1\r\nHost: a\r\n\r\n');
    await expect.poll(() => listener.mock.calls).toHaveLength(2);
    const stopped = container.dispose();
    await once(server.signal, 'abort');
    answer.open();
    expect(await text(socket)).toMatch(/\/one.*connection: close.*\/two$/s);
    await stopped;
  });

  it.each(['eachMs', 'timeoutMs'])('cuts the rest at %s, says so and goes on', async (limit) => {
    const [warn, dispose] = [quiet(), vi.fn()];
    const { container, url } = await start(
      serve(() => (_, response) => response.write('never ends'), local),
      (c) => c.register(Worker, Object, { dispose }),
    );
    const body = (await fetch(url)).text().catch(() => 'cut');
    await expect(container.dispose({ [limit]: 50 })).rejects.toThrow('stop hook of HttpServer');
    expect([await body, dispose.mock.calls.length]).toEqual(['cut', 1]);
    expect(warn).toHaveBeenCalledWith(expect.stringContaining('Cut 1 connection'));
  });

  it("runs Fastify's preClose before the last request ends, and its onClose after", async () => {
    const [log, entered, answer] = [[] as string[], gate(), gate()];
    const makeApp = () =>
      Fastify().register(async (app) => {
        app.addHook('preClose', async () => void setTimeout(answer.open, 20));
        app.addHook('onClose', async () => void log.push('closed'));
        app.get('/', () => (entered.open(), answer.opened.then(() => String(log.push('answer')))));
      });
    const { container, server, url } = await start(forFastify.serve(makeApp, local));
    const response = ask(url);
    await entered.opened;
    await container.dispose();
    expect([await response, log]).toEqual(['200 1', ['answer', 'closed']]);
    expect(server.server.keepAliveTimeout).toBe(72_000);
  });
});

describe("Fastify's own close", () => {
  it('leaves held work that outlasts the grace period for dispose to wait for', async () => {
    const [container, work, dispose] = [newContainer(), gate(), vi.fn()];
    container.register(Worker, Object, { dispose });
    const app = Fastify()
      .register(forFastify.requestScope, { container, graceMs: 5 })
      .get('/', () => (holdScope(work.opened), 'accepted'));
    await app.inject('/');
    await app.close();
    const stopped = container.dispose();
    await sleep(20);
    expect(dispose).not.toHaveBeenCalled();
    work.open();
    await stopped;
    expect(dispose).toHaveBeenCalledOnce();
  });

  it('ends a keep-alive connection when its request has finished', async () => {
    const entered = gate();
    const app = Fastify()
      .register(forFastify.requestScope, { container: newContainer() })
      .get('/', () => (entered.open(), sleep(30, 'ok')));
    const request = get(await app.listen(local), { agent: new Agent({ keepAlive: true }) });
    const body = once(request, 'response').then(
      async ([response]) => `${response.headers.connection} ${await text(response)}`,
    );
    await entered.opened;
    await app.close();
    expect(await body).toBe('close ok');
  });
});

describe('drainScopes for one container', () => {
  it("waits for that tenant's requests alone, from another's request too, until the signal", async () => {
    const root = newContainer();
    const [a, b, work] = [root.createChild(), root.createChild(), gate()];
    const request = (container: Container, handle: () => unknown) =>
      forFetch.withRequestScope(async () => (await handle(), new Response(null)), { container })(
        new Request('http://app.test'),
      );
    await request(a.createChild(), () => holdScope(work.opened));
    await drainScopes({ container: b });
    await expect(request(b, () => drainScopes({ container: root }))).rejects.toThrow('itself');
    await expect(
      request(b, () => drainScopes({ container: a, signal: AbortSignal.timeout(10) })),
    ).rejects.toMatchObject({ name: 'TimeoutError' });
    await expect(drainScopes(a as never)).rejects.toThrow('{ container }');
    work.open();
    await drainScopes({ container: a });
  });
});
