// Node's servers and streams are disposable, and object to being closed twice.
import { token } from '@heddle/core';
import { once } from 'node:events';
import { createServer as createHttpServer } from 'node:http';
import { createServer as createHttp2Server } from 'node:http2';
import { createServer as createNetServer, type Server as NetServer } from 'node:net';
import { PassThrough } from 'node:stream';
import { describe, expect, test } from 'vitest';
import { reasonOf } from '../support/expect-fault.js';
import { onBothRoots, root } from '../support/roots.js';

const Server = token<NetServer>('Server');

onBothRoots(() => {
  describe.each([
    ['http', () => createHttpServer()],
    ['http2', () => createHttp2Server()],
    ['net', () => createNetServer()],
  ])('a server of node:%s', (_name, create) => {
    async function listening() {
      const server = root.register(Server, create).listen(0, '127.0.0.1');
      await once(server, 'listening');
      return server;
    }

    test('is closed by disposal', async () => {
      const server = await listening();
      await root.dispose();
      expect(server.listening).toBe(false);
    });

    test('may have been closed by the app', async () => {
      await once((await listening()).close(), 'close');
      await expect(root.dispose()).resolves.toBeUndefined();
    });

    test('may never have listened', async () => {
      root.register(Server, create);
      await expect(root.dispose()).resolves.toBeUndefined();
    });
  });

  test('a stream is destroyed, unless the app has done so', async () => {
    const [open, closed] = [new PassThrough(), new PassThrough()];
    for (const stream of [open, closed]) root.register(token('Stream'), () => stream);
    await once(closed.destroy(), 'close');
    await root.dispose();
    expect(open.destroyed).toBe(true);
  });

  test.each(['EBUSY', 'ERR_STREAM_PREMATURE_CLOSE'])(
    '%s from any other disposer is reported',
    async (code) => {
      const failure = Object.assign(new Error('Not flushed'), { code });
      root.register(token('Port'), () => ({
        [Symbol.asyncDispose]: () => Promise.reject(failure),
      }));
      expect(await reasonOf(root.dispose())).toMatchObject({ errors: [failure] });
    },
  );
});
