import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'esbuild';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { ask, connect, hangUp, json } from './support/client.js';
import { differences } from './support/differences.js';
import { fixtures, start } from './support/runtimes.js';

const CURRENT = { date: '2026-11-01', flags: [] };
const NODEJS_COMPAT = { date: '2024-09-23', flags: ['nodejs_compat'] };
const NODEJS_ALS = { date: '2024-01-01', flags: ['nodejs_als'] };

const folder = mkdtempSync(join(tmpdir(), 'heddle-worker-'));
afterAll(() => rmSync(folder, { recursive: true }));

// As Wrangler bundles it.
beforeAll(() =>
  build({
    entryPoints: [join(fixtures, 'worker.js')],
    outfile: join(folder, 'worker.js'),
    bundle: true,
    format: 'esm',
    conditions: ['workerd', 'worker', 'browser'],
    external: ['node:*'],
  }),
);

async function serve({ date, flags }, START = 'at once') {
  const config = join(folder, 'config.capnp');
  writeFileSync(
    config,
    `using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (
      services = [
        (name = "internet", network = (allow = [])),
        (name = "main", worker = (
          modules = [(name = "worker.js", esModule = embed "worker.js")],
          compatibilityDate = "${date}",
          compatibilityFlags = ${JSON.stringify([...flags, 'service_binding_extra_handlers'])},
          bindings = [
            (name = "START", text = "${START}"),
            (name = "SELF", service = "main"),
            (name = "PLAIN", service = (name = "main", entrypoint = "plain")),
          ],
        )),
      ],
      sockets = [
        (name = "scoped", address = "127.0.0.1:0", service = "main"),
        (name = "plain", address = "127.0.0.1:0", service = (name = "main", entrypoint = "plain")),
      ],
    );`,
  );
  const program = start('workerd', ['serve', config, '--experimental', '--control-fd=3'], 3);
  onTestFinished(() => program.stop());
  const reports = [await program.report(), await program.report()];
  const { plain, scoped } = Object.fromEntries(reports.map(({ socket, port }) => [socket, port]));
  const stats = () => json(scoped, '/stats');
  const openScopes = () => stats().then((now) => now.opened - now.closed - now.closedTwice);
  return { plain, port: scoped, stats, openScopes, open: (gate) => ask(scoped, `/open?${gate}`) };
}

describe.each([
  ['a current date', CURRENT],
  ['nodejs_compat', NODEJS_COMPAT],
  ['nodejs_als', NODEJS_ALS],
])('with %s', (_, compatibility) => {
  test('bootstraps once, though the request that began it is over first', async () => {
    const { port, stats, open, openScopes } = await serve(compatibility, 'slowly');
    expect(await ask(port, '/work?impatient')).toBe('200 gave up');
    const users = ['ada', 'bob', 'cy'];
    const answers = Promise.all(users.map((user) => ask(port, '/work', user)));
    await stats();
    await open('bootstrap');
    expect(await answers).toEqual(users.map((user) => `200 ${user}`));
    expect(await ask(port, '/work')).toBe('200 ada');
    expect(await stats()).toMatchObject({ bootstraps: 1 });
    await expect.poll(openScopes).toBeLessThanOrEqual(1);
  });

  test.each(['wait-until', 'hold'])('keeps the scope for the work of /%s', async (path) => {
    const { port, stats, open, openScopes } = await serve(compatibility);
    expect(await ask(port, `/${path}`, 'bob')).toBe('200 bob');
    expect(await openScopes()).toBe(1);
    await open(path);
    await expect.poll(stats).toMatchObject({ notes: ['bob'], opened: 1, closed: 1 });
  });
});

test('answers the same with the adapter as without', async () => {
  const { plain, port, openScopes } = await serve(CURRENT);
  expect(await differences(plain, port, await json(plain, '/paths'))).toEqual([]);
  await expect.poll(openScopes).toBe(0);
});

test('keeps the scope for code that feeds a stream after a hang-up', async () => {
  const { port, stats } = await serve(CURRENT);
  expect(await hangUp(port, '/endless')).toContain('ada');
  await expect.poll(stats).toMatchObject({ notes: ['ada'], opened: 1, closed: 1 });
});

test('names the flag that is missing', async () => {
  const { port } = await serve({ date: '2024-01-01', flags: [] });
  expect(await ask(port, '/work')).toMatch(/^500 .*"nodejs_compat" to compatibility_flags/);
});

test.each([
  ['a failure', /^500 .*No database/],
  ['a hang', /^500 .*50 ms/],
])('bootstraps again after %s', async (what, first) => {
  const { port, open } = await serve(CURRENT, `after ${what}`);
  if (what === 'a hang') await open('short-timeout');
  expect(await ask(port, '/work')).toMatch(first);
  expect(await ask(port, '/work')).toBe('200 ada');
});

test('gives a cron tick a scope of its own', async () => {
  const { port, stats, open } = await serve(CURRENT);
  await open('cron');
  expect(await ask(port, '/cron')).toBe('200 ada');
  await expect.poll(stats).toMatchObject({ notes: ['cron'], opened: 2, closed: 2 });
});

test('gives a WebSocket one scope, until it closes', async () => {
  const { port, openScopes } = await serve(CURRENT);
  const [ada, bob] = [await connect(port, '/socket'), await connect(port, '/socket', 'bob')];
  expect([await ada.say('hi'), await bob.say('hi')]).toEqual(['hi ada', 'hi bob']);
  expect(await openScopes()).toBe(2);
  await Promise.all([ada.close(), bob.close()]);
  await expect.poll(openScopes).toBe(0);
});

test('keeps 2,000 requests apart, 50 at a time, and disposes each scope once', async () => {
  const { port, stats } = await serve(CURRENT);
  const faults = [];
  let next = 0;
  async function client() {
    for (let id = next++; id < 2_000; id = next++) {
      const [path, times] = id % 4 === 0 ? ['/stream', 3] : ['/work', 1];
      const answer = await ask(port, path, `user${id}`);
      if (answer !== `200 ${`user${id}`.repeat(times)}`) faults.push(`user${id} got ${answer}`);
    }
  }
  await Promise.all(Array.from({ length: 50 }, client));
  expect(faults).toEqual([]);
  await expect
    .poll(stats)
    .toMatchObject({ opened: 2_000, closed: 2_000, closedTwice: 0, bootstraps: 1 });
});
