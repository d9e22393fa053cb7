import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { rows } from '../src/app/rows.js';
import { optionsOf } from '../src/options.js';

const bench = (...args) =>
  spawnSync(process.execPath, ['dist/main.js', '--quick', ...args], { encoding: 'utf8' });

test('every row, server and growth line runs, with right results from every library', () => {
  const libraries = 'heddle,inferdi,inversify,awilix,tsyringe,typed-inject';
  const { status, stdout, stderr } = bench('--libraries', libraries);
  expect(status, stderr).toBe(0);
  const figuresOf = (label) =>
    stdout
      .split('\n')
      .findLast((line) => line.startsWith(`| ${label} |`))!
      .match(/\| \d/g);
  for (const { label } of rows) expect(figuresOf(label)).not.toBeNull();
  expect(figuresOf('Request by deps')).toHaveLength(6);
  expect(figuresOf('Fastify with awilix')).not.toBeNull();
  expect(figuresOf('`registerClass` N keys')).not.toBeNull();
}, 600_000);

test('--core runs the build in that folder, in the rows and in the growth table', () => {
  const folder = mkdtempSync(join(tmpdir(), 'heddle-bench-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const path of ['package.json', 'dist']) {
    cpSync(`../../packages/core/${path}`, join(folder, path), { recursive: true });
  }
  writeFileSync(join(folder, 'dist/index.js'), '\nconsole.error("the copy");', { flag: 'a' });

  const flags = ['--core', `copy=${folder}`, '--libraries', 'copy-off', '--rows', 'tree'];
  const { status, stdout, stderr } = bench(...flags, '--growth', '`fork`');
  expect(status, stderr).toBe(0);
  expect(stdout).toContain('| Work | copy, optimization off |');
  expect(stderr.match(/the copy/g)).toHaveLength(2);
}, 120_000);

test.each([
  ['--rows trees', 'has no "trees"'],
  ['--libraries hedle', 'has no "hedle"'],
  ['--rounds 0', 'whole number'],
  ['--core old', 'label=folder'],
  ['--core old=src', 'must hold the package.json and dist'],
  ['--core awilix=../../packages/core', 'is taken'],
  ['--write --rows tree', 'needs a full run'],
  ['--write --rounds 2', 'needs a full run'],
])('%s is refused', (args, message) => {
  expect(() => optionsOf(args.split(' '))).toThrow(message);
});
