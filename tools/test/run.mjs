// `npm test` and `npm run test:all`: installs, builds, and runs the named parts, or else all of them.
// CONTRIBUTING.md describes the options.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { repository, setUp } from '../commands.mjs';
import { PARTS } from './parts.mjs';
import { findTestFiles, planSuites } from './plan.mjs';
import { runInOrder } from './schedule.mjs';
import { capture, runSuite } from './suite.mjs';
import { duration, suiteLine, summary } from './summary.mjs';

const { options, suites } = readCommandLine();

if (options.list) {
  for (const { title, files } of suites) console.log([title, ...files].join('\n  '));
} else {
  if (!options['skip-build']) {
    // Only the other parts need these, which bring Deno, workerd, Verdaccio and other large tools.
    const unneeded = ['release', 'runners', 'servers', 'site'].flatMap((folder) => [
      '--filter',
      `!./tools/${folder}`,
    ]);
    setUp(...(suites.every(({ part }) => part.name === 'main') ? unneeded : []));
    console.log();
  }
  await runAll();
}

function readCommandLine() {
  try {
    const { values, positionals } = parseArgs({
      allowPositionals: true,
      options: {
        // While one suite starts up or waits for its last file, the other uses the idle cores.
        jobs: { type: 'string', default: '2' },
        'keep-going': { type: 'boolean' },
        list: { type: 'boolean' },
        'skip-build': { type: 'boolean' },
        verbose: { type: 'boolean' },
      },
    });
    if (!/^[1-9]\d?$/.test(values.jobs)) throw new Error('--jobs takes a number from 1 to 99.');
    const names = positionals.length > 0 ? positionals : PARTS.map(({ name }) => name);
    return { options: values, suites: planSuites(findTestFiles(repository), names) };
  } catch (error) {
    console.error(error.message);
    process.exit(2);
  }
}

async function runAll() {
  const scratch = mkdtempSync(join(tmpdir(), 'heddle-test-'));
  const preparations = new Map();

  async function prepareAndRun(suite) {
    const { part } = suite;
    if (part.prepare && !preparations.has(part)) {
      preparations.set(part, capture(['node', ...part.prepare(scratch)], repository));
    }
    const { ok, output } = (await preparations.get(part)) ?? { ok: true };
    if (!ok) return { passed: 0, failed: 1, skipped: 0, output };
    return runSuite(suite, part.env?.(scratch));
  }

  async function runAndPrint(suite) {
    console.log(`start ${suite.title}`);
    const start = performance.now();
    const result = { ...(await prepareAndRun(suite)), time: performance.now() - start };
    if (options.verbose || result.failed > 0) console.log(result.output);
    // A missing browser must not go unnoticed in a suite that passes.
    else for (const line of result.output.match(/^Skipped .*/gm) ?? []) console.log(line);
    console.log(suiteLine(suite, result));
    return result;
  }

  const results = await runInOrder(suites, runAndPrint, {
    jobs: Number(options.jobs),
    keepGoing: options['keep-going'],
  }).finally(() => rmSync(scratch, { recursive: true, force: true }));

  console.log(`\nFinished in ${duration(performance.now())}.\n${summary(suites, results)}`);
  if ([...results.values()].some(({ failed }) => failed > 0)) process.exitCode = 1;
}
