// The formats with which a code host shows findings beside the code.
import path from 'node:path';
import { CODES } from '../finding.js';
import type { Position } from '../position.js';
import type { Report } from '../report.js';
import { detailsOf, escapeControls, summaryOf } from './text.js';

/** SARIF 2.1.0, for code scanning. */
export function toSarif({ findings }: Report): string {
  const levels = { error: 'error', warning: 'warning', unchecked: 'note' };
  const locationOf = ({ file, line, column }: Position): object => ({
    physicalLocation: {
      artifactLocation: { uri: fromRepository(file).split('/').map(encodeURIComponent).join('/') },
      region: { startLine: line, startColumn: column },
    },
  });
  const rules = Object.entries(CODES).map(([id, text]) => ({ id, shortDescription: { text } }));
  const results = findings.map((finding) => ({
    ruleId: finding.code,
    level: levels[finding.severity],
    // In a message, brackets can begin a link and braces a placeholder.
    message: {
      text: [escapeControls(finding.message), ...detailsOf(finding)]
        .join('\n')
        .replace(/[[\]]/g, '\\$&')
        .replace(/[{}]/g, '$&$&'),
    },
    locations: [locationOf(finding)],
    ...(finding.via && { relatedLocations: [locationOf(finding.via)] }),
  }));
  const run = {
    tool: { driver: { name: 'heddle', rules } },
    columnKind: 'utf16CodeUnits',
    results,
  };
  return JSON.stringify(
    { $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] },
    undefined,
    2,
  );
}

/** The workflow commands of GitHub Actions. */
export function toGitHub(report: Report): string {
  const commands = { error: 'error', warning: 'warning', unchecked: 'notice' };
  const lines = report.findings.map((finding) => {
    const { severity, code, file, line, column, message } = finding;
    const place = `file=${fromRepository(file).replace(/[%\r\n:,]/g, encodeURIComponent)},line=${line},col=${column}`;
    const text = [escapeControls(message), ...detailsOf(finding)].join('\n');
    return `::${commands[severity]} ${place},title=heddle ${code}::${text.replace(/[%\n]/g, encodeURIComponent)}`;
  });
  return [...lines, summaryOf(report)].join('\n');
}

/** GitHub takes paths from the repository's root, in whichever folder a step runs. */
function fromRepository(file: string): string {
  return path
    .relative(process.env.GITHUB_WORKSPACE || '.', file)
    .split(path.sep)
    .join('/');
}
