import { once } from 'node:events';
import { createServer, Server } from 'node:http';
import { onTestFinished } from 'vitest';

/** Serves a server or a request listener on a free loopback port, until the test ends. */
export async function listen(app) {
  const server = app instanceof Server ? app : createServer(app);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return server.address().port;
}
