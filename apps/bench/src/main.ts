import { readFileSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { libraries } from './app/libraries.js';
import { scenarios } from './app/scenarios.js';
import { type Cell, type Results, runRounds } from './measure/rounds.js';
import { probes } from './probes/index.js';
import { chartOf } from './report/chart.js';
import { markdownReport } from './report/tables.js';

const { values: options } = parseArgs({
  options: {
    only: { type: 'string' },
    libraries: { type: 'string' },
    rounds: { type: 'string', default: '5' },
    quick: { type: 'boolean' },
    write: { type: 'boolean' },
  },
});

function refuse(message: string): never {
  console.error(message);
  process.exit(2);
}

function pick(list: string | undefined, known: string[]): string[] {
  const wanted = list?.split(',') ?? known;
  const unknown = wanted.find((name) => !known.includes(name));
  return unknown === undefined
    ? wanted
    : refuse(`Unknown name "${unknown}". Choose from: ${known.join(', ')}.`);
}

function writeDocs(results: Results, report: string): void {
  const page = new URL('../../../docs/performance.md', import.meta.url);
  const between = /(?<=<!-- results -->\n)[^]*(?=<!-- \/results -->)/;
  writeFileSync(
    page,
    readFileSync(page, 'utf8').replace(between, () => `\n${report}\n\n`),
  );
  writeFileSync(new URL('images/performance.svg', page), chartOf(results));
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
const cells = pick(options.only, [
  ...scenarios.map(({ id }) => id),
  ...Object.keys(probes),
]).flatMap((name): Cell[] =>
  name in probes ? [['probe', name]] : libraryIds.map((id) => [id, name]),
);
const results = runRounds(cells, rounds);
const report = markdownReport(results, rounds);
console.log(report);
if (options.write) writeDocs(results, report);
