import { spawnSync } from 'node:child_process';
import { chmodSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import module from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';

// Later versions of Node, and Windows, use no cache of ours.
const isOurs = !('enableCompileCache' in module) && process.getuid !== undefined;

function setUp() {
  const TMPDIR = mkdtempSync(join(tmpdir(), 'heddle-cache-test-'));
  onTestFinished(() => rmSync(TMPDIR, { recursive: true }));
  const folder = join(TMPDIR, `heddle-compile-cache-${process.getuid?.()}`);
  mkdirSync(folder, { mode: 0o700 });
  const check = () =>
    spawnSync(process.execPath, [join(import.meta.dirname, '../bin/heddle.js'), 'check'], {
      cwd: join(import.meta.dirname, 'check/fixtures/plugins'),
      env: { ...process.env, TMPDIR },
      encoding: 'utf8',
    }).stdout;
  return { folder, check };
}

test('the check gives one result with no cache, with a cache, and with a spoilt one', () => {
  const { folder, check } = setUp();
  const first = check();
  expect(first).toContain('0 errors');
  expect(readdirSync(folder)).toHaveLength(isOurs ? 1 : 0);
  expect(check()).toBe(first);
  for (const file of readdirSync(folder)) writeFileSync(join(folder, file), 'spoilt');
  expect(check()).toBe(first);
}, 60_000);

test('a folder that others can write to is not used', () => {
  const { folder, check } = setUp();
  chmodSync(folder, 0o777);
  expect(check()).toContain('0 errors');
  expect(readdirSync(folder)).toEqual([]);
}, 60_000);
