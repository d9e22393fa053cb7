import path from 'node:path';
import { expect, test } from 'vitest';
import { hasChromium } from '../../../../../tools/chromium.mjs';
import { checkProject, type CheckFinding } from '@heddle/cli/check';
import { deletionsIn, type Deletion } from './deletions.js';
import { diagrams, next, plugins, server, web, workspace, type Subject } from './subjects.js';

/** That a deletion leaves some other key unused is luck, and does not count. */
const reportsFault = ({ severity, code }: CheckFinding) =>
  severity === 'error' || (severity === 'warning' && code === 'NOT_REGISTERED');

/**
 * Deletes each registration in turn, runs the program and checks it. At least 95% of the deletions that
 * break it must be reported, and none that is harmless may be an error.
 */
async function expectFound(
  name: string,
  { project, sources, entries, prepare }: Subject,
  leastBroken: number,
) {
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

  const outcomes: { name: string; breaks: boolean; isError: boolean; isReported: boolean }[] = [];
  for (const deletion of deletions) {
    const breaks = await Promise.resolve(deletion)
      .then(run)
      .then(
        () => false,
        () => true,
      );
    const findings = findingsOf(deletion);
    const isError = findings.some(({ severity }) => severity === 'error');
    outcomes.push({
      name: deletion.name,
      breaks,
      isError,
      isReported: findings.some(reportsFault),
    });
  }
  const broken = outcomes.filter(({ breaks }) => breaks);
  const errors = broken.filter(({ isError }) => isError).length;
  const missed = broken.filter(({ isReported }) => !isReported).map((each) => each.name);
  console.log(
    `${name}: ${outcomes.length} deletions, ${broken.length} break it: ${errors} errors, ${broken.length - errors - missed.length} warnings, ${missed.length} missed`,
    ...missed,
  );

  expect(outcomes.filter(({ breaks, isError }) => isError && !breaks)).toEqual([]);
  // A program that nothing breaks would pass whatever the check does.
  expect(broken.length).toBeGreaterThanOrEqual(leastBroken);
  expect(1 - missed.length / broken.length, `Missed:\n${missed.join('\n')}`).toBeGreaterThanOrEqual(
    0.95,
  );
}

const SLOW = { timeout: 900_000 };

test('a workspace of two apps and three libraries', SLOW, () =>
  expectFound('workspace', workspace(), 35),
);
test('a plugin host with five enum families', SLOW, () => expectFound('plugins', plugins, 30));
test('a diagram library with two entry points', SLOW, () => expectFound('diagrams', diagrams, 100));
test('the server', SLOW, () => expectFound('apps/server', server, 12));
test('the Next.js app', SLOW, () => expectFound('apps/next', next, 7));
test.runIf(hasChromium('the mutation of the web app'))('the web app', SLOW, () =>
  expectFound('apps/web', web, 10),
);
