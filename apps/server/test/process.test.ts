// These run the built service, so they need `build` first.
import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { request } from 'node:http';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { expect, it } from 'vitest';
import { built, newFolder, spawnService } from './service.js';

const run = (name: string, env = {}) =>
  promisify(execFile)(process.execPath, [built(name)], { env });

it('finishes requests on SIGTERM, disposes in order and keeps its data', async () => {
  const DATA_DIR = join(await newFolder(), 'not', 'made', 'yet');
  const first = spawnService({ DATA_DIR });
  const url = await first.url();
  expect((await fetch(`${url}/readyz`)).status).toBe(200);
  await (await fetch(`${url}/trips/lisbon`)).arrayBuffer();

  const headers = { 'content-type': 'application/json' };
  const slow = request(`${url}/users`, { method: 'POST', headers, agent: false });
  slow.write('{"name":');
  await expect
    .poll(() => first.messages().filter((msg) => msg === 'incoming request'))
    .toHaveLength(2);
  first.child.kill('SIGTERM');
  await expect
    .poll(() =>
      fetch(url).then(
        ({ status }) => status,
        () => 503,
      ),
    )
    .toBe(503);
  const [response] = await once(slow.end('"Ada"}'), 'response');
  const { token } = (await json(response)) as { token: string };

  expect(await first.exitCode).toBe(0);
  expect(first.messages().slice(-4)).toEqual([
    'Server closed',
    'Worker stopped',
    'View counts saved',
    'Database closed',
  ]);

  const second = spawnService({ DATA_DIR });
  const nextUrl = await second.url();
  const me = await fetch(`${nextUrl}/me`, { headers: { authorization: `Bearer ${token}` } });
  expect(await me.json()).toMatchObject({ name: 'Ada' });
  expect(await (await fetch(`${nextUrl}/trips/lisbon`)).json()).toMatchObject({ views: 1 });
  second.child.kill('SIGINT');
  expect(await second.exitCode).toBe(0);
});

it('gives the tour, and ends by itself', async () => {
  const { stdout, stderr } = await run('tour.js');
  expect(stdout).toContain('{"name":"Ada","balance":26000}');
  expect(stdout).toContain('{"name":"Bob","balance":38000}');
  expect(stdout).toMatch(/"seatsLeft":4.*-> 402.*"seatsLeft":4.*Database closed\n$/s);
  expect(stderr).toBe('');
});

it('refuses a bad port by name', async () => {
  await expect(run('main.js', { PORT: 'http' })).rejects.toMatchObject({
    code: 1,
    stderr: expect.stringContaining('PORT must be a whole number from 0 to 65535, not "http".'),
  });
});
