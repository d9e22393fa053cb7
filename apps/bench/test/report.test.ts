import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { rows } from '../src/app/rows.js';
import type { Run } from '../src/measure/run.js';
import { ESSENTIALS_IN_PRODUCTION, WITH_REGISTRY } from '../src/measure/size.js';
import { ratioOf } from '../src/measure/statistics.js';
import { optionsOf } from '../src/options.js';
import { showRatio } from '../src/report/markdown.js';
import { markdownReport } from '../src/report/tables.js';
import { writeDocs } from '../src/report/write-docs.js';

const { libraries } = optionsOf([]);
const thrice = (time) => [time, time, time];
const known = { heddle: 500, 'heddle-plain': 100, 'inferdi-loose': 100, inferdi: 1000 };
const row = Object.fromEntries(libraries.map(({ id }) => [id, thrice(known[id] ?? 9000)]));
const run: Run = {
  libraries,
  rounds: 3,
  times: {
    ...Object.fromEntries(rows.map(({ id }) => [id, row])),
    fastify: { alone: thrice(30), awilix: thrice(50), heddle: thrice(40) },
  },
  growth: {
    uncovered: ['newMethod'],
    lines: {
      heddle: {
        Even: { size: 100, times: [thrice(10), [95, 100, 108]], bytes: [100, 2000] },
        Square: { size: 100, times: [thrice(10), thrice(1000)], bytes: [1e5, 1e7] },
      },
    },
  },
  sizes: { [ESSENTIALS_IN_PRODUCTION]: 12.34, [WITH_REGISTRY]: 15, inversify: 20, InferDI: 2 },
};

test('a difference is shown only if it is larger than the noise', () => {
  expect(showRatio(ratioOf([90, 130, 115], thrice(100)))).toBe('level (0.69 to 1.76)');
  expect(showRatio(ratioOf([109, 110, 111], thrice(100)))).toBe('1.1 (1.08 to 1.13)');
  expect(showRatio(ratioOf([110], [100]))).toBe('1.1 (noise unknown)');
  expect(showRatio(ratioOf([-1, 5], [4, 4]))).toBe('lost in the noise');
});

test('the report judges the aims against default modes, and marks steep growth', () => {
  const report = markdownReport(run);
  expect(report).toContain('| 1.5 or more | 2 (2 to 2), InferDI: met |');
  expect(report).toMatch(/plain app \| 2 or less \| 5 \(5 to 5\), .*: missed/);
  expect(report).toContain('awilix adds | 0.8 or less | 0.5 (0.5 to 0.5): met |');
  expect(report).toMatch(/\| Even \|.*\| linear \(.*\| none seen \|/);
  expect(report).toMatch(/\| Square \|.*\*\*steep\*\* \| 10,000 B \| 100, \*\*steep\*\* \|/);
  expect(report).toContain('no line yet: `newMethod`');
});

function copyOfDocs() {
  const folder = mkdtempSync(join(tmpdir(), 'heddle-bench-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const path of ['README.md', 'docs', '.prettierrc.json']) {
    cpSync(new URL(`../../../${path}`, import.meta.url), join(folder, path), { recursive: true });
  }
  return { folder, read: (file) => readFileSync(join(folder, file), 'utf8').replace(/ +/g, ' ') };
}

test('--write fills the manual, the chart and the README, and keeps the rest', async () => {
  const { folder, read } = copyOfDocs();
  const rest = () => read('docs/reference/performance.md').split('<!-- /results -->')[1];
  const before = rest();
  await writeDocs(run, folder);
  for (const { label } of rows)
    expect(read('docs/reference/performance.md')).toContain(`| ${label} |`);
  expect(rest()).toBe(before);
  expect(read('docs/images/performance.svg')).toContain('2 (2 to 2), InferDI');
  expect(read('docs/images/performance.svg')).not.toContain('NaN');
  expect(read('README.md')).toContain('already built | 500 ns | InferDI | 2 (2 to 2) |');
  expect(read('README.md')).toContain('take 12.3 kB');
}, 60_000);

test('a page without its markers is an error', async () => {
  const { folder } = copyOfDocs();
  writeFileSync(join(folder, 'README.md'), '# Heddle\n');
  await expect(writeDocs(run, folder)).rejects.toThrow('has no <!-- figures --> section');
}, 60_000);
