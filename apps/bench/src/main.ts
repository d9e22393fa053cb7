import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { scenarios } from './app/scenarios.js';
import { libraries } from './libraries/index.js';
import { probeJob, scenarioJobs } from './measure/jobs.js';
import { runRounds } from './measure/rounds.js';
import { probes } from './probes/index.js';
import { markdownReport } from './report/tables.js';
import { writeDocs } from './report/write-docs.js';

const { values: options } = parseArgs({
  options: {
    only: { type: 'string' },
    libraries: { type: 'string' },
    rounds: { type: 'string', default: '9' },
    quick: { type: 'boolean' },
    write: { type: 'boolean' },
  },
});

function refuse(message: string): never {
  console.error(message);
  process.exit(2);
}

function pick(list: string | undefined, known: string[]): Set<string> {
  const wanted = list?.split(',') ?? known;
  const unknown = wanted.find((name) => !known.includes(name));
  return unknown === undefined
    ? new Set(wanted)
    : refuse(`Unknown name "${unknown}". Choose from: ${known.join(', ')}.`);
}

const rounds = options.quick ? 1 : Number(options.rounds);
if (!Number.isInteger(rounds) || rounds < 1) refuse('--rounds must be a whole number, 1 or more.');
if (options.write && (options.only ?? options.libraries ?? options.quick)) {
  refuse('--write needs a full run: leave out --only, --libraries and --quick.');
}
if (options.quick) process.env.BENCH_QUICK = '1';

const libraryIds = pick(
  options.libraries,
  libraries.map(({ id }) => id),
);
const rowIds = pick(options.only, [...scenarios.map(({ id }) => id), ...Object.keys(probes)]);
const chosenScenarios = scenarios.filter(({ id }) => rowIds.has(id));
const jobs = [
  ...libraries
    .filter(({ id }) => libraryIds.has(id))
    .flatMap((library) => scenarioJobs(library, chosenScenarios)),
  ...Object.keys(probes)
    .filter((name) => rowIds.has(name))
    .map(probeJob),
];

const run = runRounds(jobs, rounds);
console.log(markdownReport(run));
if (options.write) await writeDocs(run, fileURLToPath(new URL('../../..', import.meta.url)));
