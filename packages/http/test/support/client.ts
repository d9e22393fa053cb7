import { once } from 'node:events';
import { request, type Agent, type IncomingMessage, type Server } from 'node:http';
import { connect, type AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';

/** Listens on a free loopback port until the test ends. */
export async function listen(server: Server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return (server.address() as AddressInfo).port;
}

interface Call {
  user?: string;
  path?: string;
  method?: string;
  json?: unknown;
  agent?: Agent;
}

/** Starts a request and leaves its body open. */
export function begin(
  port: number,
  { user = 'ada', path = '/', method = 'POST', agent }: Call = {},
) {
  const headers = { 'x-user': user, 'content-type': 'application/json' };
  const outgoing = request({
    host: '127.0.0.1',
    port,
    path,
    method,
    headers,
    agent: agent ?? false,
  });
  const response = new Promise<IncomingMessage>((resolve, reject) => {
    outgoing.on('response', resolve).on('error', reject);
  });
  // Tests that hang up never look at the response.
  response.catch(() => undefined);
  return { outgoing, response, hangUp: () => void outgoing.destroy() };
}

export function send(port: number, call: Call = {}) {
  const started = begin(port, call);
  const hasBody = (call.method ?? 'POST') === 'POST';
  started.outgoing.end(hasBody ? JSON.stringify(call.json ?? {}) : undefined);
  return started;
}

export async function answerOf({ response }: { response: Promise<IncomingMessage> }) {
  const incoming = await response;
  return `${incoming.statusCode} ${await text(incoming)}`;
}

export const ask = (port: number, call?: Call) => answerOf(send(port, call));

/** Sends a request for each user on one connection, without waiting for the answers. */
export function sendPipelined(port: number, users: string[]) {
  const head = 'POST / HTTP/1.1\r\nhost: localhost\r\ncontent-type: application/json';
  const socket = connect(port, '127.0.0.1').resume();
  onTestFinished(() => void socket.destroy());
  socket.write(users.map((u) => `${head}\r\nx-user: ${u}\r\ncontent-length: 2\r\n\r\n{}`).join(''));
  return socket;
}
