// Follows the tutorial as a reader does: in an empty folder, with the page's own commands and files.
// The README of this package says what each kind of code block means.
import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { type Block, readPage } from '../src/manual/pages.js';
import { attempt, userEnvironment } from '../src/processes.js';
import { scratchFolder, writeFiles } from '../src/scratch.js';
import { packedTarballs } from '../src/tarballs.js';

const page = readPage('docs/guide/tutorial.md');
const scratch = scratchFolder();
const cwd = scratchFolder();

let tarballs: string;
let port: string;
let env: NodeJS.ProcessEnv;
let server: ChildProcess | undefined;
/** What the latest step has printed so far. */
let printed = '';
const files: Record<string, string> = {};

beforeAll(async () => {
  tarballs = await packedTarballs(scratch);
  port = await freePort();
  env = {
    ...userEnvironment(),
    PORT: port,
    no_proxy: '127.0.0.1',
    npm_config_prefer_offline: 'true',
    npm_config_audit: 'false',
    // So that npx never fetches a command that the page forgot to install.
    npm_config_yes: 'false',
  };
});
afterAll(() => void server?.kill('SIGKILL'));

// The page's commands are for a POSIX shell, and Windows cannot send Ctrl+C to another process.
const onPosix = test.runIf(process.platform !== 'win32');

onPosix('every step of the tutorial does what the page says', { timeout: 600_000 }, async () => {
  let isBroken = false;
  for (const block of page.blocks) {
    const name = /^\/\/ file: (\S+)/.exec(block.text)?.[1];
    if (name) {
      files[name] = block.text;
      writeFiles(cwd, { [name]: block.text });
    } else if (block.language === 'diff') {
      deleteLine(block.text.slice(1));
      isBroken = true;
    } else if (block.language === 'sh') {
      await runCommands(block, isBroken);
      writeFiles(cwd, files);
      isBroken = false;
    } else {
      await expectOutput(block);
    }
  }
  expect(server?.exitCode).toBe(0);
});

onPosix("the ESLint page's packages install beside the tutorial's TypeScript", async () => {
  const { text } = readPage('docs/tools/eslint.md').blocks[0]!;
  const command = `${forThisRun(text.trim())} eslint typescript-eslint --dry-run`;
  expect((await attempt('sh', ['-c', command], { cwd, env })).failure).toBeUndefined();

  const [tutorial, gettingStarted] = [page, readPage('docs/guide/getting-started.md')].map(
    ({ blocks }) => /\btypescript\S*/.exec(blocks[0]!.text)![0],
  );
  expect(gettingStarted).toBe(tutorial);
});

function forThisRun(text: string): string {
  return text.replaceAll('3000', port).replaceAll('/path/to/heddle/tarballs', tarballs);
}

async function runCommands({ text, line }: Block, shouldFail: boolean): Promise<void> {
  printed = '';
  for (const command of forThisRun(text).split('\n')) {
    if (command.startsWith('node ')) return startServer(command.split(' ').slice(1));
    const { failure, stdout } = await attempt('sh', ['-c', command], { cwd, env });
    const where = `${page.path}:${line}: ${command}`;
    if (shouldFail) expect(failure, where).toMatch(/^exited with 1:/);
    else expect(failure, where).toBeUndefined();
    printed += failure ?? stdout;
  }
}

function startServer(args: string[]): void {
  server = spawn(process.execPath, args, { cwd, env });
  for (const stream of [server.stdout!, server.stderr!]) {
    stream.on('data', (chunk: Buffer) => (printed += chunk.toString()));
  }
}

async function expectOutput({ language, text, line }: Block): Promise<void> {
  const where = `${page.path}:${line}`;
  expect(language, where).toBe('text');
  const lines = forThisRun(text).split('\n');
  if (lines[0] === '^C') {
    lines.shift();
    const closed = once(server!, 'close');
    server!.kill('SIGINT');
    expect(await closed, printed).toEqual([0, null]);
  }
  // A server that has just been started takes a while to print anything.
  await vi.waitUntil(() => printed !== '' || server?.exitCode !== null, { timeout: 120_000 });
  for (const expected of lines) expect(printed, where).toContain(expected);
}

function deleteLine(line: string): void {
  const name = Object.keys(files).find((each) => files[each]!.includes(line));
  expect(name, `a file with the line ${line}`).toBeDefined();
  writeFiles(cwd, { [name!]: readFileSync(join(cwd, name!), 'utf8').replace(line, '') });
}

async function freePort(): Promise<string> {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port: free } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return String(free);
}
