import { isRecord, TextError } from '@heddle/text';
import { parseYaml } from '@heddle/text/yaml';
import { columnsOf, fold, show, unknownFormat } from './manifest.js';
import type { Cell, Column, Manifest, Report, Row } from './manifest.js';

const TOP_KEYS = ['version', 'module', 'services'];

type LineOf = (...path: PropertyKey[]) => number;

/** Reads a list of services, alone or under `services:`. */
export function readYaml(text: string, file: string, report: Report): Manifest {
  const parsed = parseYaml(text, file);
  const lineOf: LineOf = (...path) => parsed.lineOf(path) ?? 1;
  const top = parsed.value;
  if (Array.isArray(top)) return { rows: rowsOf(top, lineOf, report) };

  const entries = isRecord(top) ? Object.entries(top) : [];
  const [version, module, services] = TOP_KEYS.map((name) =>
    entries.find(([key]) => fold(key) === name),
  );
  // First, since the rest of a newer manifest may mean something else.
  const refusal = version && unknownFormat(version[1]);
  if (refusal) throw new TextError(file, refusal, lineOf(version[0]));
  if (!services || !Array.isArray(services[1])) {
    const reason =
      'A manifest needs "services:" with a list under it, each item starting with "-".';
    throw new TextError(file, reason, services && lineOf(services[0]));
  }

  for (const entry of entries) {
    const [key] = entry;
    if (entry === version || entry === module || entry === services) continue;
    report(
      lineOf(key),
      `${show(key)} is not expected. Give version, module and services, each once.`,
    );
  }
  const moduleName = typeof module?.[1] === 'string' ? module[1].trim() : undefined;
  if (module && !moduleName) report(lineOf(module[0]), '"module" must be text, such as "billing".');
  return {
    moduleName,
    rows: rowsOf(services[1], (...path) => lineOf(services[0], ...path), report),
  };
}

function rowsOf(items: readonly unknown[], lineOf: LineOf, report: Report): Row[] {
  return items.flatMap((item, index) => {
    if (item === null) return [];
    if (!isRecord(item)) {
      report(lineOf(index), 'A service must have fields, such as "class:" and "import:".');
      return [];
    }
    const headings = Object.keys(item);
    const columns = columnsOf(headings, (heading) => lineOf(index, heading), report);
    const cells = new Map<Column, Cell>();
    headings.forEach((heading, at) => {
      const column = columns[at];
      if (column) cells.set(column, { value: item[heading], line: lineOf(index, heading) });
    });
    return { line: lineOf(index), cells };
  });
}
