import { availableParallelism, cpus } from 'node:os';
import { rows } from '../app/rows.js';
import type { Run } from '../measure/run.js';
import { ALONE, type Framework, FRAMEWORKS } from '../measure/servers.js';
import { ratioOf, type Samples, typical } from '../measure/statistics.js';
import { aimsSection } from './aims.js';
import { speedUp, type SpeedUp } from './comparisons.js';
import { growthSections } from './growth.js';
import { section, showNumber, showRatio, showTime } from './markdown.js';

const showTypical = (samples?: Samples): string => showTime(samples && typical(samples));

function speedUpSection(run: Run): string[] {
  const show = (found?: SpeedUp): string =>
    found ? `${showRatio(found.ratio)}, ${found.peer.label}` : '';
  return section(
    'Speed-up over the fastest peer',
    "Each figure is the named peer's time over Heddle's, so above 1 Heddle is faster. The last column also lets the peers use their optional modes.",
    ['Work', 'Default modes', 'With static optimization'],
    rows.map((row) => [
      row.label,
      show(speedUp(run, row, 'heddle')),
      show(speedUp(run, row, 'heddle-static', true)),
    ]),
  );
}

function modesSection({ libraries, times }: Run): string[] {
  const [first, ...others] = libraries.filter(({ build }) => build);
  if (!first) return [];
  return section(
    'Modes compared',
    `Each figure is the column's time over that of ${first.label}, so above 1 the column is slower.`,
    ['Work', ...others.map(({ label }) => label)],
    rows.map(({ id, label }) => [
      label,
      ...others.map((other) => showRatio(ratioOf(times[id]?.[other.id], times[id]?.[first.id]))),
    ]),
  );
}

function timesSection({ libraries, times }: Run): string[] {
  return section(
    'Time for one operation',
    'These are CPU times. To tell whether two of them really differ, use the ratios.',
    ['Work', ...libraries.map(({ label }) => label)],
    rows.map(({ id, label }) => [
      label,
      ...libraries.map((library) => showTypical(times[id]?.[library.id])),
    ]),
  );
}

function serversSection({ times }: Run): string[] {
  return section(
    'CPU time of a server',
    'Each line is the time for one HTTP request, and that time over the same server with no container.',
    ['Server', 'Time', 'Over no container'],
    (Object.keys(FRAMEWORKS) as Framework[]).flatMap((framework) => {
      const row = times[framework] ?? {};
      return Object.entries(row).map(([column, samples]) => {
        const name = FRAMEWORKS[framework];
        if (column === ALONE) return [name, showTypical(samples), ''];
        const ratio = ratioOf(samples, row[ALONE])!;
        const shown = showRatio(ratio);
        // Beside the other line, a time would show the difference that the noise does not support.
        const time = shown.startsWith('level') ? '' : showTypical(samples);
        return [`${name} with ${column === 'heddle' ? 'Heddle' : column}`, time, shown];
      });
    }),
  );
}

/** Every figure of a run, for the terminal and for docs/reference/performance.md. */
export function markdownReport(run: Run): string {
  const machine = `${availableParallelism()} cores of ${cpus()[0]?.model.trim()}`;
  return [
    `Measured in CPU time on Node ${process.versions.node}, ${process.platform} ${process.arch}, ${machine}. ` +
      `Each time is the geometric mean of ${run.rounds} interleaved rounds. The brackets after a ratio hold its 95% confidence ` +
      'interval, from the differences between those rounds. "Level" means that the interval includes 1, so the run shows no difference.',
    ...aimsSection(run),
    ...speedUpSection(run),
    ...modesSection(run),
    ...timesSection(run),
    ...serversSection(run),
    ...(run.growth ? growthSections(run.growth) : []),
    ...section(
      'Browser bundle',
      'Each bundle is minified by esbuild and gzipped.',
      ['Imports', 'kB'],
      Object.entries(run.sizes ?? {}).map(([label, size]) => [label, showNumber(size)]),
    ),
  ].join('\n\n');
}
