import { cpus } from 'node:os';
import { type Scenario, scenarios } from '../app/scenarios.js';
import { libraries } from '../libraries/index.js';
import type { Results, Run } from '../measure/rounds.js';
import { showNumber, showTime, table } from './markdown.js';
import { leadIn } from './ratios.js';

function section(title: string, header: string[], rows: string[][]): string[] {
  return rows.length > 0 ? [`### ${title}\n\n${table(header, rows)}`] : [];
}

function showLead(results: Results, scenario: Scenario, isTuned: boolean): string {
  const lead = leadIn(results, scenario, isTuned);
  return lead ? `${lead.ratio.toFixed(2)} (${lead.peer.label})` : '';
}

function probeSection(title: string, columns: Record<string, string>, results: Results): string[] {
  const names = Object.keys(columns);
  const measures = new Set(names.flatMap((name) => Object.keys(results[name] ?? {})));
  const rows = [...measures].map((measure) => [
    measure,
    ...names.map((name) => showNumber(results[name]?.[measure])),
  ]);
  return section(title, ['', ...Object.values(columns)], rows);
}

/** Every figure of a run, for the terminal and for docs/performance.md. */
export function markdownReport({ results, rounds, noise }: Run): string {
  const measured = scenarios.filter(({ id }) => results[id]);
  const shown = libraries.filter(({ id }) =>
    measured.some((scenario) => id in results[scenario.id]!),
  );
  return [
    `Node ${process.versions.node} on ${process.platform} ${process.arch}, ${cpus().length} cores of ${cpus()[0]?.model.trim()}. ` +
      `Best of ${rounds} rounds; a typical figure's median round was ${Math.round(noise * 100)}% slower.`,
    ...section(
      "The fastest peer's time over Heddle's",
      ['', 'Default modes', 'Generated plans, against every mode'],
      measured.map((scenario) => [
        scenario.label,
        showLead(results, scenario, false),
        showLead(results, scenario, true),
      ]),
    ),
    ...section(
      'Time for one operation',
      ['', ...shown.map(({ label }) => label)],
      measured.map(({ id, label }) => [
        label,
        ...shown.map((library) => showTime(results[id]![library.id])),
      ]),
    ),
    ...probeSection(
      'Members and `UnifiedDI`, in nanoseconds',
      { members: 'Outside a scope', 'members-in-scope': 'In a request scope' },
      results,
    ),
    ...probeSection('Memory for one singleton', { memory: 'Bytes' }, results),
    ...probeSection('Browser bundle', { size: 'kB, minified and gzipped' }, results),
  ].join('\n\n');
}
