// Starts programs on the installed runtimes. Install scripts are off, so binaries are found by path.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readdirSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';

export const fixtures = join(import.meta.dirname, '../fixtures');
const modules = join(import.meta.dirname, '../../node_modules');
const EXE = process.platform === 'win32' ? '.exe' : '';

/** A file in the platform package that was installed beside the package `name`. */
function platformBinary(name, scope, file) {
  const folder = join(realpathSync(join(modules, name)), '..', scope);
  const found = readdirSync(folder)
    .map((platform) => join(folder, platform, file + EXE))
    .find(existsSync);
  if (!found) throw new Error(`The package ${name} has no binary for this platform.`);
  return found;
}

export const COMMANDS = {
  // The Node that started pnpm. Scripts themselves find Node 24 first on their path.
  Node: () => [process.env.npm_node_execpath ?? process.execPath],
  'Node 24': () => [join(modules, `node24-${process.platform}-${process.arch}/bin/node${EXE}`)],
  Bun: () => [platformBinary('bun', '@oven', 'bin/bun'), '--no-install'],
  Deno: () => [platformBinary('deno', '@deno', 'deno'), 'run', '-A', '--no-lock', '--cached-only'],
  workerd: () => [platformBinary('workerd', '@cloudflare', 'bin/workerd')],
};

/** Starts a program, and reads lines of JSON from the file descriptor `reportsOn`. */
export function start(runtime, args, reportsOn = 1) {
  const [program, ...flags] = COMMANDS[runtime]();
  const home = mkdtempSync(join(tmpdir(), 'heddle-servers-'));
  const child = spawn(program, [...flags, ...args], {
    cwd: fixtures,
    stdio: ['pipe', 'pipe', 'pipe', 'pipe'],
    env: {
      PATH: process.env.PATH,
      SYSTEMROOT: process.env.SYSTEMROOT,
      NO_COLOR: '1',
      // No update checks and no telemetry.
      DENO_NO_UPDATE_CHECK: '1',
      DO_NOT_TRACK: '1',
      HOME: home,
      DENO_DIR: home,
    },
  });
  let errors = '';
  child.stderr.on('data', (text) => (errors += text));
  const closed = once(child, 'close');
  const lines = createInterface(child.stdio[reportsOn])[Symbol.asyncIterator]();

  return {
    errors: () => errors,
    async report() {
      const { done, value } = await lines.next();
      if (!done) return JSON.parse(value);
      await closed;
      throw new Error(`${runtime} stopped:\n${errors}`);
    },
    async stop() {
      child.kill('SIGKILL');
      await closed;
      rmSync(home, { recursive: true, force: true });
    },
  };
}
