import path from 'node:path';
import { expect, test } from 'vitest';
import { hasChromium } from '../../../../../tools/chromium.mjs';
import { checkProject } from '@heddle/cli/check';
import { deletionsIn, type Deletion } from './deletions.js';
import { diagrams, next, server, web, type Subject } from './subjects.js';

const total = { broken: 0, reported: 0 };

/** Deletes each registration in turn, runs the program and checks it. Gives the faults that were missed. */
async function mutate({ project, sources, entries, prepare }: Subject, atLeast: number) {
  const deletions = deletionsIn(sources);
  const run = await prepare(sources, deletions);
  const findingsOf = (deletion?: Deletion) =>
    checkProject({
      project,
      entries: entries?.map((entry) => path.join(project, entry)),
      texts: new Map(deletion && [[deletion.file, deletion.text]]),
    }).findings;

  await run();
  expect(findingsOf()).toEqual([]);

  const outcomes = [];
  for (const deletion of deletions) {
    const breaks = await Promise.resolve(deletion)
      .then(run)
      .then(
        () => false,
        () => true,
      );
    outcomes.push({
      name: deletion.name,
      breaks,
      isError: findingsOf(deletion).some(({ severity }) => severity === 'error'),
    });
  }
  const broken = outcomes.filter(({ breaks }) => breaks);
  const missed = broken.filter(({ isError }) => !isError).map(({ name }) => name);
  console.log(
    `${path.basename(project)}: ${outcomes.length} deletions, ${broken.length} break it, ${broken.length - missed.length} of those are errors`,
  );
  total.broken += broken.length;
  total.reported += broken.length - missed.length;

  expect(outcomes.filter(({ breaks, isError }) => isError && !breaks)).toEqual([]);
  expect(broken.length).toBeGreaterThanOrEqual(atLeast);
  return missed.map((name) => name.replace(/^\S+ /, ''));
}

const SLOW = 900_000;

test('a library of plugins, with two entry points', { timeout: SLOW }, async () => {
  expect(await mutate(diagrams, 100)).toEqual([]);
});

test('the server', { timeout: SLOW }, async () => {
  expect(await mutate(server, 12)).toEqual([]);
});

// Each deletion that is missed leaves a second registration of its key, which runs only after a click
// or under a condition. Correct programs do that too, so it cannot be an error.
test('the Next.js app', { timeout: SLOW }, async () => {
  expect(await mutate(next, 7)).toEqual([
    'container.registerInstance(WordsPerMinute, 250)',
    'container.declareScoped(Reader)',
    'scope.registerInstance(Reader, readerIn(headers))',
  ]);
});

test.runIf(hasChromium('the mutation of the web app'))(
  'the web app',
  { timeout: SLOW },
  async () => {
    expect(await mutate(web, 10)).toEqual([
      'container.alias(Numerals, RomanNumerals)',
      'container.alias(Numerals, ArabicNumerals)',
    ]);
  },
);

test('at least 95% of all the deletions that break a program are errors', () => {
  expect(total.reported / total.broken).toBeGreaterThanOrEqual(0.95);
});
