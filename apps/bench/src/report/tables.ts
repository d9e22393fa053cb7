import { cpus } from 'node:os';
import { libraries } from '../app/libraries.js';
import { scenarios } from '../app/scenarios.js';
import type { Figure, Results } from '../measure/rounds.js';
import { leadIn } from './ratios.js';

function table(title: string, header: string[], rows: string[][]): string[] {
  const lines = [header, header.map(() => '---'), ...rows].map(
    (cells) => `| ${cells.join(' | ')} |`,
  );
  return rows.length > 0 ? [`### ${title}\n\n${lines.join('\n')}`] : [];
}

function show(figure: Figure | undefined): string {
  if (!figure) return '';
  const value = figure.median.toLocaleString('en', { maximumSignificantDigits: 3 });
  return figure.spread >= 0.005 ? `${value} ±${Math.round(figure.spread * 100)}%` : value;
}

function showLead(row: Record<string, Figure>, isTuned: boolean): string {
  const lead = leadIn(row, isTuned);
  return lead ? `${lead.ratio.toFixed(2)} (${lead.peer.label})` : '';
}

function probeTable(title: string, columns: Record<string, string>, results: Results): string[] {
  const names = Object.keys(columns);
  const measures = new Set(names.flatMap((name) => Object.keys(results[name] ?? {})));
  const rows = [...measures].map((measure) => [
    measure,
    ...names.map((name) => show(results[name]?.[measure])),
  ]);
  return table(title, ['', ...Object.values(columns)], rows);
}

export function markdownReport(results: Results, rounds: number): string {
  const measured = scenarios.filter(({ id }) => results[id]);
  const shown = libraries.filter(({ id }) =>
    measured.some((scenario) => results[scenario.id]![id]),
  );
  return [
    `Node ${process.versions.node} on ${process.platform} ${process.arch}, ${cpus().length} cores of ${cpus()[0]?.model.trim()}; median of ${rounds} rounds.`,
    ...table(
      "The fastest peer's time over Heddle's",
      ['', 'Default modes', 'Generated plans, against every mode'],
      measured.map(({ id, label }) => [
        label,
        showLead(results[id]!, false),
        showLead(results[id]!, true),
      ]),
    ),
    ...table(
      'Nanoseconds for one operation',
      ['', ...shown.map(({ label }) => label)],
      measured.map(({ id, label }) => [
        label,
        ...shown.map((library) => show(results[id]![library.id])),
      ]),
    ),
    ...probeTable(
      'Members and `UnifiedDI`, in nanoseconds',
      { members: 'Outside a scope', 'members-in-scope': 'In a request scope' },
      results,
    ),
    ...probeTable(
      'By number of registrations',
      { 'scale-1000': '1,000', 'scale-10000': '10,000', 'scale-100000': '100,000' },
      results,
    ),
    ...probeTable('Bootstrap of 20 ms factories', { bootstrap: 'Time' }, results),
    ...probeTable('Browser bundle', { size: 'kB, minified and gzipped' }, results),
  ].join('\n\n');
}
