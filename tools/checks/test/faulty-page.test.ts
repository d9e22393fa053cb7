// A check that cannot fail proves nothing, so these run the manual's checks on a page that is wrong.
import { expect, test } from 'vitest';
import { brokenLinks } from '../src/manual/links.js';
import { readPage } from '../src/manual/pages.js';
import { SampleProject } from '../src/manual/sample-project.js';
import { samplesOf } from '../src/manual/samples.js';
import { scratchFolder } from '../src/scratch.js';

const page = readPage('tools/checks/test/fixtures/faulty.md');
const folder = scratchFolder();

test('a broken link is reported with its line', () => {
  expect(brokenLinks(page)).toEqual([
    `${page.path}:3: #nowhere: there is no such heading`,
    `${page.path}:3: FAULTY.md: there is no such file`,
  ]);
});

test('a wrong sample is reported with its line', async () => {
  const samples = samplesOf(page);
  const project = new SampleProject(folder, samples);

  expect(project.compile().sort()).toEqual([
    expect.stringContaining(`${page.path}:20: TS2322`),
    expect.stringContaining(`${page.path}:30: TS2578`),
  ]);

  const stating = samples.filter(({ results }) => results.length > 0);
  expect(await Promise.all(stating.map((sample) => project.run(sample)))).toEqual([
    `${page.path}:13: states "3", but prints "2"`,
    `${page.path}:24: also prints "unstated"`,
    `${page.path}:30: the sample exited with 3:\n1\n`,
    `${page.path}:38: states "never", but prints nothing`,
  ]);
});
