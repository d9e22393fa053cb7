// Real processes that stand for custom servers. site.test.ts has `next start`.
import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';

/** Starts an app, runs `server`, and sends the process a signal. */
function stopWith(signal: string, server: string, stop = 'pause(20)') {
  const program = `globalThis.AsyncLocalStorage = require('node:async_hooks').AsyncLocalStorage;
    const { setTimeout: pause } = require('node:timers/promises');
    const port = setInterval(() => {}, 1000);
    require('../dist/index.cjs').defineApp({
      bootstrap: (c) => c.registerClass(class Consumer {}, [], {
        start() {},
        stop: () => ${stop}.then(() => console.log('stopped')),
        dispose: () => console.log('disposed'),
      }),
      stopTimeoutMs: ${stop === 'pause(20)' ? 'undefined' : 500},
    }).ready().then(() => { ${server}; process.kill(process.pid, '${signal}') });`;
  const { status, stdout, stderr } = spawnSync(process.execPath, ['-e', program], {
    cwd: import.meta.dirname,
    encoding: 'utf8',
    timeout: 60_000,
    killSignal: 'SIGKILL',
  });
  return { status, lines: stdout.trim().split('\n'), stderr };
}

test.each([
  ['has no listener', 'SIGTERM', '', 143],
  ['has no listener', 'SIGINT', '', 130],
  [
    'exits twice',
    'SIGTERM',
    "for (const n of [3, 4]) process.on('SIGTERM', () => process.exit(n))",
    3,
  ],
  ['only closes its port', 'SIGTERM', "process.on('SIGTERM', () => clearInterval(port))", 0],
])('the services of a server that %s stop on %s', (_, signal, server, status) => {
  expect(stopWith(signal, server)).toEqual({ status, lines: ['stopped', 'disposed'], stderr: '' });
});

test.each([
  ['hangs', 'new Promise(() => {})'],
  ['fails', "Promise.reject(new Error('no broker'))"],
])('a stop hook that %s is named, and the disposers still run', (_, stop) => {
  expect(stopWith('SIGTERM', '', stop)).toEqual({
    status: 1,
    lines: ['disposed'],
    stderr: expect.stringMatching(/stopping the services failed.*Consumer/s),
  });
});
