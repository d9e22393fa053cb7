// Sends SIGTERM to the built service at seeded moments: odd seeds during start-up, and even seeds
// under load. SIGNAL_RUNS says how many runs to make, and SIGNAL_SEED the first seed.
import { createHash } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { PGlite } from '@electric-sql/pglite';
import { expect, it } from 'vitest';
import { schema } from '../src/database/schema.js';
import { newFolder, spawnService } from './service.js';

const RUNS = Number(process.env.SIGNAL_RUNS ?? 4);
const FIRST_SEED = Number(process.env.SIGNAL_SEED ?? 1);
const CLIENTS = 4;
const MOST_BOOKINGS_EACH = 100;
const LONGEST_LOAD_MS = 300;
/** The default `stopTimeoutMs` of `runApp`. */
const DEADLINE_MS = 25_000;
const OPENED_AND_CLOSED = [
  ['Connecting to the database', 'Database closed'],
  ['Worker started', 'Worker stopped'],
] as const;

const sha256 = (text: string) => createHash('sha256').update(text).digest();
const fractionFor = (seed: number) => sha256(String(seed)).readUInt32BE() / 2 ** 32;

async function withPostgres<T>(folder: string, use: (postgres: PGlite) => Promise<T>) {
  const postgres = await PGlite.create(folder);
  return use(postgres).finally(() => postgres.close());
}

/** Books until the service refuses, and returns the bookings that it has acknowledged. */
async function keepBooking(url: string) {
  const ids: string[] = [];
  while (ids.length < MOST_BOOKINGS_EACH) {
    const response = await fetch(`${url}/bookings`, {
      method: 'POST',
      headers: { authorization: 'Bearer ada', 'content-type': 'application/json' },
      body: JSON.stringify({ tripId: 'free', seats: 1 }),
    }).catch(() => undefined);
    if (!response || response.status === 503) break;
    expect(response.status).toBe(201);
    ids.push(((await response.json()) as { id: string }).id);
  }
  return ids;
}

it(`loses nothing in ${RUNS} runs`, { timeout: 180_000 + RUNS * 30_000 }, async () => {
  const DATA_DIR = await newFolder();
  await withPostgres(DATA_DIR, (postgres) =>
    postgres.exec(`${schema}
      insert into trips values ('free', 'A free trip', current_date + 10, 0, 1000000);
      insert into users (name, token_hash, balance)
        values ('Ada', '${sha256('ada').toString('hex')}', 0);`),
  );
  const acknowledged: string[] = [];
  const seen = { cutShort: 0, jobsAfterSignal: 0, slowestStopMs: 0 };
  // Each run that starts fully measures this anew.
  let startUpMs = 500;

  for (let seed = FIRST_SEED; seed < FIRST_SEED + RUNS; seed++) {
    const service = spawnService({ DATA_DIR });
    const sent = () => service.log.flatMap(({ bookingId }) => bookingId ?? []);
    await service.logged('Connecting to the database');
    let load = Promise.resolve<string[][]>([]);
    if (seed % 2 === 1) await sleep(fractionFor(seed) * startUpMs);
    else {
      const began = performance.now();
      const url = await service.url();
      startUpMs = performance.now() - began;
      load = Promise.all(Array.from({ length: CLIENTS }, () => keepBooking(url)));
      await service.logged('request completed');
      await sleep(fractionFor(seed) * LONGEST_LOAD_MS);
    }
    const [signalled, sentBefore] = [performance.now(), sent().length];
    service.child.kill('SIGTERM');
    const exitCode = await service.exitCode;
    const stopMs = performance.now() - signalled;

    const [booked, messages, where] = [(await load).flat(), service.messages(), `seed ${seed}`];
    // The database throws if it is used after it has closed, which would show in one of these.
    const complaints = service.log.filter(({ level }) => level > 30);
    expect([exitCode, await service.errors, complaints], where).toEqual([0, '', []]);
    expect(messages.at(-1), where).toBe('Database closed');
    for (const [opened, closed] of OPENED_AND_CLOSED) {
      const found = messages.filter((msg) => msg === opened || msg === closed);
      expect(found, where).toEqual(found.length > 0 ? [opened, closed] : []);
    }
    expect(sent().sort(), where).toEqual(booked.sort());
    expect(stopMs, where).toBeLessThan(DEADLINE_MS);

    acknowledged.push(...booked);
    if (!messages.some((msg) => msg.startsWith('Server listening'))) seen.cutShort++;
    seen.jobsAfterSignal += sent().length - sentBefore;
    seen.slowestStopMs = Math.max(seen.slowestStopMs, Math.round(stopMs));
  }

  await withPostgres(DATA_DIR, async (postgres) => {
    const { rows } = await postgres.query<{ id: string }>('select id from bookings');
    expect(rows.map(({ id }) => id).sort()).toEqual(acknowledged.sort());
    expect((await postgres.query('select * from unsent_confirmations')).rows).toEqual([]);
  });
  console.log({ runs: RUNS, bookings: acknowledged.length, ...seen });
});
