// The rule of @heddle/http: an app answers the same with the adapter as without.
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { connect, hangUp, json, observe } from './support/client.js';
import { differences } from './support/differences.js';
import { start } from './support/runtimes.js';

const NODE_APPS = ['node:http', 'Express 5', 'Express 4', 'Fastify', 'Koa'];
const FETCH_APPS = ['fetch', 'Hono'];
const ALL = [...NODE_APPS, ...FETCH_APPS];

describe.each([
  ['Node', [], ALL, ['node:http', 'Fastify']],
  ['Node', ['--keep-globals'], FETCH_APPS, []],
  ['Node 24', [], ALL, ['node:http', 'Fastify']],
  ['Node 24', ['--keep-globals'], FETCH_APPS, []],
  ['Bun', [], ALL, ['fetch']],
  ['Deno', [], ALL, ['fetch', 'node:http', 'Fastify']],
])('%s %s', (runtime, flags, apps, appsWithSockets) => {
  let program, pairs, statsPort;
  beforeAll(async () => {
    program = start(runtime, ['pairs.js', ...flags]);
    ({ pairs, statsPort } = await program.report());
  });
  afterAll(() => program.stop());

  async function openScopes() {
    const { opened, closed, closedTwice } = await json(statsPort, '/stats');
    expect(opened).toBeGreaterThan(0);
    expect(closedTwice).toBe(0);
    return opened - closed;
  }

  test.each(apps)('%s answers the same', async (app) => {
    const { plain, scoped, paths } = pairs[app];
    const { body } = await observe(scoped, NODE_APPS.includes(app) ? '/raw-text' : '/text');
    expect(body).toBe('ada');
    expect(await differences(plain, scoped, paths)).toEqual([]);
    expect(program.errors()).not.toContain('@heddle/http]');
  });

  test('keeps the scope for code that feeds a stream after a hang-up, then disposes all', async () => {
    const streaming = apps.filter((app) => app !== 'fetch');
    for (const app of streaming) {
      const options = { headers: { 'x-user': app } };
      expect(await hangUp(pairs[app].scoped, '/endless', options)).toContain(app);
    }
    const notes = async () => (await json(statsPort, '/stats')).notes.sort();
    await expect.poll(notes).toEqual(streaming.sort());
    await expect.poll(openScopes).toBe(0);
  });

  test.each(appsWithSockets)('%s gives a WebSocket one scope, until it closes', async (app) => {
    const { plain, scoped } = pairs[app];
    const sockets = [
      await connect(plain, '/socket'),
      await connect(scoped, '/socket', 'ada'),
      await connect(scoped, '/socket', 'bob'),
    ];
    for (const text of ['one', 'two']) {
      const answers = await Promise.all(sockets.map((socket) => socket.say(text)));
      expect(answers).toEqual([`${text} ada`, `${text} ada`, `${text} bob`]);
    }
    await expect.poll(openScopes).toBe(2);
    await Promise.all(sockets.map((socket) => socket.close()));
    await expect.poll(openScopes).toBe(0);
  });
});
