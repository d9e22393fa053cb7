// These run the built service, so they need `build` first.
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { json } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { expect, it, onTestFinished } from 'vitest';

const built = (name: string) => join(import.meta.dirname, '../dist', name);
const run = (name: string, env = {}) =>
  promisify(execFile)(process.execPath, [built(name)], { env });

async function serve(env: NodeJS.ProcessEnv) {
  const child = spawn(process.execPath, [built('main.js')], {
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  onTestFinished(() => void child.kill('SIGKILL'));
  const closed = once(child, 'close');
  const log: string[] = [];
  const url = await new Promise<string>((resolve, reject) => {
    void closed.then(() => reject(new Error('The service ended before it listened.')));
    createInterface(child.stdout).on('line', (line) => {
      const { msg } = JSON.parse(line);
      log.push(msg);
      if (msg.startsWith('Server listening at ')) resolve(msg.split(' ').at(-1));
    });
  });
  return { url, log, child, exitCode: closed.then(([code]) => code) };
}

it('finishes requests on SIGTERM, disposes in order and keeps its data', async () => {
  const folder = await mkdtemp(join(tmpdir(), 'heddle-server-'));
  onTestFinished(() => rm(folder, { recursive: true, force: true }));
  const DATA_DIR = join(folder, 'not', 'made', 'yet');
  const first = await serve({ DATA_DIR });
  await (await fetch(`${first.url}/trips/lisbon`)).arrayBuffer();

  const headers = { 'content-type': 'application/json' };
  const slow = request(`${first.url}/users`, { method: 'POST', headers, agent: false });
  slow.write('{"name":');
  await expect.poll(() => first.log.filter((msg) => msg === 'incoming request')).toHaveLength(2);
  first.child.kill('SIGTERM');
  await expect
    .poll(() =>
      fetch(first.url).then(
        ({ status }) => status,
        () => 503,
      ),
    )
    .toBe(503);
  first.child.kill('SIGTERM');
  const [response] = await once(slow.end('"Ada"}'), 'response');
  const { token } = (await json(response)) as { token: string };

  expect(await first.exitCode).toBe(0);
  expect(first.log.slice(-3)).toEqual(['Server closed', 'View counts saved', 'Database closed']);

  const second = await serve({ DATA_DIR });
  const me = await fetch(`${second.url}/me`, { headers: { authorization: `Bearer ${token}` } });
  expect(await me.json()).toMatchObject({ name: 'Ada' });
  expect(await (await fetch(`${second.url}/trips/lisbon`)).json()).toMatchObject({ views: 1 });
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
