// What `runApp` must do in a real process, on any runtime. It runs the built package.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { text } from 'node:stream/consumers';
import { it } from 'vitest';

type Send = (signal: NodeJS.Signals) => void;

interface Case {
  /** A name in fixtures/app.mjs. */
  program: string;
  /** What to do when the program prints a line. */
  on?: Record<string, (send: Send) => unknown>;
  code: number;
  lines: string[];
  /** What it must say on stderr, which is otherwise empty. */
  says?: RegExp;
}

const term = (send: Send) => send('SIGTERM');
const int = (send: Send) => send('SIGINT');
const CLEAN = ['started', 'Worker stopped', 'Db closed'];
const STUCK = ['started', 'stopping'];
const LATE = ['connecting', 'Db closed', 'Cache closed'];

const CASES: Record<string, Case> = {
  'stops on SIGTERM': { program: 'plain', on: { started: term }, code: 0, lines: CLEAN },
  'stops on SIGINT': { program: 'plain', on: { started: int }, code: 0, lines: CLEAN },
  'stops when nothing is left to do': { program: 'idle', code: 0, lines: ['started', 'Db closed'] },
  "keeps the app's own exit code": {
    program: 'exit code',
    code: 3,
    lines: ['started', 'Db closed'],
  },
  'writes all of its output': {
    program: 'much output',
    code: 0,
    lines: ['started', 'x'.repeat(200_000)],
  },
  "ignores npm's echo, also one that is heard late": {
    program: 'blocks',
    on: { started: int, stopping: int },
    code: 0,
    lines: [...STUCK, 'Worker stopped', 'Db closed'],
  },
  'exits at once on a repeat that is no echo': {
    program: 'stuck',
    on: {
      started: int,
      stopping: (send) => [400, 1500, 5000].map((ms) => setTimeout(int, ms, send).unref()),
    },
    code: 1,
    lines: STUCK,
    says: /second signal, SIGINT.*the stop hook of Worker/,
  },
  'exits at once on another signal': {
    program: 'stuck',
    on: { started: int, stopping: term },
    code: 1,
    lines: STUCK,
    says: /second signal, SIGTERM/,
  },
  'stops after an uncaught error': {
    program: 'throws',
    code: 1,
    lines: CLEAN,
    says: /The app failed.*JSON/,
  },
  'stops after an unhandled rejection': {
    program: 'rejects',
    code: 1,
    lines: CLEAN,
    says: /Nobody catches this/,
  },
  'reports a failed disposer': {
    program: 'disposer fails',
    on: { started: term },
    code: 1,
    lines: ['started', 'Worker stopped'],
    says: /Db: No goodbye/,
  },
  'reports a rejection that the last disposer leaves': {
    program: 'disposer leaves a rejection',
    code: 1,
    lines: ['started'],
    says: /Stray/,
  },
  'goes on after eachMs': {
    program: 'stuck, eachMs',
    on: { started: term },
    code: 1,
    lines: [...STUCK, 'Db closed'],
    says: /Gave up on the stop hook of Worker/,
  },
  'closes what it can at the deadline for stopping': {
    program: 'stuck, stopTimeoutMs',
    on: { started: term },
    code: 1,
    lines: [...STUCK, 'Cache closed'],
    says: /stop hook of Worker.*Left open: Db/s,
  },
  'does not take a stop that can never end for a clean one': {
    program: 'stuck, no deadline',
    on: { started: term },
    code: 1,
    lines: STUCK,
    says: /never happen.*stop hook of Worker/,
  },
  'undoes a failed start': {
    program: 'start fails',
    code: 1,
    lines: ['Db closed'],
    says: /Starting failed.*No queue/,
  },
  'gives up at the deadline for starting': {
    program: 'start hangs',
    code: 1,
    lines: ['connecting', 'Db closed'],
    says: /200 ms for: Cache/,
  },
  'closes what arrives after a failed start': {
    program: 'start fails, late arrival',
    code: 1,
    lines: LATE,
    says: /No queue/,
  },
  'undoes a failed start within the deadline for stopping': {
    program: 'start fails, disposer hangs',
    code: 1,
    lines: [],
    says: /No queue.*disposer of Db/s,
  },
  'cuts a factory short': {
    program: 'cut short',
    on: { connecting: term },
    code: 0,
    lines: ['connecting', 'Db closed'],
  },
  'cuts a start hook short': {
    program: 'cut short in a start hook',
    on: { connecting: term },
    code: 0,
    lines: ['connecting', 'Db closed'],
  },
  'reports a failed disposer in a start that is cut short': {
    program: 'cut short, disposer fails',
    on: { connecting: term },
    code: 1,
    lines: ['connecting'],
    says: /No goodbye/,
  },
  'closes what arrives after the start was cut short': {
    program: 'cut short, late arrival',
    on: { connecting: term },
    code: 0,
    lines: LATE,
  },
  'reports a failure to close that': {
    program: 'cut short, late disposer fails',
    on: { connecting: term },
    code: 1,
    lines: ['connecting', 'Db closed'],
    says: /No goodbye/,
  },
  'names a factory that never ends': {
    program: 'cut short, factory hangs',
    on: { connecting: term },
    code: 1,
    lines: ['connecting', 'Db closed'],
    says: /factory of Cache is still running/,
  },
};

export function testRunApp([command, ...flags]: string[]) {
  const env = { NO_COLOR: '1', DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' };
  const file = join(import.meta.dirname, 'fixtures/app.mjs');
  for (const [name, { program, on, code, lines, says = /^$/ }] of Object.entries(CASES)) {
    it.concurrent(name, async ({ expect, onTestFinished }) => {
      const child = spawn(command!, [...flags, file, program], { env });
      onTestFinished(() => void child.kill('SIGKILL'));
      const printed: string[] = [];
      createInterface(child.stdout).on('line', (line) => {
        printed.push(line);
        on?.[line]?.((signal) => child.kill(signal));
      });
      const [errors, [exitCode]] = await Promise.all([text(child.stderr), once(child, 'close')]);
      expect({ exitCode, printed, errors }).toEqual({
        exitCode: code,
        printed: lines,
        errors: expect.stringMatching(says),
      });
    });
  }
}
