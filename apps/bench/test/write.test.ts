import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { scenarios } from '../src/app/scenarios.js';
import { libraries } from '../src/libraries/index.js';
import { ESSENTIALS_IN_PRODUCTION, WITH_REGISTRY } from '../src/probes/size.js';
import { writeDocs } from '../src/report/write-docs.js';

const times = { heddle: 500, 'inferdi-loose': 100, inferdi: 1000, tsyringe: 2000 };
const row = Object.fromEntries(libraries.map(({ id }) => [id, times[id] ?? 9000]));
const results = {
  ...Object.fromEntries(scenarios.map(({ id }) => [id, row])),
  size: { [ESSENTIALS_IN_PRODUCTION]: 12.34, [WITH_REGISTRY]: 15, inversify: 20, InferDI: 2 },
};
const run = { results, rounds: 9, noise: 0.03 };

let folder: string;
const read = (file) => readFileSync(join(folder, file), 'utf8').replace(/ +/g, ' ');

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'heddle-bench-'));
  for (const path of ['README.md', 'docs', '.prettierrc.json']) {
    cpSync(new URL(`../../../${path}`, import.meta.url), join(folder, path), { recursive: true });
  }
});
afterEach(() => rmSync(folder, { recursive: true }));

test("the README's figures compare default modes, and a cold start also among decorators", async () => {
  await writeDocs(run, folder);
  const readme = read('README.md');
  expect(readme).toContain('already built | 500 ns | 1 µs (InferDI) | 2.00 |');
  expect(readme).toContain('peers with decorators | 500 ns | 2 µs (tsyringe) | 4.00 |');
  expect(readme).toContain('take 12.3 kB');
  expect(readme).toContain('15 kB with `UnifiedDI`');
}, 60_000);

test('the manual gets every row, and keeps what is outside its markers', async () => {
  const rest = () => read('docs/performance.md').split('<!-- /results -->')[1];
  const before = rest();
  await writeDocs(run, folder);
  for (const { label } of scenarios) expect(read('docs/performance.md')).toContain(`| ${label} |`);
  expect(rest()).toBe(before);
}, 60_000);

test('a page without its markers is an error', async () => {
  writeFileSync(join(folder, 'README.md'), '# Heddle\n');
  await expect(writeDocs(run, folder)).rejects.toThrow('has no <!-- figures --> section');
}, 60_000);
