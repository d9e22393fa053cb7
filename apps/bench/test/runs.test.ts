import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { libraries } from '../src/libraries/index.js';
import { scenarios } from '../src/app/scenarios.js';

test('every library gives right results in every scenario, and the report has a figure for each', () => {
  const report = execFileSync(process.execPath, ['dist/main.js', '--quick'], {
    encoding: 'utf8',
    stdio: 'pipe',
  });
  for (const { label } of scenarios) {
    const cells = report
      .split('\n')
      .findLast((line) => line.startsWith(`| ${label} |`))!
      .split('|')
      .slice(2, -1);
    expect(cells.filter((cell) => /^ \d/.test(cell))).toHaveLength(libraries.length);
  }
  expect(report).toMatch(/A registration \| \d/);
}, 600_000);
