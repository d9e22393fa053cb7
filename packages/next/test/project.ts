import { spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  cpSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';

const here = import.meta.dirname;
const fixtures = join(here, 'fixtures');
const nextCommand = join(here, '../node_modules/next/dist/bin/next');

const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(NODE_ENV|VITEST.*|TEST)$/.test(name)),
  ),
  NEXT_TELEMETRY_DISABLED: '1',
  NO_COLOR: '1',
  NODE_OPTIONS: `--require ${JSON.stringify(join(fixtures, 'offline.cjs'))}`,
} as unknown as NodeJS.ProcessEnv;

/** A copy of a fixture, with our built packages installed in it. It finds Next and React above it. */
export class Project {
  readonly root = mkdtempSync(join(fixtures, 'project-'));
  output = '';
  private url = '';
  /** Sends SIGTERM, and waits for the server's last output. */
  stopServer = async () => {};

  constructor(
    fixture: string,
    readonly bundler: 'turbopack' | 'webpack',
  ) {
    const copy = (from: string, to: string) =>
      cpSync(from, join(this.root, to), { recursive: true });
    copy(join(fixtures, fixture), '.');
    if (existsSync(join(this.root, 'packages'))) copy(join(this.root, 'packages'), 'node_modules');
    for (const name of ['core', 'next', 'react']) {
      for (const part of ['dist', 'package.json']) {
        copy(join(here, '../..', name, part), `node_modules/@heddle/${name}/${part}`);
      }
    }
  }

  private next(...args: string[]) {
    const child = spawn(process.execPath, [nextCommand, ...args], { cwd: this.root, env });
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (text) => (this.output += text));
    }
    return child;
  }

  async build() {
    const [code] = await once(this.next('build', `--${this.bundler}`), 'close');
    if (code !== 0) throw new Error(`next build failed:\n${this.output}`);
  }

  async serve(command: 'dev' | 'start') {
    const flags = command === 'dev' ? [`--${this.bundler}`] : [];
    const child = this.next(command, ...flags, '--hostname', '127.0.0.1', '--port', '0');
    const exit = once(child, command === 'start' ? 'close' : 'exit');
    this.stopServer = async () => {
      child.kill();
      await exit;
    };
    this.url = await new Promise((resolve, reject) => {
      child.stdout.on('data', () => {
        const url = /(http:\/\/127\.0\.0\.1:\d+)[^]*Ready in/.exec(this.output)?.[1];
        if (url) resolve(url);
      });
      void exit.then(() => reject(new Error(`next ${command} ended:\n${this.output}`)));
    });
  }

  fetch(path: string, user = 'guest', init: RequestInit = {}) {
    const headers = { 'x-user': user, ...(init.headers as object) };
    return fetch(this.url + path, { redirect: 'manual', ...init, headers });
  }

  async text(path: string, user?: string, init?: RequestInit) {
    const response = await this.fetch(path, user, init);
    const text = await response.text();
    if (!response.ok)
      throw new Error(`${path} gave ${response.status}:\n${this.output.slice(-3000)}`);
    return text;
  }

  async json(path: string, user?: string, init?: RequestInit) {
    return JSON.parse(await this.text(path, user, init));
  }

  /** The text of a page's paragraphs, by their ids. */
  async page(path: string, user?: string, init?: RequestInit) {
    const paragraphs = (await this.text(path, user, init)).matchAll(/<p id="(\w+)">(.*?)<\/p>/gs);
    return Object.fromEntries([...paragraphs].map(([, id, text]) => [id, text]));
  }

  browserCode() {
    const folder = join(this.root, '.next/static');
    return readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .filter((name) => name.endsWith('.js'))
      .map((name) => readFileSync(join(folder, name), 'utf8'))
      .join('\n');
  }

  edit(file: string, from: string, to: string) {
    const path = join(this.root, file);
    writeFileSync(path, readFileSync(path, 'utf8').replaceAll(from, to));
  }

  async remove() {
    await this.stopServer();
    rmSync(this.root, { recursive: true, force: true, maxRetries: 5 });
  }
}
