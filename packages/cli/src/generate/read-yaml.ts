import { isRecord, TextError, type ParsedFile } from '@heddle/text';
import { parseYaml } from '@heddle/text/yaml';
import { columnsOf, fold, isExtension, show, unknownFormat } from './manifest.js';
import type { Cell, Column, Manifest, Report, Row } from './manifest.js';

const TOP_KEYS = ['version', 'module', 'services'];

/** Reads a list of services, alone or under `services:`. */
export function readYaml(text: string, file: string, report: Report): Manifest {
  const parsed = parseYaml(text, file);
  const lineOf = (key: string): number => parsed.lineOf([key]) ?? 1;
  const top = parsed.value;
  if (Array.isArray(top)) return { rows: rowsOf(top, parsed, [], report) };

  const entries = Object.entries(isRecord(top) ? top : {}).filter(
    ([key]) => !isExtension(key) && (fold(key) === 'services' || !isEmpty(parsed, key)),
  );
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
  const name = module && asWritten(module[1], parsed, [module[0]]);
  const moduleName = typeof name === 'string' ? name.trim() : undefined;
  if (module && !moduleName) report(lineOf(module[0]), '"module" must be text, such as "billing".');
  return { moduleName, rows: rowsOf(services[1], parsed, [services[0]], report) };
}

function rowsOf(
  items: readonly unknown[],
  parsed: ParsedFile,
  above: readonly string[],
  report: Report,
): Row[] {
  return items.flatMap((item, index) => {
    const lineOf = (...path: string[]): number => parsed.lineOf([...above, index, ...path]) ?? 1;
    if (item === null) return [];
    if (!isRecord(item)) {
      report(lineOf(), 'A service must have fields, such as "class:" and "import:".');
      return [];
    }
    const headings = Object.keys(item);
    const columns = columnsOf(headings, lineOf, report);
    const cells = new Map<Column, Cell>();
    headings.forEach((heading, at) => {
      const column = columns[at];
      const value = asWritten(item[heading], parsed, [...above, index, heading]);
      if (column) cells.set(column, { value, line: lineOf(heading) });
    });
    return { line: lineOf(), cells };
  });
}

/** Every field holds text, so `name: 1.10` is the name "1.10", and not a number. */
function asWritten(value: unknown, parsed: ParsedFile, path: readonly PropertyKey[]): unknown {
  const isTyped = typeof value === 'number' || typeof value === 'boolean';
  return isTyped ? (parsed.spellingOf(path)?.text ?? value) : value;
}

function isEmpty(parsed: ParsedFile, key: string): boolean {
  const spelling = parsed.spellingOf([key]);
  return spelling?.style === 'plain' && spelling.text === '';
}
