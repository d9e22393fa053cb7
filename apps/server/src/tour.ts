// What `npm start` shows: starts the service, uses it as a client would, and stops it.
import { Container, inject, UnifiedDI } from '@heddle/core';
import { runApp } from '@heddle/core/process';
import { HttpServer } from '@heddle/http/fastify';
import { pino } from 'pino';
import { Logger } from './platform/logger.js';
import { entryPoints, setup } from './setup.js';

interface Call {
  token?: string;
  json?: object;
}

/** Prints the service's own messages as text, without the two that each request makes. */
function printLog(line: string): void {
  const { msg, level, reqId } = JSON.parse(line) as { msg: string; level: number; reqId?: string };
  if (level > pino.levels.values.info!) console.error(line);
  else if (!reqId) console.log(`  [service] ${msg}`);
}

async function call<T>(route: string, expected: number, { token, json }: Call = {}): Promise<T> {
  const [method, path] = route.split(' ');
  const response = await fetch(inject(HttpServer).url + path, {
    method,
    headers: {
      ...(token && { authorization: `Bearer ${token}` }),
      ...(json && { 'content-type': 'application/json' }),
    },
    body: json && JSON.stringify(json),
  });
  const body = (await response.json()) as T;
  const shown = JSON.stringify(body, (key, value: unknown) =>
    ['id', 'token', 'departsAt'].includes(key) ? undefined : value,
  );
  console.log(`  ${route} -> ${response.status} ${shown}`);
  if (response.status !== expected) throw new Error(`${route} should have answered ${expected}.`);
  return body;
}

const signUp = (name: string): Promise<{ token: string }> =>
  call('POST /users', 201, { json: { name } });

console.log('Bootstrap connects the database, validates the wiring and starts the worker');
UnifiedDI.register(Logger, () => pino({}, { write: printLog }));
await runApp((container) => setup(container, { host: '127.0.0.1', port: 0 }), {
  validate: entryPoints,
});

try {
  console.log('\nTwo travellers sign up');
  const ada = await signUp('Ada');
  const bob = await signUp('Bob');

  console.log('\nThey book at the same time: the same singletons see a different user for each');
  await Promise.all([
    call('POST /bookings', 201, { ...ada, json: { tripId: 'lisbon', seats: 2 } }),
    call('POST /bookings', 201, { ...bob, json: { tripId: 'lisbon', seats: 1 } }),
  ]);
  await Promise.all([call('GET /me', 200, ada), call('GET /me', 200, bob)]);

  console.log(
    '\nAda takes a seat but cannot pay: the transaction rolls back, and the seat is free',
  );
  await call('GET /trips/tromso', 200);
  await call('POST /bookings', 402, { ...ada, json: { tripId: 'tromso', seats: 1 } });
  await call('GET /trips/tromso', 200);
} finally {
  console.log('\nShutdown stops the server, then the worker, and closes the database last');
  await Container.shared.dispose();
}
