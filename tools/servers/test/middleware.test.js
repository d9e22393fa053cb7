// Middleware that reads the request from its own events, or stands between the app and the response.
import { once } from 'node:events';
import { createServer } from 'node:http';
import compress from '@fastify/compress';
import multipart from '@fastify/multipart';
import { Container } from '@heddle/core';
import { drainScopes } from '@heddle/http';
import { requestScope } from '@heddle/http/express';
import { requestScope as plugin } from '@heddle/http/fastify';
import compression from 'compression';
import express5 from 'express';
import session from 'express-session';
import express4 from 'express4';
import Fastify from 'fastify';
import multer from 'multer';
import { expect, onTestFinished, test } from 'vitest';
import { register, setup, stats, who } from './fixtures/world.js';

const options = { container: register(new Container()), setup, graceMs: 600_000 };

const onExpress = (express) => () =>
  express()
    .use(requestScope(options), compression({ threshold: 0 }))
    .use(session({ secret: 'test', resave: false, saveUninitialized: true }))
    .post('/', multer().single('file'), ({ file }, response) =>
      response.send(`${who()} ${file.size}`),
    );

async function onFastify() {
  const app = Fastify();
  await app.register(plugin, options).register(multipart).register(compress, { threshold: 0 });
  app.post('/', async (request) => {
    const { length } = await (await request.file()).toBuffer();
    return `${who()} ${length}`;
  });
  await app.ready();
  return app.routing;
}

test.each([
  ['Express 5', onExpress(express5)],
  ['Express 4', onExpress(express4)],
  ['Fastify', onFastify],
])('%s keeps uploads apart, and compresses their answers', async (_, create) => {
  const server = createServer(await create());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());

  async function upload(user) {
    const body = new FormData();
    body.set('file', new Blob([new Uint8Array(300_000)]), 'photo.jpg');
    const headers = { 'x-user': user, 'accept-encoding': 'gzip' };
    const url = `http://127.0.0.1:${server.address().port}`;
    const response = await fetch(url, { method: 'POST', headers, body });
    return `${response.headers.get('content-encoding')} ${await response.text()}`;
  }
  const users = ['ada', 'bob', 'cy', 'di'];
  expect(await Promise.all(users.map(upload))).toEqual(users.map((u) => `gzip ${u} 300000`));
  await drainScopes();
  expect(stats.closed).toBe(stats.opened);
});
