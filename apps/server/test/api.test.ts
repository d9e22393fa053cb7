import { setTimeout as sleep } from 'node:timers/promises';
import { type Container, UnifiedDI } from '@heddle/core';
import { testContainer, withOverrides } from '@heddle/core/testing';
import type { FastifyInstance } from 'fastify';
import { aroundEach, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { Database } from '../src/database/database.js';
import { Session } from '../src/database/session.js';
import { createApp } from '../src/http/app.js';
import { Clock } from '../src/platform/clock.js';
import { setup } from '../src/setup.js';
import { Trips } from '../src/trips/trips.js';
import { Wallet } from '../src/users/wallet.js';
import { addTrip, signUp } from './client.js';

let container: Container;
let app: FastifyInstance;

beforeAll(async () => {
  container = await testContainer((c) => setup(c, { host: '127.0.0.1', port: 0 }));
  // A second app, without a port: `inject` keeps the test's context, so its overrides apply.
  app = container.run(createApp);
  return () => app.close().then(() => container.dispose());
});

aroundEach((test) => container.run(test));

describe('booking', () => {
  it('takes the seats and the money, and cancelling gives both back', async () => {
    const [ada, trip] = [await signUp(app), await addTrip(app)];
    const response = await ada.book(trip.id, 2);
    expect(response.statusCode).toBe(201);
    expect(response.json()).toMatchObject({ tripId: trip.id, seats: 2, paid: 20_000 });
    expect(await ada.bookings()).toEqual([response.json()]);
    expect([await trip.seatsLeft(), (await ada.me()).balance]).toEqual([3, 30_000]);

    expect((await ada.cancel(response.json().id)).statusCode).toBe(204);
    expect(await ada.bookings()).toEqual([]);
    expect([await trip.seatsLeft(), (await ada.me()).balance]).toEqual([5, 50_000]);
  });

  it('lists the trips, soonest first', async () => {
    const trips = (await app.inject('/trips')).json();
    expect(trips.slice(-2)).toMatchObject([{ id: 'lisbon' }, { id: 'tromso' }]);
  });

  it('keeps a booking from other users', async () => {
    const [ada, bob, trip] = [await signUp(app), await signUp(app, 'Bob'), await addTrip(app)];
    const booking = (await ada.book(trip.id, 1)).json();
    expect(await bob.bookings()).toEqual([]);
    expect((await bob.cancel(booking.id)).statusCode).toBe(404);
    expect(await ada.bookings()).toEqual([booking]);
  });

  it.each([{}, { authorization: 'Bearer unknown' }])('refuses the headers %j', async (headers) => {
    for (const url of ['/me', '/bookings']) {
      expect((await app.inject({ url, headers })).statusCode).toBe(401);
    }
  });

  it('names what is wrong with bad input', async () => {
    const ada = await signUp(app);
    const responses = [
      await ada.book('lisbon', 0),
      await ada.book('lisbon', 1.5),
      await ada.book(undefined, 1),
      await ada.book('atlantis', 1),
      await ada.cancel('7'),
      await app.inject({ method: 'POST', url: '/users', body: { name: 'A\0' } }),
    ];
    expect(responses.map((r) => `${r.statusCode} ${r.json().message}`)).toEqual(
      [/400.*seats/, /400.*seats/, /400.*tripId/, /404.*trip/, /400.*id/, /400.*name/].map(
        (pattern) => expect.stringMatching(pattern),
      ),
    );
  });
});

describe('a transaction for each writing request', () => {
  it('gives the seats back when the payment fails', async () => {
    const [ada, trip] = [await signUp(app), await addTrip(app, { price: 30_000 })];
    expect((await ada.book(trip.id, 2)).statusCode).toBe(402);
    expect(await trip.seatsLeft()).toBe(5);
  });

  it('keeps concurrent users, commits and rollbacks apart', async () => {
    const trip = await addTrip(app, { seats: 12, price: 30_000 });
    const users = await Promise.all(Array.from({ length: 40 }, (_, i) => signUp(app, `User ${i}`)));
    // Two seats cost more than anyone has, so every other request takes seats and rolls back.
    const responses = await Promise.all(users.map((user, i) => user.book(trip.id, 1 + (i % 2))));

    const statuses = responses.map((response) => response.statusCode);
    expect(statuses.filter((status) => status === 201)).toHaveLength(12);
    expect(new Set(statuses)).toEqual(new Set([201, 402, 409]));
    expect(await trip.seatsLeft()).toBe(0);
    for (const [i, user] of users.entries()) {
      const booked = statuses[i] === 201;
      expect(await user.me()).toMatchObject({ name: `User ${i}`, balance: booked ? 20e3 : 50e3 });
      expect(await user.bookings()).toEqual(booked ? [responses[i]!.json()] : []);
    }
  });

  it('reports a failure, not a success, when the commit fails', async () => {
    const [ada, trip] = [await signUp(app), await addTrip(app, { price: 7 })];
    // A deferred constraint is checked only by the commit.
    const database = UnifiedDI.requireResolve(Database);
    await database.query(
      `alter table bookings add constraint once exclude (trip_id with =) where (paid = 7)
       deferrable initially deferred`,
    );
    onTestFinished(
      async () => void (await database.query('alter table bookings drop constraint once')),
    );

    expect((await ada.book(trip.id, 1)).statusCode).toBe(201);
    const second = await ada.book(trip.id, 1);
    expect([second.statusCode, second.json()]).toEqual([500, { message: 'Something went wrong.' }]);
    expect([await trip.seatsLeft(), (await ada.me()).balance]).toEqual([4, 49_993]);
  });

  /** Sends one request to a new writing route that first takes a seat. */
  async function afterTakingSeat(then: (reply, tripId: string) => unknown) {
    const trip = await addTrip(app);
    await using custom = createApp().post('/', async (_request, reply) => {
      await UnifiedDI.requireResolve(Trips).takeSeats(trip.id, 1);
      return then(reply, trip.id);
    });
    return { trip, status: (await custom.inject({ method: 'POST', url: '/' })).statusCode };
  }

  it('refuses a handler that answers before the commit', async () => {
    const { trip, status } = await afterTakingSeat((reply) => reply.send('done'));
    expect([status, await trip.seatsLeft()]).toEqual([500, 5]);
  });

  it('reports a failure when a handler swallows a failed statement', async () => {
    const { trip, status } = await afterTakingSeat(() =>
      UnifiedDI.requireResolve(Session)
        .rows('select 1 / 0')
        .catch(() => 'done'),
    );
    expect([status, await trip.seatsLeft()]).toEqual([500, 5]);
  });

  it('lets no statement commit after the rollback', async () => {
    let straggler;
    const { trip, status } = await afterTakingSeat((_reply, tripId) => {
      const session = UnifiedDI.requireResolve(Session);
      straggler = sleep(20)
        .then(() => session.rows('update trips set seats_left = 0 where id = $1', [tripId]))
        .catch((error) => error.message);
      throw new Error('Boom');
    });
    expect(await straggler).toBe('Transaction is closed');
    expect([status, await trip.seatsLeft()]).toEqual([500, 5]);
  });
});

describe('with overrides', () => {
  const nextYear = (fork: Container) =>
    void fork.registerInstance(Clock, { now: () => new Date(Date.now() + 365 * 86_400_000) });

  it('refuses to cancel once the trip has left', async () => {
    const [ada, trip] = [await signUp(app), await addTrip(app)];
    const booking = (await ada.book(trip.id, 1)).json();
    const late = await withOverrides(nextYear, () => ada.cancel(booking.id));
    expect([late.statusCode, late.json().message]).toEqual([409, 'This trip has left.']);
    expect(await ada.bookings()).toEqual([booking]);
  });

  it('leaves a request outside them with the real clock', async () => {
    const [ada, trip] = [await signUp(app), await addTrip(app)];
    const responses = await Promise.all([
      withOverrides(nextYear, () => ada.book(trip.id, 1)),
      ada.book(trip.id, 1),
    ]);
    expect(responses.map((response) => response.statusCode)).toEqual([409, 201]);
  });

  it('rolls back when the wallet breaks, and shows no reader the seats it took', async () => {
    const [ada, trip] = [await signUp(app), await addTrip(app)];
    const wallet = new Wallet();
    const charge = vi.spyOn(wallet, 'charge').mockImplementation(async () => {
      await sleep(200);
      throw new Error('The ledger is down.');
    });
    const booking = withOverrides(
      (fork) => void fork.registerInstance(Wallet, wallet),
      () => ada.book(trip.id, 2),
    );
    await vi.waitUntil(() => charge.mock.calls.length > 0, { interval: 1, timeout: 60_000 });
    expect(await trip.seatsLeft()).toBe(5);
    expect((await booking).statusCode).toBe(500);
    expect(await trip.seatsLeft()).toBe(5);
  });
});
