import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';
import { heddle, run } from '../support/heddle.js';

const fixture = fileURLToPath(new URL('fixtures/format-1', import.meta.url));
const core = fileURLToPath(new URL('../../../core', import.meta.url));

export const OUTPUT = 'src/wiring/shop.ts';
export const readFixture = (name: string) => readFileSync(join(fixture, name), 'utf8');

/** A copy of the format 1 fixture, without its generated file, that lasts for one test. */
export function project() {
  const folder = mkdtempSync(join(tmpdir(), 'heddle-generate-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  cpSync(fixture, folder, { recursive: true });
  rmSync(join(folder, 'src/wiring'), { recursive: true });
  mkdirSync(join(folder, 'node_modules/@heddle'), { recursive: true });
  symlinkSync(core, join(folder, 'node_modules/@heddle/core'), 'junction');
  return {
    folder,
    read: (name: string) => readFileSync(join(folder, name), 'utf8'),
    write: (name: string, content: string | Buffer) => writeFileSync(join(folder, name), content),
    generate: (...args: string[]) => heddle(['generate', ...args], { cwd: folder }),
  };
}

/** Runs the command on one manifest, printing the module. */
export function generateFrom(name: string, content: string | Buffer) {
  const { write, folder } = project();
  write(name, content);
  return run(['generate', name], { cwd: folder });
}
