import { formatPosition } from '../position.js';
import type { Report, ReportedFinding } from '../report.js';

const LONGEST_PATH = 12;

export function toText(report: Report): string {
  return [...report.findings.map(describe), summaryOf(report)].join('\n\n');
}

export function summaryOf({ summary, packages, notFollowed }: Report): string {
  const { files, keys, errors, warnings, unchecked } = summary;
  return [
    ...(packages ? [`Checked by itself: ${packages.join(', ')}.`] : []),
    ...(notFollowed
      ? [`Not followed, for lack of source or ES modules to read: ${notFollowed.join(', ')}.`]
      : []),
    `${plural(errors, 'error')}, ${plural(warnings, 'warning')} and ${unchecked} unchecked ` +
      `in ${plural(files, 'file')} with ${plural(keys, 'registered key')}.`,
  ]
    .map(escapeControls)
    .join('\n');
}

export function describe(finding: ReportedFinding): string {
  const { severity, code, message } = finding;
  const heading = escapeControls(`${formatPosition(finding)} - ${severity} ${code}: ${message}`);
  return [heading, ...detailsOf(finding)].join('\n  ');
}

/** The lines that follow a finding's message. */
export function detailsOf({ path, cure, entries, packages, via }: ReportedFinding): string[] {
  const half = LONGEST_PATH / 2;
  const shown =
    path.length > LONGEST_PATH ? [...path.slice(0, half), '…', ...path.slice(-half)] : path;
  return [
    ...(path.length > 1 ? [`Path: ${shown.join(' → ')}`] : []),
    ...(packages ? [`Package: ${packages.join(', ')}`] : []),
    ...(entries ? [`Entry: ${entries.join(', ')}`] : []),
    ...(via ? [`Reached from: ${formatPosition(via)}`] : []),
    `Fix: ${cure}`,
  ].map(escapeControls);
}

/** A key's name may hold a line break or a terminal's escape code. */
export function escapeControls(line: string): string {
  return line.replace(
    /\p{Cc}/gu,
    (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, '0')}`,
  );
}

function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
