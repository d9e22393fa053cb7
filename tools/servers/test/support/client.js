import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { request } from 'node:http';
import { text } from 'node:stream/consumers';
import WebSocket from 'ws';

export function begin(port, path, { method = 'GET', headers = {}, body } = {}) {
  // Servers put the host into redirects, so it must not differ with the port.
  const all = { host: 'localhost', ...headers };
  return request({ host: '127.0.0.1', port, path, method, headers: all, agent: false }).end(body);
}

/** All that a client can tell of an answer, or of its failure. */
export async function observe(port, path, options) {
  const chunks = [];
  try {
    const [response] = await once(begin(port, path, options), 'response');
    for await (const chunk of response) chunks.push(chunk);
    const bytes = Buffer.concat(chunks);
    const { statusCode, statusMessage, trailers } = response;
    return {
      status: `${statusCode} ${statusMessage}`,
      headers: { ...response.headersDistinct, date: undefined },
      body: bytes.length > 400 ? createHash('sha1').update(bytes).digest('hex') : String(bytes),
      trailers,
    };
  } catch (error) {
    return { failure: error.code };
  }
}

export async function ask(port, path, user = 'ada') {
  const { status, body, failure } = await observe(port, path, { headers: { 'x-user': user } });
  return failure ?? `${status.slice(0, 3)} ${body}`;
}

export async function json(port, path) {
  const [response] = await once(begin(port, path), 'response');
  return JSON.parse(await text(response));
}

/** Reads the first chunk of an answer, and hangs up. */
export async function hangUp(port, path, options) {
  const outgoing = begin(port, path, options);
  const [response] = await once(outgoing, 'response');
  const [chunk] = await once(
    response.on('error', () => undefined),
    'data',
  );
  outgoing.destroy();
  return String(chunk);
}

export async function connect(port, path, user = 'ada') {
  const socket = new WebSocket(`ws://127.0.0.1:${port}${path}`, { headers: { 'x-user': user } });
  await once(socket, 'open');
  return {
    async say(message) {
      socket.send(message);
      return String((await once(socket, 'message'))[0]);
    },
    async close() {
      socket.close();
      await once(socket, 'close');
    },
  };
}
