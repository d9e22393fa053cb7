import { COMPILERS, rows } from '../app/rows.js';
import type { Run } from '../measure/run.js';
import { type Ratio, ratioOf, sideOf } from '../measure/statistics.js';
import { addedTime, speedUp } from './comparisons.js';
import { section, showRatio } from './markdown.js';

interface Aim {
  readonly label: string;
  readonly wanted: 'above' | 'below';
  readonly mark: number;
  /** The ratio for one build, and what to say of where it came from. */
  measure(run: Run, build: string): { ratio?: Ratio; source?: string };
}

const overPeers = (label: string, id: string, mark: number): Aim => ({
  label: `${label}: speed-up over the fastest peer`,
  wanted: 'above',
  mark,
  measure(run, build) {
    const found = speedUp(
      run,
      rows.find((row) => row.id === id)!,
      build,
    );
    return { ratio: found?.ratio, source: found?.peer.label };
  },
});

const overRow = (label: string, above: string, below: string, mark: number): Aim => ({
  label,
  wanted: 'below',
  mark,
  measure: ({ times }, build) => ({ ratio: ratioOf(times[above]?.[build], times[below]?.[build]) }),
});

const AIMS: readonly Aim[] = [
  overPeers('Singleton', 'singleton', 1.5),
  overPeers('Transient by deps', 'transient', 1.5),
  overPeers('Request by deps', 'request', 1),
  ...Object.entries(COMPILERS).map(([id, name]) =>
    overRow(
      `Transient with members, over idle decorators, ${name}`,
      `members-${id}`,
      `idle-${id}`,
      1.5,
    ),
  ),
  overRow('Request with an async session, over one that stores it', 'async-request', 'request', 3),
  {
    label: "Async tree, over inversify's time",
    wanted: 'below',
    mark: 4,
    measure: ({ times }, build) => ({
      ratio: ratioOf(times['async-tree']?.[build], times['async-tree']?.inversify),
    }),
  },
  {
    label: 'The row that loses most, over the same row in the plain app',
    wanted: 'below',
    mark: 2,
    measure: ({ times }, build) =>
      rows
        .flatMap(({ id, label }) => {
          const ratio = ratioOf(times[id]?.[build], times[id]?.[`${build}-plain`]);
          return ratio ? [{ ratio, source: label }] : [];
        })
        .sort((a, b) => b.ratio.value - a.ratio.value)[0] ?? {},
  },
  {
    label: 'CPU time added to a Fastify request, over what awilix adds',
    wanted: 'below',
    mark: 0.8,
    measure: (run, build) => ({
      ratio: ratioOf(addedTime(run, 'fastify', build), addedTime(run, 'fastify', 'awilix')),
    }),
  },
];

function outcome(aim: Aim, run: Run, build: string): string {
  const { ratio, source } = aim.measure(run, build);
  if (!ratio) return '';
  const shown = showRatio(ratio) + (source ? `, ${source}` : '');
  if (ratio.spread === Infinity) return shown;
  const side = sideOf(ratio, aim.mark);
  const verdict =
    side === 'level' ? 'within the noise of the aim' : side === aim.wanted ? 'met' : 'missed';
  return `${shown}: ${verdict}`;
}

export function aimsSection(run: Run): string[] {
  const builds = run.libraries.filter(({ id, build }) => id === build?.id);
  return section(
    'Aims',
    'These are the ratios that Heddle is tuned toward.',
    ['Work', 'Aim', ...builds.map(({ label }) => label)],
    AIMS.flatMap((aim) => {
      const outcomes = builds.map(({ id }) => outcome(aim, run, id));
      const wanted = `${aim.mark} or ${aim.wanted === 'above' ? 'more' : 'less'}`;
      return outcomes.some(Boolean) ? [[aim.label, wanted, ...outcomes]] : [];
    }),
  );
}
