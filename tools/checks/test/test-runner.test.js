// The runner behind `npm test`. If it lost a file or a failure, every other test would be in doubt.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { PARTS } from '../../test/parts.mjs';
import { findTestFiles, planSuites } from '../../test/plan.mjs';
import { runInOrder } from '../../test/schedule.mjs';
import { runSuite } from '../../test/suite.mjs';
import { summary } from '../../test/summary.mjs';
import { repository } from '../src/repository.js';
import { scratchFolder, writeFiles } from '../src/scratch.js';

const NAMES = PARTS.map(({ name }) => name);
const pathsOf = (suites) =>
  suites.flatMap(({ folder, files }) => files.map((file) => `${folder}/${file}`));

describe('the plan', () => {
  const files = findTestFiles(repository);

  test('has every test file in exactly one part', () => {
    const suites = NAMES.flatMap((name) => planSuites(files, [name]));
    const firstRuns = suites.filter(({ title, folder }) => title.endsWith(folder));
    expect(pathsOf(firstRuns).sort()).toEqual(files.map(({ path }) => path).sort());
    expect(pathsOf(firstRuns)).toContain('tools/checks/test/test-runner.test.js');
  });

  test('of all parts still has every file, and runs core from source in one suite', () => {
    const suites = planSuites(files, NAMES);
    expect(new Set(pathsOf(suites))).toEqual(new Set(files.map(({ path }) => path)));
    expect(suites.map(({ title }) => title)).not.toContain('main: packages/core');
  });

  test("leaves out nothing that a package's own test script does", () => {
    const folders = new Set(planSuites(files, NAMES).map(({ folder }) => folder));
    // The parts `modes`, `runtimes` and `toolchains` start these two in their own ways.
    for (const folder of ['packages/core', 'tools/compat']) folders.delete(folder);
    for (const folder of folders) {
      const { scripts } = JSON.parse(readFileSync(join(repository, folder, 'package.json')));
      expect(scripts.test, folder).toBe('vitest run');
    }
  });

  test.each([
    ['packages/new/test/a.test.ts', '', 'main'],
    ['packages/core/test/process/a.test.ts', '', 'main'],
    ['packages/core/test/process/a.runtimes.test.ts', '', 'runtimes'],
    ['packages/core/test/types/a.test.ts', '', 'types'],
    ['packages/http/test/a.slow.test.ts', '', 'slow'],
    ['packages/next/test/a.test.ts', "import { Project } from './project.js';", 'next'],
    ['packages/vue/test/a.test.ts', "import { a } from '../../../tools/chromium.mjs';", 'browsers'],
  ])('sends a new %s to its part', (path, text, part) => {
    const has = (name) => pathsOf(planSuites([{ path, text }], [name])).includes(path);
    expect(NAMES.filter((name) => name !== 'modes').filter(has)).toEqual([part]);
  });

  test('refuses a file that is in no part, and an unknown part', () => {
    const stray = { path: 'tools/new/a.test.js', text: '' };
    expect(() => planSuites([stray], ['main'])).toThrow('No part runs tools/new/a.test.js');
    expect(() => planSuites([], ['mian'])).toThrow('There is no part "mian"');
  });
});

describe('a suite', () => {
  const folder = scratchFolder();
  writeFiles(folder, {
    'vitest.config.mjs': `export default { cacheDir: 'cache', test: { globals: true, include: ['*.test.js'] } };`,
    'good.test.js': `test('a', () => {}); test.skip('b', () => {});`,
    'bad.test.js': `test('a', () => expect(1).toBe(2));`,
    'broken.test.js': `throw new Error('cannot load');`,
    'leaky.test.js': `test('a', () => { Promise.reject(new Error('unhandled')); });`,
    'other/unseen.test.js': `test('a', () => {});`,
  });
  const run = (...files) => runSuite({ folder, command: ['vitest', 'run'], args: [], files });

  test('counts failed tests, and files that cannot load', async () => {
    const result = await run('good.test.js', 'bad.test.js', 'broken.test.js');
    expect(result).toMatchObject({ passed: 1, failed: 2, skipped: 1 });
    expect(result.output).toContain('cannot load');
  });

  test('fails on an error outside any test', async () => {
    expect(await run('leaky.test.js')).toMatchObject({ passed: 1, failed: 1 });
  });

  test('fails if its config leaves out one of its files', async () => {
    const result = await run('good.test.js', 'other/unseen.test.js');
    expect(result).toMatchObject({ passed: 1, failed: 1 });
    expect(result.output).toContain('other/unseen.test.js did not run');
  });
});

describe('a run', () => {
  const [first, second, third] = ['first', 'second', 'third'].map((name) => ({ name }));
  const suites = [first, second, second, third].map((part, index) => ({ part, title: `${index}` }));

  async function closingLines(failing, keepGoing) {
    const run = async ({ title }) => ({ passed: 10, failed: +(title === failing), time: 0 });
    return summary(suites, await runInOrder(suites, run, { jobs: 1, keepGoing })).split('\n');
  }

  test('ends with the total', async () => {
    expect(await closingLines()).toEqual(['40 passed, 0 failed']);
  });

  test('finishes a failed part, stops, and says how to go on', async () => {
    expect(await closingLines('1')).toEqual([
      'FAIL  1 (10 passed, 1 failed, 0:00)',
      expect.stringMatching(/npm run test:all -- second third$/),
      '30 passed, 1 failed',
    ]);
  });

  test('goes on after a failure if asked to', async () => {
    expect((await closingLines('1', true)).at(-1)).toBe('40 passed, 1 failed');
  });
});
