import type { Analysis } from './analyse.js';
import { groupBy } from './collections.js';
import { labelsOf, type Code, type Finding, type Severity } from './finding.js';
import { displayPath, formatPosition, positionOf, type Position } from './position.js';

/** The output of `heddle check --json`. */
export interface Report {
  readonly version: 1;
  readonly summary: Record<'files' | 'keys' | 'errors' | 'warnings' | 'unchecked', number>;
  readonly findings: readonly ReportedFinding[];
  /** In a workspace, the folders of the packages that were checked. */
  readonly packages?: readonly string[];
  /** The imported packages that use Heddle, and whose code could not be followed. */
  readonly notFollowed?: readonly string[];
}

export interface ReportedFinding extends Position {
  readonly severity: Severity;
  readonly code: Code;
  readonly message: string;
  readonly path: readonly string[];
  readonly cure: string;
  /** The entry points in which it holds, if any were named. */
  readonly entries?: readonly string[];
  /** In a workspace, the folders of the packages in which it holds. */
  readonly packages?: readonly string[];
  /** For a finding in another package, the place in the application that leads there. */
  readonly via?: Position;
}

export function toReport({ programs, findings, packages }: Analysis): Report {
  const notFollowed = [...new Set(programs.flatMap(({ wiring }) => wiring.unreadPackages))].sort();
  const count = (wanted: Severity): number =>
    findings.filter(({ severity }) => severity === wanted).length;
  return {
    version: 1,
    summary: {
      files: new Set(
        programs.flatMap(({ wiring }) => [...wiring.files].map(({ fileName }) => fileName)),
      ).size,
      keys: countKeys(programs),
      errors: count('error'),
      warnings: count('warning'),
      unchecked: count('unchecked'),
    },
    findings: findings.map(toReportedFinding),
    ...(packages && { packages: packages.map(displayFolder) }),
    ...(notFollowed.length > 0 && { notFollowed }),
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
  const { severity, code, node, message, path, cure, entries, packages, via } = finding;
  return {
    severity,
    code,
    ...positionOf(node),
    message,
    path: labelsOf(path),
    cure,
    ...(entries && { entries: entries.map(({ fileName }) => displayPath(fileName)) }),
    ...(packages && { packages: packages.map(displayFolder) }),
    ...(via && { via: positionOf(via) }),
  };
}

function displayFolder(folder: string): string {
  return displayPath(folder) || '.';
}
