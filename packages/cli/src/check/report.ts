import type { Analysis } from './analyse.js';
import { groupBy } from './collections.js';
import { labelsOf, type Code, type Finding, type Severity } from './finding.js';
import { displayPath, formatPosition, positionOf, type Position } from './position.js';

/** The output of `heddle check --json`. */
export interface Report {
  readonly version: 1;
  readonly summary: Record<'files' | 'keys' | 'errors' | 'warnings' | 'unchecked', number>;
  readonly findings: readonly ReportedFinding[];
}

export interface ReportedFinding extends Position {
  readonly severity: Severity;
  readonly code: Code;
  readonly message: string;
  readonly path: readonly string[];
  readonly cure: string;
  /** The entry points in which it holds, if any were named. */
  readonly entries?: readonly string[];
}

const LONGEST_PATH = 12;

export function toReport({ programs, findings }: Analysis): Report {
  const count = (wanted: Severity): number =>
    findings.filter(({ severity }) => severity === wanted).length;
  return {
    version: 1,
    summary: {
      files: new Set(programs.flatMap(({ wiring }) => [...wiring.files])).size,
      keys: countKeys(programs),
      errors: count('error'),
      warnings: count('warning'),
      unchecked: count('unchecked'),
    },
    findings: findings.map(toReportedFinding),
  };
}

/** Each program has key objects of its own, so a key is counted by where it is made. */
function countKeys(programs: Analysis['programs']): number {
  const keys = programs.flatMap(({ registry }) => {
    const own = [...registry.keys()].filter((key) => registry.has(key));
    const places = groupBy(own, ({ name, node }) => `${formatPosition(positionOf(node))} ${name}`);
    return [...places].flatMap(([place, same]) => same.map((_, index) => `${index} ${place}`));
  });
  return new Set(keys).size;
}

export function toReportedFinding(finding: Finding): ReportedFinding {
  const { severity, code, node, message, path, cure, entries } = finding;
  return {
    severity,
    code,
    ...positionOf(node),
    message,
    path: labelsOf(path),
    cure,
    ...(entries && { entries: entries.map(({ fileName }) => displayPath(fileName)) }),
  };
}

export function toText({ summary, findings }: Report): string {
  const { files, keys, errors, warnings, unchecked } = summary;
  const total =
    `${plural(errors, 'error')}, ${plural(warnings, 'warning')} and ${unchecked} unchecked ` +
    `in ${plural(files, 'file')} with ${plural(keys, 'registered key')}.`;
  return [...findings.map(describe), total].join('\n\n');
}

function describe(finding: ReportedFinding): string {
  const { severity, code, message, path, cure, entries } = finding;
  const half = LONGEST_PATH / 2;
  const shown =
    path.length > LONGEST_PATH ? [...path.slice(0, half), '…', ...path.slice(-half)] : path;
  return [
    `${formatPosition(finding)} - ${severity} ${code}: ${message}`,
    ...(path.length > 1 ? [`  Path: ${shown.join(' → ')}`] : []),
    ...(entries ? [`  Entry: ${entries.join(', ')}`] : []),
    `  Cure: ${cure}`,
  ]
    .map(escapeControls)
    .join('\n');
}

/** A key's name may hold a line break or a terminal's escape code. */
function escapeControls(line: string): string {
  return line.replace(
    /\p{Cc}/gu,
    (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, '0')}`,
  );
}

function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
