import { fork } from 'node:child_process';
import { once } from 'node:events';
import { connect, type Socket } from 'node:net';
import type { AppName } from './apps.js';
import type { Usage } from './server.js';

const CONNECTIONS = 10;

export interface RunningServer {
  /** Sends requests, checks each answer and disposal, and gives the server's CPU nanoseconds for one. */
  measure(requests: number): Promise<number>;
  stop(): void;
}

/** `folder` is that of another build of core. */
export async function startServer(name: AppName, folder = ''): Promise<RunningServer> {
  const child = fork(new URL('server.js', import.meta.url), [name, folder], {
    execArgv: ['--single-threaded'],
  });
  const died = new AbortController();
  child.on('exit', () => died.abort(new Error(`The server ${name} stopped.`)));
  const nextUsage = async (): Promise<Usage> =>
    ((await once(child, 'message', { signal: died.signal })) as [Usage])[0];
  const usage = (): Promise<Usage> => (child.send('usage'), nextUsage());

  const { port } = await nextUsage();
  const sockets = Array.from({ length: CONNECTIONS }, () =>
    connect({ host: '127.0.0.1', port, noDelay: true }).setEncoding('latin1'),
  );

  return {
    async measure(requests) {
      const before = await usage();
      const each = Math.ceil(requests / CONNECTIONS);
      await Promise.all(sockets.map((socket, index) => ask(socket, `user${index}`, each)));
      const after = await usage();
      const [sent, closed] = [each * CONNECTIONS, after.closed - before.closed];
      if (closed !== sent) throw new Error(`${name} closed ${closed} of ${sent} sessions.`);
      return ((after.microseconds - before.microseconds) * 1000) / sent;
    },
    stop() {
      for (const socket of sockets) socket.destroy();
      child.kill();
    },
  };
}

/** One request at a time, on a bare socket: Node's own client is too slow to keep a server busy. */
function ask(socket: Socket, user: string, times: number): Promise<void> {
  const request = `GET / HTTP/1.1\r\nhost: localhost\r\nx-user: ${user}\r\n\r\n`;
  const body = JSON.stringify({ user });
  return new Promise<void>((resolve, reject) => {
    let answer = '';
    socket.on('error', reject).on('close', () => reject(new Error('A server hung up.')));
    socket.on('data', (text: string) => {
      answer += text;
      if (!answer.endsWith('}') && answer.startsWith('HTTP/1.1 200')) return;
      if (!answer.endsWith(body)) return reject(new Error(`${user} was answered:\n${answer}`));
      answer = '';
      if (--times === 0) resolve();
      else socket.write(request);
    });
    socket.write(request);
  }).finally(() => ['error', 'close', 'data'].forEach((event) => socket.removeAllListeners(event)));
}
