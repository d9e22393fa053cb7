import type { FastifyInstance } from 'fastify';
import { randomUUID } from 'node:crypto';
import { UnifiedDI } from '@heddle/core';
import { Database } from '../src/database/database.js';

/** Signs a user up, and gives their side of the API. */
export async function signUp(app: FastifyInstance, name = 'Ada') {
  const { token } = (await app.inject({ method: 'POST', url: '/users', body: { name } })).json();
  const headers = { authorization: `Bearer ${token}` };
  return {
    headers,
    me: async () => (await app.inject({ url: '/me', headers })).json(),
    bookings: async () => (await app.inject({ url: '/bookings', headers })).json(),
    book: (tripId: unknown, seats: unknown) =>
      app.inject({ method: 'POST', url: '/bookings', headers, body: { tripId, seats } }),
    cancel: (id: string) => app.inject({ method: 'DELETE', url: `/bookings/${id}`, headers }),
  };
}

/** Each test has a trip of its own, so that all can share one database. */
export async function addTrip(app: FastifyInstance, { seats = 5, price = 10_000 } = {}) {
  const id = randomUUID();
  await UnifiedDI.requireResolve(Database).query(
    `insert into trips values ($1, 'A test trip', current_date + 10, $2, $3)`,
    [id, price, seats],
  );
  return { id, seatsLeft: async () => (await app.inject(`/trips/${id}`)).json().seatsLeft };
}
